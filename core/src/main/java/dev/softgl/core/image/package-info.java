/** Pictures on their way in and out of the API: PNG files, and copies of the framebuffer. */
@NullMarked
package dev.softgl.core.image;

import org.jspecify.annotations.NullMarked;
