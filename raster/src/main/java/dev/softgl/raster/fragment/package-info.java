/** The fragment pipeline: the stages that run over a queue, from visibility to the write. */
@NullMarked
package dev.softgl.raster.fragment;

import org.jspecify.annotations.NullMarked;
