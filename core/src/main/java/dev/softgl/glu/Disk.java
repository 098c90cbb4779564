package dev.softgl.glu;

/** A disk about the origin in the plane z = 0, perhaps with a hole. Its outside faces +z. */
public class Disk extends Quadric {
  /** Makes a disk in the initial style. */
  public Disk() {}

  /**
   * Draws the disk. The texture covers the square that just holds it, with s along x and t along y.
   *
   * @param slices subdivisions around the axis, at least 2
   * @param loops concentric subdivisions, at least 1
   */
  public void draw(float innerRadius, float outerRadius, int slices, int loops) {
    Annulus annulus = new Annulus(innerRadius, outerRadius);
    new Lathe(this, annulus, slices, loops, 0, Lathe.FULL_TURN).draw();
  }
}
