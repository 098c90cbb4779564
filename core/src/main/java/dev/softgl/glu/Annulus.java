package dev.softgl.glu;

import static dev.softgl.GL11.glTexCoord2d;

/** The profile of a disk, from its rim inwards. */
record Annulus(double innerRadius, double outerRadius) implements Lathe.Profile {
  Annulus {
    Quadric.require(
        innerRadius >= 0 && innerRadius <= outerRadius,
        "the inner radius must be from 0 to the outer radius");
  }

  @Override
  public Lathe.Ring at(double along) {
    return new Lathe.Ring(outerRadius * (1 - along) + innerRadius * along, 0, 0, 1);
  }

  @Override
  public void texCoord(double around, double along, double x, double y) {
    double diameter = Math.max(Double.MIN_NORMAL, 2 * outerRadius);
    glTexCoord2d(0.5 + x / diameter, 0.5 + y / diameter);
  }

  @Override
  public boolean isStraight() {
    return true;
  }

  @Override
  public boolean isPlanar() {
    return true;
  }
}
