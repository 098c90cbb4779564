package dev.softgl.demo.trace.call;

import dev.softgl.GL;
import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/**
 * A call with its arguments ready, which can be made any number of times on any {@link GL}. Making
 * it allocates nothing and involves no look-up or access check.
 */
public final class GlCall {
  private final MethodHandle function;
  private final @Nullable Object[] arguments;

  /** The handle has the type {@code (GL, Object[])void}. */
  GlCall(MethodHandle function, @Nullable Object[] arguments) {
    this.function = function;
    this.arguments = arguments;
  }

  /** Makes the call. */
  public void runOn(GL gl) {
    try {
      function.invokeExact(gl, arguments);
    } catch (RuntimeException | Error unchecked) {
      throw unchecked;
    } catch (Throwable checked) {
      throw new AssertionError("GL's methods throw no checked exception", checked);
    }
  }
}
