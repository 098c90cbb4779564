package dev.softgl.core.base;

import static dev.softgl.core.base.Enums.GL_NO_ERROR;

import org.jspecify.annotations.Nullable;

/** Keeps the first error until it is read (section 2.5), and tells a listener of every one. */
public final class ErrorFlag {
  /** Hears of errors as they happen. */
  public interface Listener {
    void onError(int code, String message);
  }

  private int code = GL_NO_ERROR;
  private @Nullable Listener listener;
  private boolean notifying;

  public void setListener(@Nullable Listener listener) {
    this.listener = listener;
  }

  public void raise(int error, String call, @Nullable String problem) {
    if (code == GL_NO_ERROR) {
      code = error;
    }
    // A listener that makes a GL mistake of its own must not call itself without end.
    if (listener != null && !notifying) {
      notifying = true;
      try {
        listener.onError(error, call + ": " + problem);
      } finally {
        notifying = false;
      }
    }
  }

  /** Returns the flag and clears it. */
  public int take() {
    int error = code;
    code = GL_NO_ERROR;
    return error;
  }
}
