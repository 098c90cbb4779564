package dev.softgl.swing;

import dev.softgl.Context;
import dev.softgl.GL;
import dev.softgl.RowOrder;
import dev.softgl.core.device.Device;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;

/**
 * A lightweight, opaque Swing component with a softgl context of its own.
 *
 * <pre>{@code
 * GLPanel panel = new GLPanel(gl -> glClear(GL_COLOR_BUFFER_BIT));
 * frame.add(panel);
 * new Timer(16, event -> panel.repaint()).start();
 * }</pre>
 *
 * <p>The context has one pixel for each of the screen's, so on a HiDPI screen it is larger than the
 * component's size. It is made at the first paint and closed when the component leaves its window.
 */
@SuppressWarnings("serial") // A context cannot be serialized, and so neither can its panel.
public final class GLPanel extends JComponent {
  /**
   * What a panel shows. The methods are called on the thread that paints, with the panel's context
   * current, so they may use the given GL or the static methods of {@link dev.softgl.GL11}.
   */
  @FunctionalInterface
  public interface Listener {
    /** Called first for each new context: the place to make textures and display lists. */
    default void init(GL gl) {}

    /**
     * Called before the first frame and whenever the size changes. The size is in the screen's
     * pixels, and the viewport has been set to it.
     */
    default void reshape(GL gl, int width, int height) {}

    /** Called for each paint. */
    void draw(GL gl);

    /** Called before the context is closed. */
    default void dispose(GL gl) {}
  }

  private final Context.Builder options;
  private final Listener listener;
  private @Nullable Context context;

  /** Has the size that the listener was last told of. */
  private @Nullable BufferedImage image;

  /** Makes a panel whose context has the default options. */
  public GLPanel(Listener listener) {
    this(Context.builder(0, 0), listener);
  }

  /** Makes a panel whose context has a builder's options, all but the size. */
  public GLPanel(Context.Builder options, Listener listener) {
    this.options = options;
    this.listener = listener;
    setOpaque(true);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    Graphics2D pixels = (Graphics2D) graphics.create();
    try {
      AffineTransform toScreen = pixels.getTransform();
      double scaleX = scale(Math.hypot(toScreen.getScaleX(), toScreen.getShearY()), getWidth());
      double scaleY = scale(Math.hypot(toScreen.getScaleY(), toScreen.getShearX()), getHeight());
      int width = wholePixels(getWidth() * scaleX);
      int height = wholePixels(getHeight() * scaleY);
      if (width > 0 && height > 0) {
        pixels.scale(1 / scaleX, 1 / scaleY);
        pixels.drawImage(render(width, height), 0, 0, null);
      }
    } finally {
      pixels.dispose();
    }
  }

  @Override
  public void removeNotify() {
    try (Context closing = context) {
      context = null;
      image = null;
      if (closing != null) {
        closing.makeCurrent();
        listener.dispose(closing.gl());
      }
    } finally {
      super.removeNotify();
    }
  }

  private BufferedImage render(int width, int height) {
    Context current = context == null ? open(width, height) : context;
    current.makeCurrent();
    BufferedImage frame = image;
    if (frame == null || frame.getWidth() != width || frame.getHeight() != height) {
      image = null;
      fit(current, width, height);
      listener.reshape(current.gl(), width, height);
      frame = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
      image = frame;
    }
    listener.draw(current.gl());
    current.swapBuffers();
    int[] argb = ((DataBufferInt) frame.getRaster().getDataBuffer()).getData();
    current.readPixels(argb, RowOrder.TOP_FIRST);
    return frame;
  }

  /** If the listener fails, the next paint starts afresh. */
  private Context open(int width, int height) {
    Context opened = options.build();
    try {
      opened.makeCurrent();
      fit(opened, width, height);
      opened.gl().glScissor(0, 0, width, height);
      listener.init(opened.gl());
    } catch (RuntimeException | Error failure) {
      opened.close();
      throw failure;
    }
    context = opened;
    return opened;
  }

  private static void fit(Context context, int width, int height) {
    context.resize(width, height);
    context.gl().glViewport(0, 0, width, height);
  }

  /** A component that is too large for a context is drawn coarser, and stretched. */
  private static double scale(double screenScale, int length) {
    return Math.min(screenScale, (double) Device.MAX_SIZE / length);
  }

  /** Covers a last, partial pixel too, but not one that is only an error of rounding. */
  private static int wholePixels(double length) {
    return (int) Math.ceil(length - 1e-6);
  }
}
