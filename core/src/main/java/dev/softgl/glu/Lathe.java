package dev.softgl.glu;

import static dev.softgl.GL11.*;
import static dev.softgl.glu.GLU.*;

/**
 * Draws a quadric as a profile that is turned about the z axis. Its vertices form a grid: a ring
 * for each step along the profile, and a spoke for each step around the axis.
 */
final class Lathe {
  static final double FULL_TURN = 360;

  /** The curve that is turned. Seen from outside with the curve going up, angles grow leftwards. */
  interface Profile {
    /** The ring at a fraction of the way along. */
    Ring at(double along);

    /** Gives the GL the texture coordinates of a vertex. */
    void texCoord(double around, double along, double x, double y);

    /** Whether the faces along the profile lie in one plane. */
    boolean isStraight();

    /** Whether all faces do. */
    boolean isPlanar();
  }

  /** A circle about the axis, and the outward normal's parts away from and along that axis. */
  record Ring(double radius, double z, double normalRadial, double normalZ) {}

  private final Quadric style;
  private final Profile profile;
  private final int slices;
  private final int stacks;
  private final boolean closed;

  // These two are in half steps, so that the middle of a face has an entry too.
  private final Ring[] rings;
  private final Spoke[] spokes;

  private record Spoke(double x, double y) {}

  /** Angles are in degrees, from +y towards +x, and the sweep is at most a full turn. */
  Lathe(Quadric style, Profile profile, int slices, int stacks, double start, double sweep) {
    Quadric.require(slices >= 2, "there must be at least 2 slices");
    Quadric.require(stacks >= 1, "there must be at least 1 stack or loop");
    this.style = style;
    this.profile = profile;
    this.slices = slices;
    this.stacks = stacks;
    closed = sweep == FULL_TURN;
    rings = new Ring[Math.multiplyExact(2, stacks) + 1];
    for (int i = 0; i < rings.length; i++) {
      rings[i] = profile.at(i / (2.0 * stacks));
    }
    spokes = new Spoke[Math.multiplyExact(2, slices) + 1];
    for (int i = 0; i < spokes.length; i++) {
      double angle = StrictMath.toRadians(start + sweep * i / (2.0 * slices));
      spokes[i] = new Spoke(StrictMath.sin(angle), StrictMath.cos(angle));
    }
    if (closed) {
      spokes[2 * slices] = spokes[0]; // Rounding would leave a crack at the seam.
    }
  }

  void draw() {
    switch (style.getDrawStyle()) {
      case GLU_FILL -> drawFaces();
      case GLU_POINT -> drawPoints();
      case GLU_LINE -> drawLines(true, true);
      default -> drawLines(!profile.isStraight(), !profile.isPlanar());
    }
  }

  private void drawFaces() {
    // The order of a strip's two rings decides which side is the front.
    int firstRing = style.getOrientation() == GLU_OUTSIDE ? 0 : 1;
    for (int stack = 0; stack < stacks; stack++) {
      if (style.getNormals() == GLU_FLAT) {
        drawFlatBand(stack, stack + firstRing, stack + 1 - firstRing);
      } else {
        drawSmoothBand(stack + firstRing, stack + 1 - firstRing);
      }
    }
  }

  private void drawSmoothBand(int firstRing, int secondRing) {
    glBegin(GL_QUAD_STRIP);
    for (int slice = 0; slice <= slices; slice++) {
      vertexWithNormal(slice, firstRing);
      vertexWithNormal(slice, secondRing);
    }
    glEnd();
  }

  private void drawFlatBand(int stack, int firstRing, int secondRing) {
    glBegin(GL_QUADS);
    for (int slice = 0; slice < slices; slice++) {
      normal(spokes[2 * slice + 1], rings[2 * stack + 1]);
      vertex(slice, firstRing);
      vertex(slice, secondRing);
      vertex(slice + 1, secondRing);
      vertex(slice + 1, firstRing);
    }
    glEnd();
  }

  private void drawPoints() {
    glBegin(GL_POINTS);
    for (int stack = 0; stack <= stacks; stack++) {
      for (int slice = 0; slice < distinctSpokes(); slice++) {
        vertexWithNormal(slice, stack);
      }
    }
    glEnd();
  }

  private void drawLines(boolean innerRings, boolean innerSpokes) {
    for (int stack = 0; stack <= stacks; stack++) {
      if ((innerRings || stack % stacks == 0) && rings[2 * stack].radius > 0) {
        glBegin(GL_LINE_STRIP);
        for (int slice = 0; slice <= slices; slice++) {
          vertexWithNormal(slice, stack);
        }
        glEnd();
      }
    }
    for (int slice = 0; slice < distinctSpokes(); slice++) {
      if (innerSpokes || (!closed && slice % slices == 0)) {
        glBegin(GL_LINE_STRIP);
        for (int stack = 0; stack <= stacks; stack++) {
          vertexWithNormal(slice, stack);
        }
        glEnd();
      }
    }
  }

  private int distinctSpokes() {
    return closed ? slices : slices + 1;
  }

  private void vertexWithNormal(int slice, int stack) {
    if (style.getNormals() != GLU_NONE) {
      normal(spokes[2 * slice], rings[2 * stack]);
    }
    vertex(slice, stack);
  }

  private void normal(Spoke spoke, Ring ring) {
    double side = style.getOrientation() == GLU_OUTSIDE ? 1 : -1;
    double radial = side * ring.normalRadial;
    glNormal3d(radial * spoke.x, radial * spoke.y, side * ring.normalZ);
  }

  private void vertex(int slice, int stack) {
    Ring ring = rings[2 * stack];
    double x = ring.radius * spokes[2 * slice].x;
    double y = ring.radius * spokes[2 * slice].y;
    if (style.getTextureFlag()) {
      profile.texCoord((double) slice / slices, (double) stack / stacks, x, y);
    }
    glVertex3d(x, y, ring.z);
  }
}
