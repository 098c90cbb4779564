package dev.softgl.raster;

/** Which kernels a rasterizer uses. The pixels are the same with each. */
public enum KernelChoice {
  /** Plain at first, and SIMD once there has been enough work and those kernels are compiled. */
  AUTO,

  PLAIN,

  /** SIMD from the first pixel, though slow until compiled; plain if it is not available. */
  SIMD
}
