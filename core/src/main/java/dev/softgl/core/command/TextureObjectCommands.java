package dev.softgl.core.command;

import dev.softgl.core.base.Answer;
import dev.softgl.core.base.ClientMemory;
import dev.softgl.core.base.GlError;
import dev.softgl.core.base.Normalized;
import dev.softgl.core.texture.TextureNames;
import dev.softgl.core.texture.TextureObject;
import dev.softgl.core.texture.TextureTarget;

/** Texture objects (section 3.8.8), and the choice of a unit. */
final class TextureObjectCommands {
  private final Machine machine;
  private final TextureNames textures;

  private record CapturedPriorities(ClientMemory names, ClientMemory priorities)
      implements ListCommand {
    @Override
    public void execute(Commands commands) {
      commands.textureObject.prioritizeTextures(names, priorities);
    }

    @Override
    public long bytes() {
      return PLAIN_BYTES + names.size() + priorities.size();
    }
  }

  TextureObjectCommands(Machine machine) {
    this.machine = machine;
    textures = machine.shared.textures;
  }

  void activeTexture(int texture) {
    machine.state.activeTexture = VertexCommands.textureUnit(texture);
  }

  void genTextures(int count, Answer names) {
    for (int i = 0; i < count; i++) {
      names.add(textures.reserve());
    }
  }

  void deleteTextures(ClientMemory names) {
    for (long at = 0; at < names.size(); at += Integer.BYTES) {
      machine.textures.delete(names.getInt(at));
    }
  }

  /** Programs bind what is bound all the time, and that must not end a batch of vertices. */
  void bindTexture(int target, int texture) {
    TextureTarget kind = TextureTarget.of(target);
    int unit = machine.state.activeTexture;
    if (!machine.textures.isBound(unit, kind, texture)) {
      machine.flushVertices();
      machine.textures.bind(unit, kind, texture);
    }
  }

  boolean isTexture(int texture) {
    return textures.find(texture) != null;
  }

  /** Every texture is resident, and so the flags stay as they are. */
  boolean areTexturesResident(ClientMemory names, ClientMemory residences) {
    for (long at = 0; at < names.size(); at += Integer.BYTES) {
      if (!isTexture(names.getInt(at))) {
        throw GlError.invalidValue(
            Integer.toUnsignedString(names.getInt(at)) + " is not the name of a texture");
      }
    }
    residences.requireWritable(names.size() / Integer.BYTES);
    return true;
  }

  void prioritizeTextures(ClientMemory names, ClientMemory priorities) {
    priorities.require(names.size());
    for (long at = 0; at < names.size(); at += Integer.BYTES) {
      TextureObject texture = textures.find(names.getInt(at));
      if (texture != null) {
        texture.parameters.priority = Normalized.clamp(priorities.getFloat(at));
      }
    }
  }

  ListCommand compilePrioritizeTextures(ClientMemory names, ClientMemory priorities) {
    return new CapturedPriorities(names.copy(names.size()), priorities.copy(names.size()));
  }
}
