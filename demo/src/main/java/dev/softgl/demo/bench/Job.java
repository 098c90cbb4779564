package dev.softgl.demo.bench;

import dev.softgl.demo.bench.workload.Standard;
import dev.softgl.demo.bench.workload.Workload;
import dev.softgl.demo.scene.Catalog;
import dev.softgl.demo.scene.Scene;
import dev.softgl.demo.scene.View;
import dev.softgl.demo.trace.Recording;
import org.jspecify.annotations.Nullable;

/**
 * A named workload at a size.
 *
 * @param tenfold the same with ten times the load, where there is such a thing
 */
public record Job(
    String name, int width, int height, Workload workload, @Nullable Workload tenfold) {
  /** Times a built-in workload. */
  public static Job of(Standard standard, int width, int height) {
    return new Job(standard.label(), width, height, standard.times(1), standard.times(10));
  }

  /** Times a scene. */
  public static Job of(Catalog.Entry entry, int width, int height) {
    Workload workload =
        (gl, contextWidth, contextHeight) -> {
          Scene scene = entry.load();
          return seconds -> scene.draw(seconds, contextWidth, contextHeight, View.DEFAULT);
        };
    return new Job(entry.name(), width, height, workload, null);
  }

  /** Times the last frame of a capture, at its own size. */
  public static Job of(String name, Recording recording) {
    Workload workload =
        (gl, contextWidth, contextHeight) -> {
          recording.prepare(gl);
          return seconds -> recording.drawLastFrame(gl);
        };
    return new Job(name, recording.width(), recording.height(), workload, null);
  }
}
