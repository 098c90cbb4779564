/** The demo scenes, each an example of drawing with the public API, and their catalogue. */
@NullMarked
package dev.softgl.demo.scene;

import org.jspecify.annotations.NullMarked;
