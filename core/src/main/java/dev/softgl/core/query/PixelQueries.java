package dev.softgl.core.query;

import static dev.softgl.core.base.Enums.*;

import dev.softgl.core.base.Answer;
import dev.softgl.core.state.PixelMaps;
import dev.softgl.core.state.PixelTransferState;
import dev.softgl.core.state.State;
import dev.softgl.core.texture.TextureBindings;
import dev.softgl.core.texture.TextureTarget;
import dev.softgl.raster.state.RenderState;

/** The variables of texturing, and of pixel storage and transfer. */
public final class PixelQueries {
  private PixelQueries() {}

  /** Answers if the name is one of these variables, and returns whether it is. */
  public static boolean answer(State state, TextureBindings textures, int name, Answer answer) {
    return answerOfTextures(textures, state.activeTexture, name, answer)
        || answerOfStorage(state, name, answer)
        || answerOfTransfer(state.pixelTransfer, name, answer)
        || answerOfMaps(state.pixelMaps, name, answer);
  }

  private static boolean answerOfTextures(
      TextureBindings textures, int unit, int name, Answer answer) {
    switch (name) {
      case GL_ACTIVE_TEXTURE -> answer.add(GL_TEXTURE0 + unit);
      case GL_TEXTURE_BINDING_1D -> answer.add(textures.get(unit, TextureTarget.TEXTURE_1D).name);
      case GL_TEXTURE_BINDING_2D -> answer.add(textures.get(unit, TextureTarget.TEXTURE_2D).name);
      case GL_TEXTURE_BINDING_3D -> answer.add(textures.get(unit, TextureTarget.TEXTURE_3D).name);
      case GL_MAX_TEXTURE_UNITS -> answer.add(RenderState.TEXTURE_UNITS);
      case GL_MAX_TEXTURE_SIZE -> answer.add(TextureTarget.TEXTURE_2D.maxSize);
      case GL_MAX_3D_TEXTURE_SIZE -> answer.add(TextureTarget.TEXTURE_3D.maxSize);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean answerOfStorage(State state, int name, Answer answer) {
    switch (name) {
      case GL_PACK_SWAP_BYTES -> answer.add(state.pack.swapBytes);
      case GL_PACK_LSB_FIRST -> answer.add(state.pack.lsbFirst);
      case GL_PACK_ROW_LENGTH -> answer.add(state.pack.rowLength);
      case GL_PACK_IMAGE_HEIGHT -> answer.add(state.pack.imageHeight);
      case GL_PACK_SKIP_PIXELS -> answer.add(state.pack.skipPixels);
      case GL_PACK_SKIP_ROWS -> answer.add(state.pack.skipRows);
      case GL_PACK_SKIP_IMAGES -> answer.add(state.pack.skipImages);
      case GL_PACK_ALIGNMENT -> answer.add(state.pack.alignment);
      case GL_UNPACK_SWAP_BYTES -> answer.add(state.unpack.swapBytes);
      case GL_UNPACK_LSB_FIRST -> answer.add(state.unpack.lsbFirst);
      case GL_UNPACK_ROW_LENGTH -> answer.add(state.unpack.rowLength);
      case GL_UNPACK_IMAGE_HEIGHT -> answer.add(state.unpack.imageHeight);
      case GL_UNPACK_SKIP_PIXELS -> answer.add(state.unpack.skipPixels);
      case GL_UNPACK_SKIP_ROWS -> answer.add(state.unpack.skipRows);
      case GL_UNPACK_SKIP_IMAGES -> answer.add(state.unpack.skipImages);
      case GL_UNPACK_ALIGNMENT -> answer.add(state.unpack.alignment);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean answerOfTransfer(PixelTransferState transfer, int name, Answer answer) {
    switch (name) {
      case GL_MAP_COLOR -> answer.add(transfer.mapColor);
      case GL_MAP_STENCIL -> answer.add(transfer.mapStencil);
      case GL_INDEX_SHIFT -> answer.add(transfer.indexShift);
      case GL_INDEX_OFFSET -> answer.add(transfer.indexOffset);
      case GL_RED_SCALE -> answer.add(transfer.scale[0]);
      case GL_GREEN_SCALE -> answer.add(transfer.scale[1]);
      case GL_BLUE_SCALE -> answer.add(transfer.scale[2]);
      case GL_ALPHA_SCALE -> answer.add(transfer.scale[3]);
      case GL_RED_BIAS -> answer.add(transfer.bias[0]);
      case GL_GREEN_BIAS -> answer.add(transfer.bias[1]);
      case GL_BLUE_BIAS -> answer.add(transfer.bias[2]);
      case GL_ALPHA_BIAS -> answer.add(transfer.bias[3]);
      case GL_DEPTH_SCALE -> answer.add(transfer.depthScale);
      case GL_DEPTH_BIAS -> answer.add(transfer.depthBias);
      case GL_ZOOM_X -> answer.add(transfer.zoomX);
      case GL_ZOOM_Y -> answer.add(transfer.zoomY);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean answerOfMaps(PixelMaps maps, int name, Answer answer) {
    int map = name - GL_PIXEL_MAP_I_TO_I_SIZE + GL_PIXEL_MAP_I_TO_I;
    if (PixelMaps.isMap(map)) {
      answer.add(maps.get(map).entries.length);
    } else if (name == GL_MAX_PIXEL_MAP_TABLE) {
      answer.add(PixelMaps.MAX_SIZE);
    } else {
      return false;
    }
    return true;
  }
}
