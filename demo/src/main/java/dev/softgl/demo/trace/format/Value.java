package dev.softgl.demo.trace.format;

import java.util.List;

/** An argument or a result, with as much detail as a replay needs. */
public sealed interface Value {
  /** This value as an integer or a handle; zero if it is neither. */
  default long integer() {
    return 0;
  }

  /** An integer, boolean, enumerant or bit mask. */
  record Whole(long integer) implements Value {}

  /** A float or a double. */
  record Real(double real) implements Value {}

  /** A pointer whose data is not recorded. */
  record Address(long integer) implements Value {
    /** A null pointer, or an argument that the capture does not record. */
    public static final Address NULL = new Address(0);
  }

  /** Recorded memory. */
  @SuppressWarnings("ArrayRecordComponent") // Blobs are large: never copied, never compared.
  record Blob(byte[] bytes) implements Value {}

  /** An array, or a pointer to one value. */
  record Sequence(List<Value> elements) implements Value {}

  /** A string or a structure. No call that draws takes either. */
  record Skipped() implements Value {}
}
