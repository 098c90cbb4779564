/** The texture environment, which combines a fragment's colour with a texel. */
@NullMarked
package dev.softgl.raster.texenv;

import org.jspecify.annotations.NullMarked;
