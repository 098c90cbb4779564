package dev.softgl.demo.bench;

import static org.lwjgl.sdl.SDLError.SDL_GetError;
import static org.lwjgl.sdl.SDLInit.SDL_INIT_VIDEO;
import static org.lwjgl.sdl.SDLInit.SDL_InitSubSystem;
import static org.lwjgl.sdl.SDLVideo.*;

import dev.softgl.demo.window.DriverContext;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * A context of the machine's own OpenGL driver in a window that is never shown. Like softgl's, it
 * has RGBA8, 24 bits of depth and 8 of stencil. It is double-buffered and draws to the back buffer.
 */
public final class HiddenWindow implements AutoCloseable {
  private final DriverContext driver;
  private final GLCapabilities capabilities = GL.createCapabilities();

  private HiddenWindow(DriverContext driver) {
    this.driver = driver;
  }

  /**
   * Opens a window, and makes its context current for LWJGL.
   *
   * @throws IllegalStateException if there is no display or no driver
   */
  public static HiddenWindow open(int width, int height) {
    if (!SDL_InitSubSystem(SDL_INIT_VIDEO)) {
      throw new IllegalStateException(
          "a native OpenGL context needs a display (" + SDL_GetError() + "); try xvfb-run -a");
    }
    long flags = SDL_WINDOW_OPENGL | SDL_WINDOW_HIDDEN;
    return new HiddenWindow(
        DriverContext.open(() -> SDL_CreateWindow("softgl", width, height, flags)));
  }

  /** Makes this window's context current for LWJGL on the calling thread. */
  public void makeCurrent() {
    driver.makeCurrent();
    GL.setCapabilities(capabilities);
  }

  @Override
  public void close() {
    GL.setCapabilities(null);
    driver.destroy();
  }
}
