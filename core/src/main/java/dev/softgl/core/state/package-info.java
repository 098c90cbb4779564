/** A context's state variables, one class a topic. */
@NullMarked
package dev.softgl.core.state;

import org.jspecify.annotations.NullMarked;
