/** Moves rectangles of pixels between a caller's memory, textures and the framebuffer. */
@NullMarked
package dev.softgl.core.pixel;

import org.jspecify.annotations.NullMarked;
