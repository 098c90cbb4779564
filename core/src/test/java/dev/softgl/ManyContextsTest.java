package dev.softgl;

import static dev.softgl.GL11.*;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class ManyContextsTest {
  private static final int CONTEXTS = 16;
  private static final int SIZE = 200;

  @Test
  void sixteenContextsOnSixteenThreadsDrawWhatEachDoesAlone() throws Exception {
    assertSameAsAlone(Context.builder(SIZE, SIZE).threads(4));
  }

  @Test
  void soDoContextsThatShare() throws Exception {
    try (Context first = Context.create(1, 1)) {
      assertSameAsAlone(Context.builder(SIZE, SIZE).threads(4).shareWith(first));
    }
  }

  @Test
  void anInterruptedCallerGetsItsPictureAndKeepsItsFlag() {
    int[] expected = draw(Context.builder(SIZE, SIZE).threads(1), 1);
    Thread.currentThread().interrupt();
    int[] actual = draw(Context.builder(SIZE, SIZE).threads(4), 1);
    assertTrue(Thread.interrupted());
    assertArrayEquals(expected, actual);
  }

  private static void assertSameAsAlone(Context.Builder builder) throws Exception {
    CyclicBarrier start = new CyclicBarrier(CONTEXTS);
    List<Callable<int[]>> tasks = new ArrayList<>();
    for (int i = 0; i < CONTEXTS; i++) {
      int seed = i;
      tasks.add(
          () -> {
            start.await();
            return draw(builder, seed);
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(CONTEXTS);
    try {
      List<Future<int[]>> pictures = threads.invokeAll(tasks);
      for (int i = 0; i < CONTEXTS; i++) {
        assertArrayEquals(draw(Context.builder(SIZE, SIZE).threads(1), i), pictures.get(i).get());
      }
    } finally {
      threads.shutdown();
    }
  }

  /** Blends textured triangles from lists, so that any lost or reordered work shows. */
  private static int[] draw(Context.Builder builder, int seed) {
    Random random = new Random(seed);
    try (Context context = builder.build()) {
      context.makeCurrent();
      glEnable(GL_BLEND);
      glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
      glEnable(GL_TEXTURE_2D);
      for (int round = 0; round < 10; round++) {
        glBindTexture(GL_TEXTURE_2D, glGenTextures());
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        int[] texels = random.ints(16).toArray();
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        int list = glGenLists(1);
        glNewList(list, GL_COMPILE);
        glBegin(GL_TRIANGLES);
        for (int vertex = 0; vertex < 90; vertex++) {
          glColor4f(random.nextFloat(), random.nextFloat(), random.nextFloat(), 0.3f);
          glTexCoord2f(random.nextFloat(), random.nextFloat());
          glVertex2f(random.nextFloat(-1, 1), random.nextFloat(-1, 1));
        }
        glEnd();
        glEndList();
        glCallList(list);
      }
      int[] pixels = new int[SIZE * SIZE];
      context.readPixels(pixels, RowOrder.TOP_FIRST);
      assertTrue(pixels[SIZE * SIZE / 2 + SIZE / 2] != 0);
      return pixels;
    }
  }
}
