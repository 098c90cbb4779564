/** Texture objects: their names, images and parameters. */
@NullMarked
package dev.softgl.core.texture;

import org.jspecify.annotations.NullMarked;
