package dev.softgl.demo.bench.workload;

import static dev.softgl.GL11.*;

import dev.softgl.GL;
import java.util.Random;

/**
 * 4,000 blended, alpha-tested sprites of 16 to 48 pixels. Each has another texture than the one
 * before, and one in four is additive, as in a game that does not sort by state.
 */
final class Sprites implements Workload.Animation {
  private static final int SPRITES = 4000;
  private static final int TEXTURES = 7;
  private static final int TEXTURE_SIDE = 32;

  private final GL gl;
  private final int[] textures = new int[TEXTURES];
  private final Sprite[] sprites;

  Sprites(GL gl, int width, int height, int load) {
    this.gl = gl;
    for (int i = 0; i < TEXTURES; i++) {
      int petals = 3 + i;
      textures[i] = Props.texture(gl, TEXTURE_SIDE, GL_LINEAR, (x, y) -> flower(x, y, petals));
    }
    Random random = new Random(1);
    sprites = new Sprite[SPRITES * load];
    for (int i = 0; i < sprites.length; i++) {
      sprites[i] =
          new Sprite(
              random.nextFloat(width),
              random.nextFloat(height),
              random.nextFloat(8, 24),
              random.nextFloat(-60, 60),
              random.nextFloat(0.4f, 1));
    }
    Props.pixelProjection(gl, width, height);
    gl.glEnable(GL_TEXTURE_2D);
    gl.glEnable(GL_BLEND);
    gl.glEnable(GL_ALPHA_TEST);
    gl.glAlphaFunc(GL_GREATER, 0.05f);
    gl.glClearColor(0.05f, 0.05f, 0.15f, 1);
  }

  @Override
  public void draw(float seconds) {
    gl.glClear(GL_COLOR_BUFFER_BIT);
    for (int i = 0; i < sprites.length; i++) {
      Sprite sprite = sprites[i];
      float x = sprite.x + sprite.speed * seconds;
      gl.glBindTexture(GL_TEXTURE_2D, textures[i % TEXTURES]);
      gl.glBlendFunc(GL_SRC_ALPHA, i % 4 == 0 ? GL_ONE : GL_ONE_MINUS_SRC_ALPHA);
      gl.glColor4f(sprite.tint, 1, 1.4f - sprite.tint, 0.9f);
      gl.glBegin(GL_QUADS);
      gl.glTexCoord2f(0, 0);
      gl.glVertex2f(x - sprite.radius, sprite.y - sprite.radius);
      gl.glTexCoord2f(1, 0);
      gl.glVertex2f(x + sprite.radius, sprite.y - sprite.radius);
      gl.glTexCoord2f(1, 1);
      gl.glVertex2f(x + sprite.radius, sprite.y + sprite.radius);
      gl.glTexCoord2f(0, 1);
      gl.glVertex2f(x - sprite.radius, sprite.y + sprite.radius);
      gl.glEnd();
    }
  }

  private static int flower(int column, int row, int petals) {
    double x = (2.0 * column + 1) / TEXTURE_SIDE - 1;
    double y = (2.0 * row + 1) / TEXTURE_SIDE - 1;
    double radius = Math.sqrt(x * x + y * y);
    double outline = 0.8 + 0.15 * StrictMath.cos(petals * StrictMath.atan2(y, x));
    return Props.rgba(
        1, 1 - radius * petals / 10, Props.wave(petals / 7.0), 4 * (outline - radius));
  }

  private record Sprite(float x, float y, float radius, float speed, float tint) {}
}
