package dev.softgl.raster.fragment;

import dev.softgl.raster.color.Argb;
import dev.softgl.raster.color.Rounding;
import dev.softgl.raster.framebuffer.Framebuffer;
import dev.softgl.raster.kernel.KernelSet;
import dev.softgl.raster.kernel.Kernels;
import dev.softgl.raster.kernel.PixelKernels;
import dev.softgl.raster.kernel.SpanKernels;
import dev.softgl.raster.queue.FragmentQueue;
import dev.softgl.raster.queue.Primitive;
import dev.softgl.raster.queue.Spans;
import dev.softgl.raster.queue.Trapezoid;

/**
 * Takes spans from scan conversion and turns them into pixels. Spans gather in a queue until it is
 * full or the state changes, and then each stage runs over all of them. One thread owns a pipeline.
 */
public final class FragmentPipeline {
  private static final float[] NO_VERTICES = {};

  /** Spans that are shorter than this on average are quicker to handle a pixel at a time. */
  private static final int WORTH_A_SPAN = 3;

  private final DrawState idleState = new DrawState();
  private final FragmentQueue queue = new FragmentQueue();
  private final StencilStage stencil = new StencilStage(this);
  private final VisibilityStage visibility = new VisibilityStage(queue, stencil);
  private final ShadingStage shading = new ShadingStage(queue);
  private final OutputStage output = new OutputStage(queue);

  private Framebuffer target = Framebuffer.EMPTY;
  private KernelSet kernelSet = KernelSet.PLAIN;
  private DrawState state = idleState;
  private FragmentSource source = FragmentSource.PLANES;
  private int flushes;

  /** Starts on a band whose primitives have their vertices in the given array. */
  public void open(Framebuffer target, KernelSet kernelSet, float[] vertices) {
    this.target = target;
    this.kernelSet = kernelSet;
    queue.vertices = vertices;
    queue.clear();
  }

  /** Lets go of the band, so that an idle thread keeps no context's memory alive. */
  public void close() {
    open(Framebuffer.EMPTY, KernelSet.PLAIN, NO_VERTICES);
    state = idleState;
  }

  /** Chooses how the primitives that follow are drawn. */
  public void use(DrawState state, FragmentSource source) {
    if (state != this.state || source != this.source || queue.primitiveCount == 0) {
      flush();
      this.state = state;
      this.source = source;
      visibility.plan(state, source);
    }
  }

  /** Starts a primitive, which the caller sets up before it adds spans. */
  public Primitive beginPrimitive() {
    int count = queue.primitiveCount;
    int submitted = queue.submitted.count;
    if (count > 0 && submitted == (count == 1 ? 0 : queue.primitives[count - 2].submittedEnd)) {
      return queue.primitives[count - 1]; // The last one covered nothing.
    }
    if (count == FragmentQueue.MAX_PRIMITIVES) {
      flush();
    } else if (count > 0) {
      queue.primitives[count - 1].submittedEnd = submitted;
    }
    return queue.primitives[queue.primitiveCount++];
  }

  /** Adds the pixels of a row from {@code left} up to {@code right}, if there are any. */
  public void span(int left, int right, int y) {
    if (visibility.testsStencilEarly) {
      stencil.testSpan(state, target, currentPrimitive(), left, right, y);
    } else {
      enqueue(left, right, y);
    }
  }

  /** Adds the rows that a trapezoid has left. */
  public void trapezoid(Trapezoid rows) {
    if (!visibility.testsStencilEarly) {
      rows.moveRowsTo(queue.submitted);
    }
    while (rows.row < rows.top) {
      span(rows.left(), rows.right(), rows.row);
      rows.nextRow();
      if (!visibility.testsStencilEarly) {
        rows.moveRowsTo(queue.submitted);
      }
    }
  }

  /** Adds one pixel. */
  public void pixel(int x, int y) {
    if (visibility.testsStencilEarly) {
      span(x, x + 1, y);
    } else {
      makeRoom();
      queue.submitted.add(x, y, 1);
    }
  }

  /** Adds one pixel of an antialiased primitive, with a coverage in (0, 1]. */
  public void coveredPixel(int x, int y, float coverage) {
    makeRoom();
    Spans spans = queue.submitted;
    queue.coverage[spans.fragments] = Rounding.roundAndClamp(coverage * 255, 255) << 24 | Argb.RGB;
    spans.add(x, y, 1);
  }

  /** Adds a span whose colours, depths or both come from an array, as its source says. */
  public void pixelSpan(int left, int right, int y, int[] values, int colors, int depths) {
    for (int x = left; x < right; ) {
      int length = Math.min(right - x, makeRoom());
      int start = queue.submitted.fragments;
      if (source.hasColors) {
        System.arraycopy(values, colors + x - left, queue.color, start, length);
      }
      if (source.hasDepths) {
        System.arraycopy(values, depths + x - left, queue.depth, start, length);
      }
      queue.submitted.add(x, y, length);
      x += length;
    }
  }

  /** Draws everything that is queued. */
  public void flush() {
    if (queue.submitted.count > 0) {
      currentPrimitive().submittedEnd = queue.submitted.count;
      runStages(kernelSet.alias(++flushes));
    }
    queue.clear();
  }

  private void runStages(Kernels kernels) {
    boolean scattered = queue.submitted.fragments < queue.submitted.count * WORTH_A_SPAN;
    SpanKernels spans = scattered ? PixelKernels.INSTANCE : kernels;
    visibility.admit(spans, state, target);
    if (queue.visible.count == 0) {
      return;
    }
    if (state.writesColor() || state.alphaTest.enabled) {
      shading.shade(kernels, state, source);
    }
    boolean allLive = visibility.testLate(spans, state, source, target);
    output.write(kernels, spans, state, target, allLive);
  }

  /** Queues a span that has had its early stencil test, if there is one. */
  void enqueue(int left, int right, int y) {

    for (int x = left; x < right; ) {
      int length = Math.min(right - x, makeRoom());
      queue.submitted.add(x, y, length);
      x += length;
    }
  }

  /** Returns how many fragments fit, which is at least one. */
  private int makeRoom() {
    if (queue.submitted.fragments == FragmentQueue.CAPACITY) {
      flushWithinPrimitive();
    }
    return FragmentQueue.CAPACITY - queue.submitted.fragments;
  }

  private void flushWithinPrimitive() {
    int last = queue.primitiveCount - 1;
    flush();
    Primitive unfinished = queue.primitives[last];
    queue.primitives[last] = queue.primitives[0];
    queue.primitives[0] = unfinished;
    queue.primitiveCount = 1;
  }

  private Primitive currentPrimitive() {
    return queue.primitives[queue.primitiveCount - 1];
  }
}
