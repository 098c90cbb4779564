package dev.softgl.core.geometry.batch;

/** Where finished batches go: to be drawn, or into a display list. */
public interface BatchSink {
  /** The attributes that {@link #accept} would now read. */
  int usedAttributes();

  /** Takes a batch, which the caller reuses afterwards. */
  void accept(VertexBatch batch);
}
