/** The colour, depth, stencil and accumulation buffers. */
@NullMarked
package dev.softgl.raster.framebuffer;

import org.jspecify.annotations.NullMarked;
