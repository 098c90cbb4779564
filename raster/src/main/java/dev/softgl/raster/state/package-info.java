/**
 * What the rasterizer is told: the layout of a vertex and the state that a primitive is drawn with.
 */
@NullMarked
package dev.softgl.raster.state;

import org.jspecify.annotations.NullMarked;
