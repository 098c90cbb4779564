package dev.softgl.demo.scene;

/** The texture functions of OpenGL 1.1. */
public enum TexEnvMode {
  REPLACE,
  MODULATE,
  DECAL,
  BLEND
}
