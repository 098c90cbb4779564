/** Plays apitrace captures: their contexts, threads and frames. */
@NullMarked
package dev.softgl.demo.trace;

import org.jspecify.annotations.NullMarked;
