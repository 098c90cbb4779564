/** Gathers vertices from glBegin, arrays and display lists into batches of primitives. */
@NullMarked
package dev.softgl.core.geometry.batch;

import org.jspecify.annotations.NullMarked;
