/** What the scenes share: colours, noise, textures, lights, shapes and a font. */
@NullMarked
package dev.softgl.demo.scene.kit;

import org.jspecify.annotations.NullMarked;
