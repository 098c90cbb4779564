package dev.softgl.core.command;

import dev.softgl.core.base.ClientMemory;
import dev.softgl.core.base.Enums;
import dev.softgl.core.base.GlError;
import dev.softgl.core.pixel.PixelFormat;
import dev.softgl.core.pixel.PixelKind;
import dev.softgl.core.pixel.PixelSource;
import dev.softgl.core.pixel.PixelType;
import dev.softgl.core.pixel.TexelWriter;
import dev.softgl.core.state.PixelStore;
import dev.softgl.core.texture.ImageRules;
import dev.softgl.core.texture.ImageShape;
import dev.softgl.core.texture.InternalFormats;
import dev.softgl.core.texture.TextureObject;
import dev.softgl.core.texture.TextureTarget;
import dev.softgl.raster.texture.TextureImage;
import org.jspecify.annotations.Nullable;

/** The images of a texture (sections 3.8.1, 3.8.2 and 6.1.4). */
final class TexImageCommands {
  private final Machine machine;

  TexImageCommands(Machine machine) {
    this.machine = machine;
  }

  void texImage(
      int dimensions,
      int target,
      int level,
      int internalFormat,
      int width,
      int height,
      int depth,
      int border,
      int format,
      int type,
      @Nullable ClientMemory pixels) {
    TextureTarget kind = TextureTarget.ofTextureOrProxy(target, dimensions);
    ImageShape shape =
        ImageRules.checkShape(
            machine.boundTexture(kind), level, internalFormat, width, height, depth, border);
    if (TextureTarget.isProxy(target)) {
      describe(kind, machine.state.unpack, format, type, 0, 0, 0);
      machine.proxies.define(kind, level, shape);
    } else {
      define(kind, level, shape, format, type, machine.state.unpack, pixels);
    }
  }

  @Nullable ListCommand compileTexImage(
      int dimensions,
      int target,
      int level,
      int internalFormat,
      int width,
      int height,
      int depth,
      int border,
      int format,
      int type,
      @Nullable ClientMemory pixels) {
    if (TextureTarget.isProxy(target)) {
      // A proxy is a question, which is answered at once and never recorded (section 5.4).
      String call = "glTexImage" + dimensions + "D";
      machine.commands.texImage(
          call,
          dimensions,
          target,
          level,
          internalFormat,
          width,
          height,
          depth,
          border,
          format,
          type,
          null);
      return null;
    }
    TextureTarget kind = TextureTarget.of(target, dimensions);
    ImageShape shape =
        ImageRules.checkShape(
            machine.boundTexture(kind), level, internalFormat, width, height, depth, border);
    if (pixels == null) {
      return commands ->
          commands.texImage.define(
              kind, level, shape, format, type, commands.machine.state.unpack, null);
    }
    ImageRules.requireFit(kind, level, shape);
    describe(kind, machine.state.unpack, format, type, width, height, depth);
    return CapturedImage.of(
        machine,
        pixels,
        (commands, store, copy) ->
            commands.texImage.define(kind, level, shape, format, type, store, copy));
  }

  void texSubImage(
      int dimensions,
      int target,
      int level,
      int x,
      int y,
      int z,
      int width,
      int height,
      int depth,
      int format,
      int type,
      ClientMemory pixels) {
    TextureTarget kind = TextureTarget.of(target, dimensions);
    describe(kind, machine.state.unpack, format, type, width, height, depth);
    replace(kind, level, x, y, z, width, height, depth, pixels);
  }

  ListCommand compileTexSubImage(
      int dimensions,
      int target,
      int level,
      int x,
      int y,
      int z,
      int width,
      int height,
      int depth,
      int format,
      int type,
      ClientMemory pixels) {
    TextureTarget kind = TextureTarget.of(target, dimensions);
    describe(kind, machine.state.unpack, format, type, width, height, depth);
    ImageRules.requirePossibleBox(kind, level, width, height, depth);
    return CapturedImage.of(
        machine,
        pixels,
        (commands, store, copy) -> {
          commands.texImage.describe(kind, store, format, type, width, height, depth);
          commands.texImage.replace(kind, level, x, y, z, width, height, depth, copy);
        });
  }

