package dev.softgl.core.base;

/** Counts the bytes of buffers, textures and lists against a cap. Contexts that share have one. */
public final class MemoryBudget {
  private final long limit;
  private long used;

  public MemoryBudget(long limit) {
    this.limit = limit;
  }

  /** Counts bytes that are about to be allocated, or throws GL_OUT_OF_MEMORY. */
  public synchronized void reserve(long bytes) {
    if (bytes > limit - used) {
      throw GlError.outOfMemory(
          bytes + " more bytes would pass the limit of " + limit + "; " + used + " are in use");
    }
    used += bytes;
  }

  public synchronized void release(long bytes) {
    used -= bytes;
  }
}
