package example;

import static dev.softgl.GL11.*;

import dev.softgl.Context;
import dev.softgl.Renderer;
import dev.softgl.RowOrder;
import java.io.IOException;
import java.nio.file.Path;

/** Falls back from a driver that is not there, draws, and writes the PNG that it is told to. */
public final class Main {
  private static final int SIZE = 64;

  private Main() {}

  public static void main(String[] arguments) throws IOException {
    try (Renderer renderer = Renderer.open(() -> () -> {}, Context.builder(SIZE, SIZE))) {
      glRotatef(45, 0, 0, 1);
      glColor3f(1, 0, 0);
      glRectf(-0.5f, -0.5f, 0.5f, 0.5f);

      Context context = renderer.softwareContext().orElseThrow();
      int[] pixels = new int[SIZE * SIZE];
      context.readPixels(pixels, RowOrder.TOP_FIRST);
      if (pixels[0] != 0 || pixels[SIZE * SIZE / 2 + SIZE / 2] != 0xFFFF0000) {
        throw new AssertionError("the picture is wrong");
      }
      context.writePng(Path.of(arguments[0]));
      System.out.println(context.describeKernels());
    }
  }
}
