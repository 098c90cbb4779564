package dev.softgl;

import org.jspecify.annotations.Nullable;

/** Each thread's current GL, which every static GL method looks up. */
final class CurrentGL {
  private static final ThreadLocal<Slot> SLOTS = new ThreadLocal<>();

  /**
   * The slot of the last thread to make a GL current, which so finds it without the thread-local. A
   * thread that reads a stale value sees that it is another's, so this need not be volatile.
   */
  private static Slot latest = new Slot(null);

  private CurrentGL() {}

  /** Where a thread's current GL is kept. */
  static final class Slot {
    private final @Nullable Thread thread;
    private @Nullable GL gl;
    private String whyEmpty = "no GL context is current on this thread; call makeCurrent() first";

    private Slot(@Nullable Thread thread) {
      this.thread = thread;
    }

    /** Empties this if it holds a GL, after which calls on its thread fail with the reason. */
    synchronized void vacate(GL holder, String reason) {
      if (gl == holder) {
        gl = null;
        whyEmpty = reason;
      }
    }

    /** Returns the GL that this held. */
    synchronized @Nullable GL fill(GL next) {
      GL previous = gl;
      gl = next;
      latest = this;
      return previous;
    }
  }

  static GL get() {
    Slot slot = latest;
    if (slot.thread != Thread.currentThread()) {
      slot = slot();
    }
    GL gl = slot.gl;
    if (gl == null) {
      throw new IllegalStateException(slot.whyEmpty);
    }
    return gl;
  }

  /** The calling thread's slot. */
  static Slot slot() {
    Slot slot = SLOTS.get();
    if (slot == null) {
      slot = new Slot(Thread.currentThread());
      SLOTS.set(slot);
    }
    return slot;
  }
}
