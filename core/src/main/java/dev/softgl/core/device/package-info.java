/** The framebuffer and the rasterizer, and the translation of GL's state into the rasterizer's. */
@NullMarked
package dev.softgl.core.device;

import org.jspecify.annotations.NullMarked;
