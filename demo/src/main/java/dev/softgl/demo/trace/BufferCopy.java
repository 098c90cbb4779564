package dev.softgl.demo.trace;

import static dev.softgl.GL14.*;

import dev.softgl.Context;
import dev.softgl.GL;
import dev.softgl.RowOrder;
import java.nio.ByteBuffer;

/**
 * Carries colour, depth and stencil from one context to another, and leaves their state as it was.
 * In a window system the buffers belong to the window, but each softgl context has its own.
 */
final class BufferCopy {
  private static final int[] FRAGMENT_OPERATIONS = {
    GL_ALPHA_TEST,
    GL_BLEND,
    GL_COLOR_LOGIC_OP,
    GL_DEPTH_TEST,
    GL_FOG,
    GL_SCISSOR_TEST,
    GL_STENCIL_TEST
  };
  private static final int[] INITIALLY_ZERO_STORAGE = {
    GL_PACK_ROW_LENGTH,
    GL_PACK_SKIP_PIXELS,
    GL_PACK_SKIP_ROWS,
    GL_UNPACK_ROW_LENGTH,
    GL_UNPACK_SKIP_PIXELS,
    GL_UNPACK_SKIP_ROWS,
    GL_UNPACK_SWAP_BYTES
  };
  private static final int[] INITIALLY_ZERO_TRANSFER = {
    GL_RED_BIAS,
    GL_GREEN_BIAS,
    GL_BLUE_BIAS,
    GL_ALPHA_BIAS,
    GL_DEPTH_BIAS,
    GL_INDEX_SHIFT,
    GL_INDEX_OFFSET,
    GL_MAP_COLOR,
    GL_MAP_STENCIL
  };
  private static final int[] SCALES = {
    GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE
  };

  private BufferCopy() {}

  static void between(Context source, Context destination) {
    int width = source.width();
    int height = source.height();
    int[] colors = new int[width * height];
    float[] depths = new float[colors.length];
    source.swapBuffers(); // Pixels are read from the front buffer.
    source.readPixels(colors, RowOrder.BOTTOM_FIRST);
    source.readDepths(depths, RowOrder.BOTTOM_FIRST);
    ByteBuffer stencil = readStencil(source.gl(), width, height);

    GL gl = destination.gl();
    gl.glPushAttrib(GL_ALL_ATTRIB_BITS);
    pushPlainStorage(gl);
    resetTransfer(gl);
    resetFragments(gl);
    gl.glWindowPos2i(0, 0);
    gl.glDrawPixels(width, height, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, colors);
    gl.glDrawPixels(width, height, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, stencil);
    gl.glColorMask(false, false, false, false);
    gl.glEnable(GL_DEPTH_TEST);
    gl.glDepthFunc(GL_ALWAYS);
    gl.glDrawPixels(width, height, GL_DEPTH_COMPONENT, GL_FLOAT, depths);
    gl.glPopClientAttrib();
    gl.glPopAttrib();
  }

  /** The source may have a list open, so this keeps to commands that are never compiled. */
  private static ByteBuffer readStencil(GL gl, int width, int height) {
    ByteBuffer stencil = ByteBuffer.allocate(width * height);
    pushPlainStorage(gl);
    gl.glReadPixels(0, 0, width, height, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, stencil);
    gl.glPopClientAttrib();
    return stencil;
  }

  private static void pushPlainStorage(GL gl) {
    gl.glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    gl.glPixelStorei(GL_PACK_ALIGNMENT, 1);
    gl.glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
    for (int name : INITIALLY_ZERO_STORAGE) {
      gl.glPixelStorei(name, 0);
    }
  }

  private static void resetTransfer(GL gl) {
    for (int name : INITIALLY_ZERO_TRANSFER) {
      gl.glPixelTransferi(name, 0);
    }
    for (int name : SCALES) {
      gl.glPixelTransferi(name, 1);
    }
    gl.glPixelZoom(1, 1);
  }

  private static void resetFragments(GL gl) {
    for (int unit = gl.glGetInteger(GL_MAX_TEXTURE_UNITS) - 1; unit >= 0; unit--) {
      gl.glActiveTexture(GL_TEXTURE0 + unit);
      gl.glDisable(GL_TEXTURE_1D);
      gl.glDisable(GL_TEXTURE_2D);
      gl.glDisable(GL_TEXTURE_3D);
    }
    for (int operation : FRAGMENT_OPERATIONS) {
      gl.glDisable(operation);
    }
    gl.glDrawBuffer(GL_FRONT_AND_BACK);
    gl.glColorMask(true, true, true, true);
    gl.glDepthMask(true);
    gl.glStencilMask(-1);
  }
}
