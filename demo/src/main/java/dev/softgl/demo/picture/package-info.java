/** Pictures that have left their context. */
@NullMarked
package dev.softgl.demo.picture;

import org.jspecify.annotations.NullMarked;
