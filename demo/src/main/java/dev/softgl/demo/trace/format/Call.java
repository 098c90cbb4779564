package dev.softgl.demo.trace.format;

import java.util.Arrays;

/** One recorded call of a function. */
public final class Call {
  private final long number;
  private final String function;
  private final Value[] arguments;
  Value result = Value.Address.NULL;
  long thread;
  boolean fake;

  Call(long number, String function, int argumentCount, long thread) {
    this.number = number;
    this.function = function;
    this.arguments = new Value[argumentCount];
    this.thread = thread;
    Arrays.fill(arguments, Value.Address.NULL);
  }

  /** The call's place in the capture, from 0, as {@code apitrace dump} prints it. */
  public long number() {
    return number;
  }

  /** The function's name, which is the capture's own text and may hold any character. */
  public String function() {
    return function;
  }

  /** How many parameters the function has. */
  public int argumentCount() {
    return arguments.length;
  }

  /** Returns an argument that the function is known to have. */
  public Value argument(int index) throws CaptureException {
    if (index >= arguments.length) {
      throw damaged("has too few arguments");
    }
    return arguments[index];
  }

  void setArgument(long index, Value value) throws CaptureException {
    if (index < 0 || index >= arguments.length) {
      throw damaged("has more arguments than its function");
    }
    arguments[(int) index] = value;
  }

  /** What the function returned. */
  public Value result() {
    return result;
  }

  /** The number of the thread that made the call. */
  public long thread() {
    return thread;
  }

  /** Whether the tracer added this call, to record what the program did by other means. */
  public boolean isFake() {
    return fake;
  }

  /** Describes a fault of this call, from words such as "has too few arguments". */
  public CaptureException damaged(String fault) {
    return CaptureException.damaged(this + " " + fault);
  }

  @Override
  public String toString() {
    return "call " + number + " (" + function + ")";
  }
}
