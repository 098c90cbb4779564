/**
 * The OpenGL utility library, with the names and signatures of LWJGL 2's {@code
 * org.lwjgl.util.glu}. It acts on the thread's current GL, whether that is softgl or a native
 * driver. There is no tessellator and there are no NURBS.
 */
@NullMarked
package dev.softgl.glu;

import org.jspecify.annotations.NullMarked;
