package dev.softgl.core.geometry;

import static dev.softgl.GL14.*;
import static org.junit.jupiter.api.Assertions.*;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * Lighting state, and the cases of the equation that {@link LightingEquationTest} does not reach.
 */
class LightingTest extends GeometryTest {

  @BeforeEach
  void turnOnTheLight() {
    glEnable(GL_LIGHTING);
    glEnable(GL_LIGHT0);
  }

  private static float red() {
    return Token.point(0, 0, 0, 1).color()[0];
  }

  private static float[] material(int face, int name) {
    float[] values = new float[4];
    glGetMaterialfv(face, name, values);
    return values;
  }

  private static float[] light(int name) {
    float[] values = new float[4];
    glGetLightfv(GL_LIGHT1, name, values);
    return values;
  }

  @Test
  void theDefaultsGiveAmbientPlusDiffuse() {
    assertEquals(0.2 * 0.2 + 0.8, red(), 1e-6);
  }

  @Test
  void normalsAreScaledByTheInverseUnlessRescaledOrNormalized() {
    glScalef(4, 4, 4);
    glNormal3f(0, 0, 0.5f);
    assertEquals(0.04 + 0.8 * 0.125, red(), 1e-6);
    glEnable(GL_RESCALE_NORMAL);
    assertEquals(0.04 + 0.8 * 0.5, red(), 1e-6);
    glEnable(GL_NORMALIZE);
    assertEquals(0.04 + 0.8, red(), 1e-6);
    glNormal3f(0, 0, 0);
    assertEquals(0.04, red(), 1e-6);
  }

  @Test
  void extremeScalesKeepTheirNormalsAndClipPlanes() {
    glEnable(GL_NORMALIZE);
    glNormal3f(0.6f, 0, 0.8f);
    for (float scale : new float[] {1e-14f, 1e14f}) {
      glLoadIdentity();
      glRotatef(90, 0, 1, 0);
      glScalef(-scale, scale, scale);
      assertEquals(0.04 + 0.8 * 0.6, red(), 1e-5);
      double[] plane = {0, scale, 0, 0.5};
      glClipPlane(GL_CLIP_PLANE0, plane);
      glGetClipPlane(GL_CLIP_PLANE0, plane);
      assertArrayEquals(new double[] {0, 1, 0, 0.5}, plane, 1e-6);
    }
  }

  @Test
  void positionAndDirectionAreKeptInEyeSpace() {
    glTranslatef(1, 2, 3);
    glRotatef(90, 0, 0, 1);
    glLightfv(GL_LIGHT1, GL_POSITION, new float[] {1, 0, 0, 2});
    glLightiv(GL_LIGHT1, GL_SPOT_DIRECTION, new int[] {3, 0, 0, 0});
    assertArrayEquals(new float[] {2, 5, 6, 2}, light(GL_POSITION), 1e-6f);
    assertArrayEquals(new float[] {0, 3, 0, 0}, light(GL_SPOT_DIRECTION), 1e-6f);
  }

  @Test
  void integerColorsAreMappedLinearly() {
    glLightiv(GL_LIGHT1, GL_DIFFUSE, new int[] {Integer.MAX_VALUE, 1 << 30, Integer.MIN_VALUE, 0});
    assertArrayEquals(new float[] {1, 0.5f, -1, 0}, light(GL_DIFFUSE), 1e-6f);
    int[] values = new int[4];
    glGetLightiv(GL_LIGHT1, GL_DIFFUSE, values);
    assertEquals(Integer.MAX_VALUE, values[0]);
    glMateriali(GL_BACK, GL_SHININESS, 17);
    glGetMaterialiv(GL_BACK, GL_SHININESS, values);
    assertEquals(17, values[0]);
  }

