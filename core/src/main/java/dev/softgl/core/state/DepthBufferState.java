package dev.softgl.core.state;

import static dev.softgl.core.base.Enums.*;

/** The state of GL_DEPTH_BUFFER_BIT. */
public final class DepthBufferState {
  public boolean test;
  public int function = GL_LESS;
  public boolean writeMask = true;
  public double clearValue = 1;

  void copyFrom(DepthBufferState other) {
    test = other.test;
    function = other.function;
    writeMask = other.writeMask;
    clearValue = other.clearValue;
  }
}
