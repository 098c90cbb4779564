/**
 * The stages that run over a batch's vertices: transformation, lighting and texture coordinates.
 */
@NullMarked
package dev.softgl.core.geometry.vertex;

import org.jspecify.annotations.NullMarked;
