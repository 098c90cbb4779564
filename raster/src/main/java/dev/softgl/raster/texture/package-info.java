/** Texture images, sampler settings and the storage that is sampled. */
@NullMarked
package dev.softgl.raster.texture;

import org.jspecify.annotations.NullMarked;
