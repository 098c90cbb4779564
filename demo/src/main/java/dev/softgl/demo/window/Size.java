package dev.softgl.demo.window;

/** The size of a window or of what it shows. */
record Size(int width, int height) {}
