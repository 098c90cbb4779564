package dev.softgl.demo.scene;

import static dev.softgl.GL11.*;

/** The texture functions of OpenGL 1.1. */
public enum TexEnvMode {
  REPLACE(GL_REPLACE),
  MODULATE(GL_MODULATE),
  DECAL(GL_DECAL),
  BLEND(GL_BLEND);

  private final int constant;

  TexEnvMode(int constant) {
    this.constant = constant;
  }

  /** Makes this the active texture unit's function. */
  void use() {
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, constant);
  }
}
