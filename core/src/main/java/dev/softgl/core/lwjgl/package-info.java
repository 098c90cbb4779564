/** Reaches the application's LWJGL at run time, without depending on it. */
@NullMarked
package dev.softgl.core.lwjgl;

import org.jspecify.annotations.NullMarked;
