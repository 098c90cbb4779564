package dev.softgl.core.state;

import static dev.softgl.core.base.Enums.GL_AMBIENT;
import static dev.softgl.core.base.Enums.GL_AMBIENT_AND_DIFFUSE;
import static dev.softgl.core.base.Enums.GL_BACK;
import static dev.softgl.core.base.Enums.GL_COLOR_INDEXES;
import static dev.softgl.core.base.Enums.GL_DIFFUSE;
import static dev.softgl.core.base.Enums.GL_EMISSION;
import static dev.softgl.core.base.Enums.GL_FRONT;
import static dev.softgl.core.base.Enums.GL_FRONT_AND_BACK;
import static dev.softgl.core.base.Enums.GL_SHININESS;
import static dev.softgl.core.base.Enums.GL_SMOOTH;
import static dev.softgl.core.base.Enums.GL_SPECULAR;

import dev.softgl.core.base.GlError;

/** The state of GL_LIGHTING_BIT (section 2.13), but for the materials in {@link CurrentValues}. */
public final class LightingState {
  public static final int LIGHTS = 8;

  public boolean enabled;
  public int shadeModel = GL_SMOOTH;
  public final Light[] lights = new Light[LIGHTS];
  public final float[] sceneAmbient = {0.2f, 0.2f, 0.2f, 1};
  public boolean localViewer;
  public boolean twoSided;
  public boolean separateSpecular;
  public boolean colorMaterial;
  public int colorMaterialFace = GL_FRONT_AND_BACK;
  public int colorMaterialMode = GL_AMBIENT_AND_DIFFUSE;

  public LightingState() {
    for (int i = 0; i < LIGHTS; i++) {
      lights[i] = new Light();
    }
    for (int channel = 0; channel < 3; channel++) {
      lights[0].diffuse[channel] = 1;
      lights[0].specular[channel] = 1;
    }
  }

  /** The set of attributes that one or both faces have for a material parameter. */
  public static int materialAttributes(int face, int name) {
    int front =
        switch (name) {
          case GL_AMBIENT -> Attribute.bit(Attribute.AMBIENT);
          case GL_DIFFUSE -> Attribute.bit(Attribute.DIFFUSE);
          case GL_AMBIENT_AND_DIFFUSE ->
              Attribute.bit(Attribute.AMBIENT) | Attribute.bit(Attribute.DIFFUSE);
          case GL_SPECULAR -> Attribute.bit(Attribute.SPECULAR);
          case GL_EMISSION -> Attribute.bit(Attribute.EMISSION);
          case GL_SHININESS -> Attribute.bit(Attribute.SHININESS);
          case GL_COLOR_INDEXES -> Attribute.bit(Attribute.COLOR_INDEXES);
          default -> throw GlError.notA(name, "a material parameter");
        };
    return (face == GL_BACK ? 0 : front) | (face == GL_FRONT ? 0 : front << Attribute.BACK);
  }

  /** The set of material attributes that follow the current colour. */
  public int trackedMaterials() {
    return colorMaterial ? materialAttributes(colorMaterialFace, colorMaterialMode) : 0;
  }

  void copyFrom(LightingState other) {
    enabled = other.enabled;
    shadeModel = other.shadeModel;
    for (int i = 0; i < LIGHTS; i++) {
      lights[i].copyFrom(other.lights[i]);
    }
    System.arraycopy(other.sceneAmbient, 0, sceneAmbient, 0, 4);
    localViewer = other.localViewer;
    twoSided = other.twoSided;
    separateSpecular = other.separateSpecular;
    colorMaterial = other.colorMaterial;
    colorMaterialFace = other.colorMaterialFace;
    colorMaterialMode = other.colorMaterialMode;
  }
}
