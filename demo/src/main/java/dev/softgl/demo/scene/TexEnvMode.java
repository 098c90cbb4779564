package dev.softgl.demo.scene;

import static dev.softgl.GL11.*;

import dev.softgl.demo.scene.kit.Color;

/** The texture functions of OpenGL 1.1. */
public enum TexEnvMode {
  REPLACE(GL_REPLACE),
  MODULATE(GL_MODULATE),
  DECAL(GL_DECAL),
  BLEND(GL_BLEND);

  /** The environment colour of every scene, which BLEND mixes in. */
  static final Color COLOR = Color.of(0xFF8A3C);

  private final int constant;

  TexEnvMode(int constant) {
    this.constant = constant;
  }

  /** Makes this the active texture unit's function. */
  void use() {
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, constant);
  }
}
