package dev.softgl.core.query;

import static dev.softgl.core.base.Enums.*;

import dev.softgl.core.base.Answer;
import dev.softgl.core.device.Device;
import dev.softgl.raster.framebuffer.Framebuffer;
import dev.softgl.raster.state.Subpixel;

/** The variables that describe the framebuffer. */
public final class DeviceQueries {
  private DeviceQueries() {}

  /** Answers if the name is one of these variables, and returns whether it is. */
  public static boolean answer(Device device, int name, Answer answer) {
    switch (name) {
      case GL_RED_BITS, GL_GREEN_BITS, GL_BLUE_BITS -> answer.add(Byte.SIZE);
      case GL_ALPHA_BITS -> answer.add(device.hasAlpha ? Byte.SIZE : 0);
      case GL_DEPTH_BITS -> answer.add(Integer.bitCount(Framebuffer.MAX_DEPTH));
      case GL_STENCIL_BITS -> answer.add(Device.STENCIL_BITS);
      case GL_ACCUM_RED_BITS, GL_ACCUM_GREEN_BITS, GL_ACCUM_BLUE_BITS, GL_ACCUM_ALPHA_BITS ->
          answer.add(Short.SIZE);
      case GL_SUBPIXEL_BITS -> answer.add(Subpixel.BITS);
      case GL_INDEX_BITS, GL_AUX_BUFFERS -> answer.add(0);
      case GL_RGBA_MODE -> answer.add(true);
      case GL_INDEX_MODE, GL_STEREO -> answer.add(false);
      case GL_DOUBLEBUFFER -> answer.add(device.doubleBuffered);
      default -> {
        return false;
      }
    }
    return true;
  }
}
