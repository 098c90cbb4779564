/**
 * GL's commands, one class a topic. The table in {@code src/api} lists them, and the generated
 * {@code Commands} wraps each in its guards.
 */
@NullMarked
package dev.softgl.core.command;

import org.jspecify.annotations.NullMarked;
