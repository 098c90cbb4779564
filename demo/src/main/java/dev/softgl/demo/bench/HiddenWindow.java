package dev.softgl.demo.bench;

import static org.lwjgl.sdl.SDLError.SDL_GetError;
import static org.lwjgl.sdl.SDLInit.SDL_INIT_VIDEO;
import static org.lwjgl.sdl.SDLInit.SDL_InitSubSystem;
import static org.lwjgl.sdl.SDLVideo.*;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.softgl.demo.window.DriverFormat;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/**
 * A context of the machine's own OpenGL driver in a window that is never shown. Like softgl's, it
 * has RGBA8, 24 bits of depth and 8 of stencil. It is double-buffered and draws to the back buffer.
 */
public final class HiddenWindow implements AutoCloseable {
  private final long window;
  private final long context;
  private final GLCapabilities capabilities;

  private HiddenWindow(long window, long context) {
    this.window = window;
    this.context = context;
    capabilities = GL.createCapabilities();
  }

  /**
   * Opens a window, and makes its context current for LWJGL.
   *
   * @param accumulation whether to ask for an accumulation buffer
   * @throws IllegalStateException if there is no display or no driver
   */
  public static HiddenWindow open(int width, int height, boolean accumulation) {
    if (!SDL_InitSubSystem(SDL_INIT_VIDEO)) {
      throw failure();
    }
    DriverFormat.choose(accumulation ? 16 : 0);
    long window = SDL_CreateWindow("softgl", width, height, SDL_WINDOW_OPENGL | SDL_WINDOW_HIDDEN);
    if (window == NULL) {
      throw failure();
    }
    long context = SDL_GL_CreateContext(window);
    if (context == NULL) {
      IllegalStateException failure = failure();
      SDL_DestroyWindow(window);
      throw failure;
    }
    return new HiddenWindow(window, context);
  }

  /** Makes this window's context current for LWJGL on the calling thread. */
  public void makeCurrent() {
    if (!SDL_GL_MakeCurrent(window, context)) {
      throw failure();
    }
    GL.setCapabilities(capabilities);
  }

  @Override
  public void close() {
    GL.setCapabilities(null);
    SDL_GL_DestroyContext(context);
    SDL_DestroyWindow(window);
  }

  private static IllegalStateException failure() {
    return new IllegalStateException("cannot open a native OpenGL context: " + SDL_GetError());
  }
}
