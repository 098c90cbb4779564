/** The values of glGet, by name. */
@NullMarked
package dev.softgl.core.query;

import org.jspecify.annotations.NullMarked;
