package dev.softgl.core.pixel;

/** What the pixels of a rectangle are, and so which buffer they come from or go to. */
public enum PixelKind {
  /** As an int, ARGB. */
  COLOR,

  /** As an int, a value of the depth buffer. */
  DEPTH,

  /** As an int, an index of which the stencil buffer keeps the low 8 bits. */
  STENCIL
}
