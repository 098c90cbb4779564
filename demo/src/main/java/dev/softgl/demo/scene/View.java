package dev.softgl.demo.scene;

/**
 * The viewer's changes to a scene's own camera and look.
 *
 * @param yaw degrees of orbit about the vertical axis
 * @param pitch degrees of orbit above the scene's own camera
 * @param zoom magnification, 1 for the scene's own
 * @param wireframe whether polygons are drawn as outlines
 * @param texEnv the texture function for the scene's textured subject
 */
public record View(float yaw, float pitch, float zoom, boolean wireframe, TexEnvMode texEnv) {
  /** Every scene as it was designed. */
  public static final View DEFAULT = new View(0, 0, 1, false, TexEnvMode.MODULATE);
}
