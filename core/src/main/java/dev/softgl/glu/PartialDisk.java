package dev.softgl.glu;

/** A sector of a {@link Disk}. */
public class PartialDisk extends Quadric {
  /** Makes a partial disk in the initial style. */
  public PartialDisk() {}

  /**
   * Draws the sector, textured as the whole disk would be.
   *
   * @param slices subdivisions of the sector, at least 2
   * @param loops concentric subdivisions, at least 1
   * @param startAngle degrees from +y towards +x
   * @param sweepAngle degrees in the same direction, or back if negative; at most a turn is drawn
   */
  public void draw(
      float innerRadius,
      float outerRadius,
      int slices,
      int loops,
      float startAngle,
      float sweepAngle) {
    double sweep = Math.min(Math.abs(sweepAngle), Lathe.FULL_TURN);
    double start = sweepAngle < 0 ? startAngle - sweep : startAngle;
    new Lathe(this, new Annulus(innerRadius, outerRadius), slices, loops, start, sweep).draw();
  }
}
