/** Turns the OpenGL calls of a capture into calls on the {@code GL} interface. */
@NullMarked
package dev.softgl.demo.trace.call;

import org.jspecify.annotations.NullMarked;
