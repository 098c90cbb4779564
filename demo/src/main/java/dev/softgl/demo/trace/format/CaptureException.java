package dev.softgl.demo.trace.format;

import java.io.IOException;

/** A capture cannot be played. The message gives the cause, worded to follow the file's name. */
public final class CaptureException extends IOException {
  private static final long serialVersionUID = 1;

  /** Creates the exception from words such as "is empty". */
  public CaptureException(String cause) {
    super(cause);
  }

  /** The capture holds something that apitrace never writes. */
  public static CaptureException damaged(String detail) {
    return new CaptureException("is damaged: " + detail);
  }

  static CaptureException foreign() {
    return new CaptureException("is not an apitrace capture");
  }
}
