package dev.softgl.glu;

import static dev.softgl.GL11.glTexCoord2d;

/** A cylinder or cone along the z axis, open at both ends. */
public class Cylinder extends Quadric {
  /** Makes a cylinder in the initial style. */
  public Cylinder() {}

  /**
   * Draws the cylinder from z = 0 to z = height. The texture's t goes from 0 at the base to 1 at
   * the top, and s from 0 at +y through +x, -y and -x.
   *
   * @param slices subdivisions around the axis, at least 2
   * @param stacks subdivisions along the axis, at least 1
   */
  public void draw(float baseRadius, float topRadius, float height, int slices, int stacks) {
    require(baseRadius >= 0 && topRadius >= 0, "the radii must not be negative");
    require(height >= 0, "the height must not be negative");
    Side side = new Side(baseRadius, topRadius, height);
    new Lathe(this, side, slices, stacks, 0, Lathe.FULL_TURN).draw();
  }

  private record Side(double baseRadius, double topRadius, double height) implements Lathe.Profile {
    @Override
    public Lathe.Ring at(double along) {
      double taper = baseRadius - topRadius;
      double length = Math.max(Double.MIN_NORMAL, StrictMath.hypot(taper, height));
      double radius = baseRadius * (1 - along) + topRadius * along;
      return new Lathe.Ring(radius, height * along, height / length, taper / length);
    }

    @Override
    public void texCoord(double around, double along, double x, double y) {
      glTexCoord2d(around, along);
    }

    @Override
    public boolean isStraight() {
      return true;
    }

    @Override
    public boolean isPlanar() {
      return height == 0;
    }
  }
}
