package dev.softgl.core.state;

import static dev.softgl.core.base.Enums.*;

/** The state of GL_STENCIL_BUFFER_BIT. */
public final class StencilBufferState {
  public boolean test;
  public int function = GL_ALWAYS;
  public int reference;
  public int valueMask = -1;
  public int onFail = GL_KEEP;
  public int onDepthFail = GL_KEEP;
  public int onPass = GL_KEEP;
  public int writeMask = -1;
  public int clearValue;

  void copyFrom(StencilBufferState other) {
    test = other.test;
    function = other.function;
    reference = other.reference;
    valueMask = other.valueMask;
    onFail = other.onFail;
    onDepthFail = other.onDepthFail;
    onPass = other.onPass;
    writeMask = other.writeMask;
    clearValue = other.clearValue;
  }
}
