package dev.softgl.demo.bench.workload;

import static dev.softgl.GL11.*;

import dev.softgl.GL;
import java.util.Random;

/**
 * Draws with thousands of different states, as a long-lived process would have. A JIT compiler that
 * has seen every branch taken may make slower code than one that has seen a single workload.
 */
public final class StateTour implements Workload.Animation {
  private static final int STATES_PER_FRAME = 100;
  private static final int VERTICES_PER_STATE = 12;

  private static final int[] SWITCHES = {
    GL_ALPHA_TEST, GL_BLEND, GL_CLIP_PLANE0, GL_COLOR_MATERIAL, GL_CULL_FACE, GL_DEPTH_TEST,
    GL_FOG, GL_LIGHTING, GL_LIGHT1, GL_NORMALIZE, GL_POLYGON_OFFSET_FILL, GL_SCISSOR_TEST,
    GL_TEXTURE_2D, GL_TEXTURE_GEN_S
  };
  private static final int[] RARE_SWITCHES = {
    GL_COLOR_LOGIC_OP,
    GL_LINE_SMOOTH,
    GL_LINE_STIPPLE,
    GL_POINT_SMOOTH,
    GL_POLYGON_STIPPLE,
    GL_STENCIL_TEST
  };
  private static final int[] MIN_FILTERS = {
    GL_NEAREST,
    GL_LINEAR,
    GL_NEAREST_MIPMAP_NEAREST,
    GL_LINEAR_MIPMAP_NEAREST,
    GL_NEAREST_MIPMAP_LINEAR,
    GL_LINEAR_MIPMAP_LINEAR
  };

  private final GL gl;
  private final Random random = new Random(1);

  /** Sets the tour up in a new context. */
  public StateTour(GL gl, int width, int height) {
    this.gl = gl;
    Props.perspective(gl, (double) width / height, 1, 20);
    Props.glossyLighting(gl);
    Props.texture(gl, 64, GL_LINEAR_MIPMAP_LINEAR, (x, y) -> random.nextInt());
    gl.glClipPlane(GL_CLIP_PLANE0, new double[] {1, 1, 0, 1});
    gl.glScissor(width / 8, height / 8, width / 2, height / 2);
    gl.glPolygonOffset(1, 1);
    gl.glLineStipple(1, (short) 0x0f0f);
  }

  /** Draws with the next hundred states, whatever the moment. */
  @Override
  public void draw(float seconds) {
    gl.glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
    for (int i = 0; i < STATES_PER_FRAME; i++) {
      flip(SWITCHES, 2);
      flip(RARE_SWITCHES, 6);
      chooseGeometryState();
      chooseTextureState();
      chooseFragmentState();
      drawPrimitives();
    }
  }

  private void flip(int[] switches, int oneIn) {
    for (int capability : switches) {
      if (random.nextInt(oneIn) == 0) {
        gl.glEnable(capability);
      } else {
        gl.glDisable(capability);
      }
    }
  }

  private void chooseGeometryState() {
    gl.glShadeModel(anyOf(GL_FLAT, GL_SMOOTH));
    gl.glPolygonMode(GL_FRONT_AND_BACK, anyOf(GL_FILL, GL_FILL, GL_FILL, GL_LINE, GL_POINT));
    gl.glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, random.nextInt(2));
    gl.glLightModeli(GL_LIGHT_MODEL_LOCAL_VIEWER, random.nextInt(2));
    gl.glLightf(GL_LIGHT1, GL_SPOT_CUTOFF, anyOf(60, 180));
    gl.glTexGeni(GL_S, GL_TEXTURE_GEN_MODE, anyOf(GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP));
    gl.glLineWidth(anyOf(1, 1, 3));
    gl.glPointSize(anyOf(1, 1, 5));
  }

  private void chooseTextureState() {
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, anyOf(MIN_FILTERS));
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, anyOf(GL_NEAREST, GL_LINEAR));
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, anyOf(GL_REPEAT, GL_CLAMP));
    gl.glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, anyOf(GL_REPEAT, GL_CLAMP));
    gl.glTexEnvi(
        GL_TEXTURE_ENV,
        GL_TEXTURE_ENV_MODE,
        anyOf(GL_MODULATE, GL_REPLACE, GL_DECAL, GL_BLEND, GL_ADD));
  }

  private void chooseFragmentState() {
    gl.glFogi(GL_FOG_MODE, anyOf(GL_LINEAR, GL_EXP, GL_EXP2));
    gl.glAlphaFunc(random.nextInt(GL_NEVER, GL_ALWAYS + 1), random.nextFloat());
    gl.glDepthFunc(random.nextInt(GL_NEVER, GL_ALWAYS + 1));
    gl.glDepthMask(random.nextBoolean());
    gl.glStencilFunc(random.nextInt(GL_NEVER, GL_ALWAYS + 1), 1, 0xff);
    gl.glStencilOp(GL_KEEP, anyOf(GL_KEEP, GL_DECR), anyOf(GL_INCR, GL_REPLACE, GL_INVERT));
    gl.glBlendFunc(
        anyOf(GL_ONE, GL_ZERO, GL_SRC_ALPHA, GL_DST_COLOR, GL_ONE_MINUS_DST_ALPHA),
        anyOf(GL_ONE, GL_ZERO, GL_SRC_COLOR, GL_ONE_MINUS_SRC_ALPHA, GL_DST_ALPHA));
    gl.glLogicOp(random.nextInt(GL_CLEAR, GL_SET + 1));
    gl.glColorMask(true, random.nextInt(8) > 0, true, true);
  }

  private void drawPrimitives() {
    float x = random.nextFloat(-3, 3);
    float y = random.nextFloat(-2, 2);
    float reach = random.nextFloat(0.05f, 1);
    gl.glBegin(random.nextInt(GL_POINTS, GL_POLYGON + 1));
    for (int i = 0; i < VERTICES_PER_STATE; i++) {
      gl.glColor4f(random.nextFloat(), random.nextFloat(), random.nextFloat(), random.nextFloat());
      gl.glNormal3f(near(0, 1), near(0, 1), near(0, 1));
      gl.glTexCoord2f(near(0, 2), near(0, 2));
      gl.glVertex3f(near(x, reach), near(y, reach), near(-4, reach));
    }
    gl.glEnd();
  }

  private float near(float centre, float reach) {
    return centre + random.nextFloat(-reach, reach);
  }

  private int anyOf(int... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
