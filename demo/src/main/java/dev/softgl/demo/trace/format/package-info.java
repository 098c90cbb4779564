/** Reads apitrace's file format, as a stream of calls. It knows nothing of OpenGL. */
@NullMarked
package dev.softgl.demo.trace.format;

import org.jspecify.annotations.NullMarked;
