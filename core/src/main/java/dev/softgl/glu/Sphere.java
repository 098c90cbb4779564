package dev.softgl.glu;

import static dev.softgl.GL11.glTexCoord2d;

/** A sphere about the origin, with its poles on the z axis. */
public class Sphere extends Quadric {
  /** Makes a sphere in the initial style. */
  public Sphere() {}

  /**
   * Draws the sphere. The texture's t goes from 0 at -z to 1 at +z, and s from 0 at +y through -x,
   * -y and +x, so that a map reads the right way round from outside.
   *
   * @param slices subdivisions around the axis, at least 2
   * @param stacks subdivisions from pole to pole, at least 1
   */
  public void draw(float radius, int slices, int stacks) {
    require(radius >= 0, "the radius must not be negative");
    new Lathe(this, new Meridian(radius), slices, stacks, 0, Lathe.FULL_TURN).draw();
  }

  private record Meridian(double radius) implements Lathe.Profile {
    @Override
    public Lathe.Ring at(double along) {
      // Measured from the nearer pole, so that both are exactly on the axis.
      double radial = StrictMath.sin(Math.PI * Math.min(along, 1 - along));
      double z = -StrictMath.cos(Math.PI * along);
      return new Lathe.Ring(radius * radial, radius * z, radial, z);
    }

    @Override
    public void texCoord(double around, double along, double x, double y) {
      // The GLU specification has s go through +x first, but programs rely on LWJGL's direction.
      glTexCoord2d(1 - around, along);
    }

    @Override
    public boolean isStraight() {
      return false;
    }

    @Override
    public boolean isPlanar() {
      return false;
    }
  }
}
