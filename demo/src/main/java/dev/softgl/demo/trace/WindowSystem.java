package dev.softgl.demo.trace;

import dev.softgl.demo.trace.format.Call;
import dev.softgl.demo.trace.format.CaptureException;
import dev.softgl.demo.trace.format.Value;
import org.jspecify.annotations.Nullable;

/** What the calls of GLX, WGL, EGL and CGL do to a program's contexts. */
final class WindowSystem<C extends Canvas<C>> {
  private static final Value GLX_DOUBLEBUFFER = new Value.Whole(5);

  private final Contexts<C> contexts;
  private boolean choseFormat;
  private boolean askedForBackBuffer;

  WindowSystem(Contexts<C> contexts) {
    this.contexts = contexts;
  }

  /** Whether a function belongs to OpenGL itself. */
  static boolean isOpenGl(String function) {
    return function.startsWith("gl") && !function.startsWith("glX");
  }

  /** Whether a function fills display lists with a font of the system, which is not recorded. */
  static boolean usesSystemFont(String function) {
    return function.equals("glXUseXFont") || function.startsWith("wglUseFont");
  }

  /** Whether the program has chosen GLX formats, and never mentioned a back buffer. */
  boolean choseSingleBuffer() {
    return choseFormat && !askedForBackBuffer;
  }

  /** Carries a call out, and returns the context whose frame it shows, if it does so. */
  @Nullable RecordedContext<C> run(Call call) throws CaptureException {
    switch (call.function()) {
      case "glXSwapBuffers",
          "glXSwapBuffersMscOML",
          "eglSwapBuffers",
          "eglSwapBuffersWithDamageEXT",
          "eglSwapBuffersWithDamageKHR" -> {
        return contexts.shownBy(call.thread(), handle(call, 1));
      }
      case "wglSwapBuffers", "wglSwapLayerBuffers", "SwapBuffers", "CGLFlushDrawable" -> {
        return contexts.shownBy(call.thread(), handle(call, 0));
      }
      default -> {
        manageContexts(call);
        return null;
      }
    }
  }

  private void manageContexts(Call call) throws CaptureException {
    long result = call.result().integer();
    switch (call.function()) {
      case "glXChooseVisual", "glXChooseFBConfig" -> noteFormat(call);
      case "wglCreateContext", "wglCreateLayerContext" -> contexts.create(result, 0);
      case "wglCreateContextAttribsARB" -> contexts.create(result, handle(call, 1));
      case "glXCreateContext", "glXCreateContextAttribsARB", "eglCreateContext" ->
          contexts.create(result, handle(call, 2));
      case "glXCreateNewContext", "glXCreateContextWithConfigSGIX" ->
          contexts.create(result, handle(call, 3));
      case "CGLCreateContext" -> contexts.create(pointee(call.argument(2)), handle(call, 1));
      case "wglShareLists" -> {
        if (succeeded(call)) {
          contexts.share(handle(call, 0), handle(call, 1));
        }
      }

      case "wglMakeCurrent" -> makeCurrent(call, 0, 1);
      case "wglMakeContextCurrentARB", "wglMakeContextCurrentEXT" -> makeCurrent(call, 0, 2);
      case "glXMakeCurrent" -> makeCurrent(call, 1, 2);
      case "glXMakeContextCurrent", "glXMakeCurrentReadSGI", "eglMakeCurrent" ->
          makeCurrent(call, 1, 3);
      // CGL names a drawable by its context, and returns an error code.
      case "CGLSetCurrentContext" -> {
        if (result == 0) {
          contexts.makeCurrent(call.thread(), handle(call, 0), handle(call, 0));
        }
      }
      case "eglReleaseThread" -> contexts.makeCurrent(call.thread(), 0, 0);

      case "CGLRetainContext" -> contexts.retain(handle(call, 0));
      case "wglDeleteContext", "CGLDestroyContext", "CGLReleaseContext" ->
          contexts.release(handle(call, 0));
      case "glXDestroyContext", "eglDestroyContext" -> contexts.release(handle(call, 1));
      default -> {
        // The rest describe formats, ask questions or set the pace; none changes a pixel.
      }
    }
  }

  private void noteFormat(Call call) throws CaptureException {
    if (call.argumentCount() > 2 && call.argument(2) instanceof Value.Sequence attributes) {
      choseFormat = true;
      askedForBackBuffer |= attributes.elements().contains(GLX_DOUBLEBUFFER);
    }
  }

  private void makeCurrent(Call call, int drawable, int context) throws CaptureException {
    if (succeeded(call)) {
      contexts.makeCurrent(call.thread(), handle(call, drawable), handle(call, context));
    }
  }

  private static boolean succeeded(Call call) {
    return !call.result().equals(new Value.Whole(0));
  }

  private static long handle(Call call, int argument) throws CaptureException {
    return call.argument(argument).integer();
  }

  private static long pointee(Value pointer) {
    return pointer instanceof Value.Sequence target && !target.elements().isEmpty()
        ? target.elements().get(0).integer()
        : 0;
  }
}
