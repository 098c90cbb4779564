package dev.softgl.core.state;

import static dev.softgl.core.base.Enums.*;

/** The state of GL_COLOR_BUFFER_BIT. */
public final class ColorBufferState {
  public boolean alphaTest;
  public int alphaFunction = GL_ALWAYS;
  public float alphaReference;
  public boolean blend;
  public int blendEquation = GL_FUNC_ADD;
  public int sourceRgb = GL_ONE;
  public int destinationRgb = GL_ZERO;
  public int sourceAlpha = GL_ONE;
  public int destinationAlpha = GL_ZERO;
  public final float[] blendColor = new float[4];

  /** Dithering is the identity at 8 bits a channel. */
  public boolean dither = true;

  public boolean colorLogicOp;
  public int logicOp = GL_COPY;
  public int drawBuffer = GL_FRONT;

  /** The ARGB bits that may be written. */
  public int writeMask = -1;

  public final float[] clearColor = new float[4];

  /** This and the two below are kept for queries alone, as in any RGBA context. */
  public boolean indexLogicOp;

  public int indexWriteMask = -1;
  public float clearIndex;

  void copyFrom(ColorBufferState other) {
    alphaTest = other.alphaTest;
    alphaFunction = other.alphaFunction;
    alphaReference = other.alphaReference;
    blend = other.blend;
    blendEquation = other.blendEquation;
    sourceRgb = other.sourceRgb;
    destinationRgb = other.destinationRgb;
    sourceAlpha = other.sourceAlpha;
    destinationAlpha = other.destinationAlpha;
    System.arraycopy(other.blendColor, 0, blendColor, 0, blendColor.length);
    dither = other.dither;
    colorLogicOp = other.colorLogicOp;
    logicOp = other.logicOp;
    drawBuffer = other.drawBuffer;
    writeMask = other.writeMask;
    System.arraycopy(other.clearColor, 0, clearColor, 0, clearColor.length);
    indexLogicOp = other.indexLogicOp;
    indexWriteMask = other.indexWriteMask;
    clearIndex = other.clearIndex;
  }
}
