/** A Swing component that softgl draws. Only this package needs the module java.desktop to load. */
@NullMarked
package dev.softgl.swing;

import org.jspecify.annotations.NullMarked;
