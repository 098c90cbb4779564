/** The stages that run over a batch's primitives: culling, clipping and polygon modes. */
@NullMarked
package dev.softgl.core.geometry.primitive;

import org.jspecify.annotations.NullMarked;
