/** Writes the mechanical layers of the API from the table in {@code src/api}, at build time. */
@NullMarked
package dev.softgl.generator;

import org.jspecify.annotations.NullMarked;
