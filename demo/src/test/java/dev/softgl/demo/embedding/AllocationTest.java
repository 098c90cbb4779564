package dev.softgl.demo.embedding;

import static dev.softgl.GL11.*;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.softgl.Context;
import dev.softgl.Kernels;
import dev.softgl.RowOrder;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.junit.jupiter.api.Test;

/** A steady frame makes no garbage, whichever forms of the calls it uses. */
class AllocationTest {
  private static final int SIZE = 8;
  private static final int FRAMES = 1000;

  private final float[] floats = new float[SIZE * SIZE];
  private final int[] ints = new int[SIZE * SIZE];
  private final ByteBuffer bytes = ByteBuffer.allocateDirect(4 * SIZE * SIZE);
  private final FloatBuffer vertices = FloatBuffer.wrap(new float[] {0, 0, 1, 0, 0, 1});
  private final ByteBuffer indices = ByteBuffer.wrap(new byte[] {0, 1, 2});

  @Test
  void callsAndReadingPixelsAllocateNothing() {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    try (Context context = Context.builder(SIZE, SIZE).threads(1).kernels(Kernels.PLAIN).build()) {
      context.makeCurrent();
      glNewList(1000, GL_COMPILE);
      glMaterialfv(GL_FRONT, GL_DIFFUSE, floats);
      glRectf(-1, -1, 0, 0);
      glEndList();
      drawFrames(context);
      long before = threads.getCurrentThreadAllocatedBytes();
      drawFrames(context);
      long allocated = threads.getCurrentThreadAllocatedBytes() - before;
      // One object a frame would be 16 times this. The JVM itself may allocate a little.
      assertTrue(allocated < FRAMES, allocated + " bytes");
      assertEquals(GL_NO_ERROR, glGetError());
    }
  }

  private void drawFrames(Context context) {
    for (int frame = 0; frame < FRAMES; frame++) {
      context.makeCurrent();
      glClear(GL_COLOR_BUFFER_BIT);
      glPushAttrib(GL_ALL_ATTRIB_BITS);
      glEnable(GL_BLEND);
      glBindTexture(GL_TEXTURE_2D, 1000);
      glGetFloatv(GL_MODELVIEW_MATRIX, floats);
      glLoadMatrixf(floats);
      glLightfv(GL_LIGHT0, GL_DIFFUSE, floats);
      glColor4ubv(bytes);
      glCallList(1000);
      glEnableClientState(GL_VERTEX_ARRAY);
      glVertexPointer(2, GL_FLOAT, 0, vertices);
      glDrawElements(GL_TRIANGLES, indices);
      glPopAttrib();
      context.swapBuffers();
      context.readPixels(ints, RowOrder.TOP_FIRST);
      context.readPixels(bytes, RowOrder.BOTTOM_FIRST);
      context.readDepths(floats, RowOrder.TOP_FIRST);
    }
  }
}