  @Test
  void aBackFaceUsesTheBackMaterialOnlyWhenTwoSided() {
    glMaterialfv(GL_BACK, GL_DIFFUSE, new float[] {0.5f, 0, 0, 0.25f});
    glNormal3f(0, 0, -1);
    Runnable clockwise = () -> shape(GL_TRIANGLES, 0, 0, 0, 1, 1, 0);
    float[] front = {0.04f, 0.04f, 0.04f, 1};
    assertArrayEquals(front, Token.of(clockwise).get(0).corner(0).color(), 1e-6f);
    glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, GL_TRUE);
    float[] back = {0.54f, 0.04f, 0.04f, 0.25f};
    assertArrayEquals(back, Token.of(clockwise).get(0).corner(0).color(), 1e-6f);
    assertArrayEquals(front, Token.point(0, 0, 0, 1).color(), 1e-6f);
  }

  @Test
  void aMaterialChangesBetweenTheVerticesOfABlock() {
    Runnable line =
        () -> {
          glBegin(GL_LINES);
          glVertex2f(0, 0);
          glMaterialfv(GL_FRONT, GL_AMBIENT_AND_DIFFUSE, new float[] {0.5f, 0, 0, 1});
          glVertex2f(1, 0);
          glEnd();
        };
    Token token = Token.of(line).get(0);
    assertEquals(0.84, token.corner(0).color()[0], 1e-6);
    assertEquals(0.6, token.corner(1).color()[0], 1e-6);
  }

  @Test
  void aTrackedMaterialFollowsTheColorAndKeepsItsLastValue() {
    glColor4f(0.5f, 0, 0, 1);
    glColorMaterial(GL_FRONT, GL_EMISSION);
    glEnable(GL_COLOR_MATERIAL);
    assertEquals(0.5f, material(GL_FRONT, GL_EMISSION)[0]);
    glColor3f(0.125f, 0, 0);
    glMaterialfv(GL_FRONT, GL_EMISSION, new float[] {1, 1, 1, 1});
    assertEquals(0.965, red(), 1e-6);
    glDisable(GL_COLOR_MATERIAL);
    glColor3f(1, 1, 1);
    assertEquals(0.125f, material(GL_FRONT, GL_EMISSION)[0]);
    assertEquals(0, material(GL_BACK, GL_EMISSION)[0]);
  }

  @Test
  void aSeparateHighlightIsAddedAfterTexturing() {
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 1, 0, GL_RGB, GL_FLOAT, new float[3]);
    glEnable(GL_TEXTURE_2D);
    glMaterialfv(GL_FRONT, GL_SPECULAR, new float[] {0, 0.2f, 0, 1});
    assertEquals(0xFF000000, picture(() -> glRectf(-1, -1, 1, 1))[0]);
    glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_SEPARATE_SPECULAR_COLOR);
    assertEquals(0xFF003300, picture(() -> glRectf(-1, -1, 1, 1))[0]);
    glDisable(GL_LIGHTING);
    assertEquals(0xFF000000, picture(() -> glRectf(-1, -1, 1, 1))[0]);
  }

  @Test
  void badParametersAreRefused() {
    assertError(GL_INVALID_ENUM, () -> glLightf(GL_LIGHT0 + 8, GL_SPOT_EXPONENT, 1));
    assertError(GL_INVALID_ENUM, () -> glLightf(GL_LIGHT0, GL_DIFFUSE, 1));
    assertError(GL_INVALID_VALUE, () -> glLightf(GL_LIGHT0, GL_SPOT_EXPONENT, 129));
    assertError(GL_INVALID_VALUE, () -> glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 91));
    assertError(GL_INVALID_VALUE, () -> glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, Float.NaN));
    assertError(GL_INVALID_VALUE, () -> glLightf(GL_LIGHT0, GL_LINEAR_ATTENUATION, -1));
    assertError(GL_INVALID_ENUM, () -> glLightModelf(GL_LIGHT_MODEL_AMBIENT, 1));
    assertError(GL_INVALID_ENUM, () -> glLightModeli(GL_LIGHT_MODEL_COLOR_CONTROL, GL_FLAT));
    assertError(GL_INVALID_ENUM, () -> glMaterialf(GL_LEFT, GL_SHININESS, 1));
    assertError(GL_INVALID_ENUM, () -> glMaterialf(GL_FRONT, GL_DIFFUSE, 1));
    assertError(GL_INVALID_VALUE, () -> glMaterialf(GL_FRONT, GL_SHININESS, -1));
    assertError(GL_INVALID_ENUM, () -> material(GL_FRONT_AND_BACK, GL_DIFFUSE));
    assertError(GL_INVALID_ENUM, () -> material(GL_FRONT, GL_AMBIENT_AND_DIFFUSE));
    assertError(GL_INVALID_ENUM, () -> glColorMaterial(GL_FRONT, GL_SHININESS));
    assertEquals(0.84, red(), 1e-6);
  }
}
