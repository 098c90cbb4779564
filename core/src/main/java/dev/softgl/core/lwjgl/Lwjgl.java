package dev.softgl.core.lwjgl;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** Finds the static methods of the LWJGL 3 that the application brings. */
public final class Lwjgl {
  private static final String PACKAGE = "org.lwjgl.opengl.";

  private Lwjgl() {}

  /**
   * Has LWJGL load the functions of the thread's native context, unless it has done so.
   *
   * @throws RuntimeException or a {@link LinkageError}, if there is no LWJGL or no current context
   */
  public static void loadFunctions() {
    try {
      Class<?> gl = load("GL");
      try {
        call(gl, "getCapabilities", load("GLCapabilities"));
      } catch (IllegalStateException notLoadedYet) {
        call(gl, "createCapabilities", load("GLCapabilities"));
      }
    } catch (Throwable failure) {
      throw unchecked(failure);
    }
  }

  public static MethodHandle find(
      String className, String method, Class<?> result, Class<?>... parameters) {
    try {
      return MethodHandles.publicLookup()
          .findStatic(load(className), method, MethodType.methodType(result, parameters));
    } catch (ReflectiveOperationException missing) {
      // Another version of LWJGL may lack a method. Only a call of that one is to fail.
      String message = "LWJGL has no such " + className + "." + method;
      MethodHandle thrower =
          MethodHandles.throwException(result, UnsupportedOperationException.class)
              .bindTo(new UnsupportedOperationException(message, missing));
      return MethodHandles.dropArguments(thrower, 0, parameters);
    }
  }

  /** Returns an exception to throw for a failure, unless it can throw the failure itself. */
  public static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    return failure instanceof RuntimeException exception
        ? exception
        : new IllegalStateException("cannot use LWJGL: " + failure, failure);
  }

  private static void call(Class<?> owner, String method, Class<?> result) throws Throwable {
    MethodHandles.publicLookup().findStatic(owner, method, MethodType.methodType(result)).invoke();
  }

  private static Class<?> load(String className) throws ClassNotFoundException {
    try {
      return Class.forName(PACKAGE + className);
    } catch (ClassNotFoundException notBesideUs) {
      ClassLoader application = Thread.currentThread().getContextClassLoader();
      return Class.forName(PACKAGE + className, true, application);
    }
  }
}
