package dev.softgl.glu;

import static dev.softgl.glu.GLU.*;

/**
 * How a sphere, cylinder or disk is drawn. At first that is filled, with smooth normals that point
 * outwards and no texture coordinates. A constant that does not suit its setter, a negative size
 * and too few subdivisions throw {@link IllegalArgumentException}.
 */
public abstract class Quadric {
  private int drawStyle = GLU_FILL;
  private int normals = GLU_SMOOTH;
  private int orientation = GLU_OUTSIDE;
  private boolean textureFlag;

  Quadric() {}

  /** Chooses GLU_FILL, GLU_LINE, GLU_SILHOUETTE or GLU_POINT. */
  public void setDrawStyle(int drawStyle) {
    require(
        drawStyle >= GLU_POINT && drawStyle <= GLU_SILHOUETTE,
        "the draw style must be GLU_FILL, GLU_LINE, GLU_SILHOUETTE or GLU_POINT");
    this.drawStyle = drawStyle;
  }

  /** Returns the draw style. */
  public int getDrawStyle() {
    return drawStyle;
  }

  /** Chooses GLU_SMOOTH, GLU_FLAT or GLU_NONE. */
  public void setNormals(int normals) {
    require(
        normals >= GLU_SMOOTH && normals <= GLU_NONE,
        "normals must be GLU_SMOOTH, GLU_FLAT or GLU_NONE");
    this.normals = normals;
  }

  /** Returns which normals are generated. */
  public int getNormals() {
    return normals;
  }

  /** Chooses GLU_OUTSIDE or GLU_INSIDE. */
  public void setOrientation(int orientation) {
    require(
        orientation == GLU_OUTSIDE || orientation == GLU_INSIDE,
        "the orientation must be GLU_OUTSIDE or GLU_INSIDE");
    this.orientation = orientation;
  }

  /** Returns the orientation. */
  public int getOrientation() {
    return orientation;
  }

  /** Chooses whether texture coordinates are generated. */
  public void setTextureFlag(boolean textureFlag) {
    this.textureFlag = textureFlag;
  }

  /** Returns whether texture coordinates are generated. */
  public boolean getTextureFlag() {
    return textureFlag;
  }

  static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new IllegalArgumentException(otherwise);
    }
  }
}
