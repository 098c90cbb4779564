package dev.softgl.demo.bench;

import dev.softgl.Context;
import dev.softgl.GL;
import dev.softgl.Kernels;

/** A softgl context, with the kernels that any context reaches once it has worked for a while. */
final class SoftwareSurface implements Surface {
  private final Context context;

  SoftwareSurface(int width, int height, int threads) {
    context =
        Context.builder(width, height)
            .doubleBuffered(true)
            .threads(threads)
            .kernels(Kernels.SIMD)
            .build();
  }

  @Override
  public GL makeCurrent() {
    context.makeCurrent();
    return context.gl();
  }

  @Override
  public String describe() {
    return "threads: " + context.threads() + ", kernels: " + context.describeKernels();
  }

  @Override
  public void close() {
    context.close();
  }
}
