package dev.softgl.demo.scene;

import static dev.softgl.GL12.*;

import dev.softgl.demo.picture.Picture;
import java.nio.file.Path;
import java.util.List;

/** The pictures of a scene that the tests compare. */
final class Shots {
  static final int WIDTH = 640;
  static final int HEIGHT = 480;
  static final double SECONDS = 3.7;

  /** A reference is this many times smaller each way, which averages rounding away. */
  static final int SHRINK = 4;

  private Shots() {}

  static List<String> names() {
    return Catalog.all().stream().map(Catalog.Entry::name).toList();
  }

  static Scene load(String name) {
    return Catalog.find(name).orElseThrow().load();
  }

  static Path reference(String name) {
    return Path.of("src/test/resources/scenes", name + ".png");
  }

  /** Draws with the current GL, and reads back through it. */
  static Picture take(Scene scene, double seconds, View view) {
    scene.draw(seconds, WIDTH, HEIGHT, view);
    int[] bottomFirst = new int[WIDTH * HEIGHT];
    glReadPixels(0, 0, WIDTH, HEIGHT, GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, bottomFirst);
    int[] argb = new int[bottomFirst.length];
    for (int y = 0; y < HEIGHT; y++) {
      System.arraycopy(bottomFirst, y * WIDTH, argb, (HEIGHT - 1 - y) * WIDTH, WIDTH);
    }
    return new Picture(WIDTH, HEIGHT, argb);
  }
}
