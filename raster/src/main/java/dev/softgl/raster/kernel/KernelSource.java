package dev.softgl.raster.kernel;

/** Decides which kernels draw each batch. */
@FunctionalInterface
public interface KernelSource {
  /** The kernels for a batch that takes about as long as drawing this many pixels. */
  KernelSet forWork(long pixels);
}
