package dev.softgl;

/** A GL error in a strict context, or too little memory for a context's buffers. */
public final class GLException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The error's enum. */
  private final int code;

  GLException(int code, String message) {
    super(message);
    this.code = code;
  }

  /** Returns the error as {@code glGetError} gives it, such as {@code GL_INVALID_ENUM}. */
  public int code() {
    return code;
  }
}
