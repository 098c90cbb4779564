/** The interactive window, through SDL. With softgl drawing, it needs no OpenGL driver. */
@NullMarked
package dev.softgl.demo.window;

import org.jspecify.annotations.NullMarked;