  void copyTexImage(
      int dimensions,
      int target,
      int level,
      int internalFormat,
      int x,
      int y,
      int width,
      int height,
      int border) {
    TextureTarget kind = TextureTarget.of(target, dimensions);
    if (!InternalFormats.isNamed(internalFormat)) {
      throw GlError.notA(internalFormat, "an internal format for a copy");
    }
    ImageShape shape =
        ImageRules.checkShape(
            machine.boundTexture(kind), level, internalFormat, width, height, 1, border);
    ImageRules.requireFit(kind, level, shape);
    fill(kind, level, shape, machine.pixels.fromFramebuffer(PixelKind.COLOR, x, y, width, height));
  }

  void copyTexSubImage(
      int dimensions,
      int target,
      int level,
      int xOffset,
      int yOffset,
      int zOffset,
      int x,
      int y,
      int width,
      int height) {
    TextureTarget kind = TextureTarget.of(target, dimensions);
    ImageShape shape =
        ImageRules.checkBox(
            machine.boundTexture(kind), level, xOffset, yOffset, zOffset, width, height, 1);
    PixelSource source = machine.pixels.fromFramebuffer(PixelKind.COLOR, x, y, width, height);
    write(kind, level, shape, source, height, xOffset, yOffset, zOffset);
  }

  void getTexImage(int target, int level, int format, int type, ClientMemory pixels) {
    TextureTarget kind = TextureTarget.of(target);
    kind.requireLevel(level);
    if (format == Enums.GL_COLOR_INDEX) {
      throw GlError.notA(format, "a format in which a texture can be read");
    }
    TextureImage image = machine.boundTexture(kind).image(level);
    ImageShape shape = machine.boundTexture(kind).shape(level);
    describe(kind, machine.state.pack, format, type, shape.width(), shape.height(), shape.depth());
    if (image != null) {
      machine.pixels.packTexture(image, pixels);
    }
  }

  private void define(
      TextureTarget kind,
      int level,
      ImageShape shape,
      int format,
      int type,
      PixelStore store,
      @Nullable ClientMemory pixels) {
    describe(kind, store, format, type, shape.width(), shape.height(), shape.depth());
    ImageRules.requireFit(kind, level, shape);
    if (pixels == null) {
      machine.boundTexture(kind).define(level, shape);
    } else {
      fill(kind, level, shape, machine.pixels.fromClient(pixels));
    }
  }

  /** Puts the image that was last described into part of a level. */
  private void replace(
      TextureTarget kind,
      int level,
      int x,
      int y,
      int z,
      int width,
      int height,
      int depth,
      ClientMemory pixels) {
    ImageShape shape =
        ImageRules.checkBox(machine.boundTexture(kind), level, x, y, z, width, height, depth);
    write(kind, level, shape, machine.pixels.fromClient(pixels), height, x, y, z);
  }

  private void fill(TextureTarget kind, int level, ImageShape shape, PixelSource source) {
    int y = -kind.borderAlong(1, shape.border());
    int z = -kind.borderAlong(2, shape.border());
    write(kind, level, shape, source, shape.height(), -shape.border(), y, z);
  }

  private void write(
      TextureTarget kind,
      int level,
      ImageShape shape,
      PixelSource source,
      int height,
      int x,
      int y,
      int z) {
    TextureObject texture = machine.boundTexture(kind);
    TexelWriter.write(source, height, texture.define(level, shape), x, y, z);
    texture.generateMipmaps(level);
  }

  /** Checks how the caller's image is stored, and describes it. */
  private void describe(
      TextureTarget kind,
      PixelStore store,
      int format,
      int type,
      int width,
      int height,
      int depth) {
    ImageRules.requireSize(width, height, depth);
    PixelType storage = PixelType.of(type, format);
    PixelFormat colors = PixelFormat.of(format);
    if (colors.kind() != PixelKind.COLOR) {
      throw GlError.notA(format, "a format for a texture");
    }
    machine.pixels.image.describe(store, colors, storage, width, height);
    if (kind == TextureTarget.TEXTURE_3D) {
      machine.pixels.image.addSlices(store, depth);
    }
  }
}
