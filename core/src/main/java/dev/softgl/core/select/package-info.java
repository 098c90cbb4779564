/** Selection and feedback, which report primitives in place of drawing them. */
@NullMarked
package dev.softgl.core.select;

import org.jspecify.annotations.NullMarked;
