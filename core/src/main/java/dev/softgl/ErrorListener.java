package dev.softgl;

/**
 * Hears of each GL error, on the calling thread and before the faulty call returns. The errors in a
 * display list, up to 100, come when the outermost list has run to its end.
 */
@FunctionalInterface
public interface ErrorListener {
  /**
   * Takes an error. What this throws comes out of the faulty call.
   *
   * @param code what {@code glGetError} would return for it, such as {@code GL_INVALID_ENUM}
   * @param message the name of the call, and what was wrong with it
   */
  void onError(int code, String message);
}
