package dev.softgl.demo.embedding;

import static java.util.stream.Collectors.toCollection;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.softgl.GL;
import dev.softgl.GL14;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lwjgl.PointerBuffer;

/** A program ports from LWJGL by changing its imports. */
class LwjglParityTest {
  @ParameterizedTest
  @ValueSource(strings = {"GL11", "ARBMultitexture", "EXTABGR"})
  void hasExactlyLwjglsConstantsAndAddressFreeMethods(String name) throws Exception {
    assertEquals(constants(lwjgl(name)), constants(softgl(name)));
    assertEquals(signatures(methods(lwjgl(name))), signatures(methods(softgl(name))));
  }

  @ParameterizedTest
  @ValueSource(strings = {"GL12", "GL13", "GL14"})
  void hasPartOfLwjglsClassWithEveryOverloadOfThatPart(String name) throws Exception {
    Set<String> constants = constants(softgl(name));
    assertFalse(constants.isEmpty());
    constants.removeAll(constants(lwjgl(name)));
    assertEquals(Set.of(), constants);

    List<String> names = methods(softgl(name)).map(Method::getName).toList();
    assertFalse(names.isEmpty());
    assertEquals(
        signatures(methods(lwjgl(name)).filter(method -> names.contains(method.getName()))),
        signatures(methods(softgl(name))));
    assertEquals(
        lwjgl(name).getSuperclass().getSimpleName(), softgl(name).getSuperclass().getSimpleName());
  }

  @Test
  void theInterfaceHasTheStaticMethods() {
    assertEquals(
        signatures(Arrays.stream(GL14.class.getMethods()).filter(LwjglParityTest::isGlFunction)),
        signatures(Arrays.stream(GL.class.getMethods())));
  }

  private static Class<?> lwjgl(String name) throws ClassNotFoundException {
    return Class.forName("org.lwjgl.opengl." + name);
  }

  private static Class<?> softgl(String name) throws ClassNotFoundException {
    return Class.forName("dev.softgl." + name);
  }

  private static Set<String> constants(Class<?> owner) throws IllegalAccessException {
    Set<String> constants = new TreeSet<>();
    for (Field field : owner.getDeclaredFields()) {
      if (Modifier.isPublic(field.getModifiers())) {
        constants.add(field.getName() + " = " + field.getInt(null));
      }
    }
    return constants;
  }

  private static Stream<Method> methods(Class<?> owner) {
    return Arrays.stream(owner.getDeclaredMethods())
        .filter(LwjglParityTest::isGlFunction)
        .filter(method -> !hasAddress(method));
  }

  private static boolean isGlFunction(Method method) {
    int modifiers = method.getModifiers();
    return Modifier.isPublic(modifiers)
        && Modifier.isStatic(modifiers)
        && method.getName().startsWith("gl");
  }

  private static boolean hasAddress(Method method) {
    return Stream.concat(Stream.of(method.getReturnType()), Stream.of(method.getParameterTypes()))
        .anyMatch(type -> type == long.class || type == PointerBuffer.class);
  }

  private static Set<String> signatures(Stream<Method> methods) {
    return methods
        .map(m -> m.getReturnType() + " " + m.getName() + Arrays.toString(m.getParameterTypes()))
        .collect(toCollection(TreeSet::new));
  }
}
