/** Evaluators: vertices from Bézier curves and surfaces. */
@NullMarked
package dev.softgl.core.eval;

import org.jspecify.annotations.NullMarked;
