package dev.softgl.raster.warmup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.softgl.raster.kernel.KernelSet;
import dev.softgl.raster.kernel.Kernels;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** A twin that the rehearsal left out would be interpreted when a real frame first needed it. */
class RehearsalTest {
  @Test
  void exercisesRunEverySimdKernel() {
    Kernels simd = SimdLoader.best().alias(0);
    Set<String> unused = new TreeSet<>();
    for (Method method : Kernels.class.getMethods()) {
      if (twinOf(method, simd).getDeclaringClass().getSimpleName().startsWith("Simd")) {
        unused.add(method.getName());
      }
    }
    assertTrue(unused.contains("multiply"), "no twins were found");
    InvocationHandler noting =
        (proxy, method, arguments) -> {
          unused.remove(method.getName());
          return InvocationHandler.invokeDefault(proxy, method, arguments);
        };
    Class<?>[] types = {Kernels.class};
    Kernels watched = (Kernels) Proxy.newProxyInstance(getClass().getClassLoader(), types, noting);
    Rehearsal rehearsal = new Rehearsal(new KernelSet("watched", watched));
    for (int exercise = 0; exercise < Exercises.COUNT; exercise++) {
      rehearsal.step();
    }
    assertEquals(Set.of(), unused);
  }

  private static Method twinOf(Method method, Kernels simd) {
    try {
      return simd.getClass().getMethod(method.getName(), method.getParameterTypes());
    } catch (NoSuchMethodException impossible) {
      throw new AssertionError(impossible);
    }
  }
}
