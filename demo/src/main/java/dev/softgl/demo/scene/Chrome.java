package dev.softgl.demo.scene;

import static dev.softgl.GL11.*;
import static dev.softgl.demo.scene.kit.Maths.*;

import dev.softgl.demo.scene.kit.Color;
import dev.softgl.demo.scene.kit.Noise;
import dev.softgl.demo.scene.kit.Studio;
import dev.softgl.demo.scene.kit.Textures;
import org.joml.Vector3f;

/** A ring of liquid metal: Bezier patches from the evaluators, and a sphere map from texgen. */
final class Chrome implements Scene {
  private static final Camera CAMERA = new Camera(-0.1f, 10.5f, 0, 0, 32);
  private static final int PATCHES_AROUND = 20;
  private static final int PATCHES_ACROSS = 6;
  private static final int PATCH_CELLS = 10;
  private static final int ORDER = 4;

  /**
   * Each Bezier control point as a mix of four points of a uniform B-spline's net. Patches that are
   * made so join with no crease, which a mirror finish would show.
   */
  private static final float[][] FROM_SPLINE = {
    {1 / 6f, 4 / 6f, 1 / 6f, 0},
    {0, 4 / 6f, 2 / 6f, 0},
    {0, 2 / 6f, 4 / 6f, 0},
    {0, 1 / 6f, 4 / 6f, 1 / 6f}
  };

  private final int sphereMap = Textures.clamped(GL_RGB, 512, Chrome::paintSphereMap);

  @Override
  public void draw(double seconds, int width, int height, View view) {
    Studio.backdrop(Color.of(0x2A3450), Color.of(0x07080F));
    CAMERA.use(width, height, view);
    glRotatef(-38 + 14 * sway(seconds, 11), 1, 0, 0);
    glRotatef(22 + 18 * sway(seconds, 17), 0, 1, 0);
    glEnable(GL_CULL_FACE);

    Textures.use(sphereMap);
    glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glTexGeni(GL_T, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP);
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_TEXTURE_GEN_T);

    glEnable(GL_MAP2_VERTEX_3);
    glEnable(GL_AUTO_NORMAL);
    glMapGrid2f(PATCH_CELLS, 0, 1, PATCH_CELLS, 0, 1);
    Vector3f[][] net = net(TAU * cycle(seconds, 8));
    for (int around = 0; around < PATCHES_AROUND; around++) {
      for (int across = 0; across < PATCHES_ACROSS; across++) {
        float[] points = patch(net, around, across);
        glMap2f(GL_MAP2_VERTEX_3, 0, 1, 3 * ORDER, ORDER, 0, 1, 3, ORDER, points);
        glEvalMesh2(GL_FILL, 0, PATCH_CELLS, 0, PATCH_CELLS);
      }
    }
  }

  /** A torus of control points, with swellings and a twist that travel round it. */
  private static Vector3f[][] net(float phase) {
    Vector3f[][] net = new Vector3f[PATCHES_AROUND][PATCHES_ACROSS];
    for (int around = 0; around < PATCHES_AROUND; around++) {
      for (int across = 0; across < PATCHES_ACROSS; across++) {
        float u = TAU * around / PATCHES_AROUND;
        float v = TAU * across / PATCHES_ACROSS;
        float tube = 0.84f + 0.17f * sin(5 * u - 2 * phase) + 0.2f * sin(2 * v + 3 * u + phase);
        float radius = 1.95f + tube * cos(v);
        float lift = tube * sin(v) + 0.2f * sin(3 * u + phase);
        net[around][across] = new Vector3f(radius * cos(u), radius * sin(u), lift);
      }
    }
    return net;
  }

  private static float[] patch(Vector3f[][] net, int around, int across) {
    float[] points = new float[3 * ORDER * ORDER];
    for (int point = 0; point < ORDER * ORDER; point++) {
      for (int i = 0; i < ORDER; i++) {
        for (int j = 0; j < ORDER; j++) {
          float weight = FROM_SPLINE[point / ORDER][i] * FROM_SPLINE[point % ORDER][j];
          Vector3f source = net[(around + i) % PATCHES_AROUND][(across + j) % PATCHES_ACROSS];
          points[3 * point] += weight * source.x;
          points[3 * point + 1] += weight * source.y;
          points[3 * point + 2] += weight * source.z;
        }
      }
    }
    return points;
  }

  /** A mirror ball as the camera would see it: each texel is the world along a reflected ray. */
  private static Color paintSphereMap(float s, float t) {
    float x = 2 * s - 1;
    float y = 2 * t - 1;
    float z = sqrt(Math.max(0, 1 - x * x - y * y));
    return desert(new Vector3f(2 * z * x, 2 * z * y, 2 * z * z - 1));
  }

  /** A sunset over dunes. A sharp horizon is what makes a surface read as chrome. */
  private static Color desert(Vector3f ray) {
    float height = ray.y + 0.1f - 0.14f * Noise.clouds(ray.x / 4, ray.z / 4, 8, 3);
    float cloud = ramp(0.52f, 0.75f, Noise.clouds(ray.x / 5, ray.y * 0.7f, 6, 4));
    Color sky =
        Color.along(height, 0xFFF6E0, 0xFFC9B8, 0x9CC8F8, 0x4C8CE8, 0x2450B8, 0x142C78)
            .mix(Color.WHITE, 0.7f * cloud);
    Color sand = Color.along(-height, 0x140C18, 0x5C2C30, 0xC8683C, 0xFFB868, 0xFFE8C0);
    float sun = exp(40 * (ray.dot(new Vector3f(-0.55f, 0.6f, 0.58f)) - 1));
    return sand.mix(sky, ramp(-0.015f, 0.015f, height)).plus(Color.WHITE.times(1.5f * sun));
  }
}
