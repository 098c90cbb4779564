package dev.softgl.core.command;

import dev.softgl.core.base.MemoryBudget;
import dev.softgl.core.base.NameTable;
import dev.softgl.core.texture.TextureNames;

/** What contexts that share have in common. */
public final class SharedObjects {
  final MemoryBudget memory;
  final NameTable<DisplayList> lists = new NameTable<>();
  final TextureNames textures;

  /** Whether a second context has ever had these. */
  private volatile boolean shared;

  public SharedObjects(long memoryLimit) {
    memory = new MemoryBudget(memoryLimit);
    textures = new TextureNames(memory);
  }

  /** Returns this, for another context. */
  public SharedObjects share() {
    shared = true;
    return this;
  }

  public boolean isShared() {
    return shared;
  }
}
