/** The plain loops over spans and primitives, and the bundle of all kernels. */
@NullMarked
package dev.softgl.raster.kernel;

import org.jspecify.annotations.NullMarked;
