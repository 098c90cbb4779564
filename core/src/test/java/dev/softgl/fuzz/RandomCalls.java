package dev.softgl.fuzz;

import static dev.softgl.GL14.*;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.softgl.Context;
import dev.softgl.GL;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeMap;

/** A seeded sequence of calls over the whole API, with enough order in it to draw something. */
final class RandomCalls {
  /** The width and height of the context that the calls are meant for. */
  static final int SIZE = 48;

  private static final int STEPS = 150;

  private static final List<List<Method>> EVERYTHING = functions(".*");
  private static final List<List<Method>> PER_VERTEX =
      functions(
          "Vertex\\d.*|(Color|Normal|TexCoord|MultiTexCoord|EvalCoord|EvalPoint)\\d.*"
              + "|EdgeFlagv?|Material.*|ArrayElement|CallList");
  private static final List<List<Method>> VERTICES = functions("Vertex[234][fd]");
  private static final List<List<Method>> ENABLES = functions("Enable.*");
  private static final List<List<Method>> TEXTURES =
      functions("TexImage.D|TexParameter.*|TexEnv.*");
  private static final List<List<Method>> DRAWING =
      functions("Draw(Arrays|.*Elements|Pixels)|Rect.|CopyPixels|Bitmap|Clear|EvalMesh.|CallList");
  private static final Method BEGIN = method(GL.class, "glBegin", int.class);
  private static final Method END = method(GL.class, "glEnd");
  private static final Method END_LIST = method(GL.class, "glEndList");
  private static final Method RENDER_MODE = method(GL.class, "glRenderMode", int.class);
  private static final Method LOAD_IDENTITY = method(GL.class, "glLoadIdentity");
  private static final Method VIEWPORT =
      method(GL.class, "glViewport", int.class, int.class, int.class, int.class);
  private static final Method TEX_PARAMETER =
      method(GL.class, "glTexParameteri", int.class, int.class, int.class);
  private static final Method ENABLE = method(GL.class, "glEnable", int.class);
  private static final Method TEX_IMAGE =
      functions("TexImage2D").get(0).stream()
          .filter(form -> List.of(form.getParameterTypes()).contains(int[].class))
          .findAny()
          .orElseThrow();
  private static final Method RESIZE = method(Context.class, "resize", int.class, int.class);
  private static final Method SWAP = method(Context.class, "swapBuffers");

  private final List<Call> calls = new ArrayList<>();
  private final SplittableRandom random;
  private final RandomArguments arguments;

  private RandomCalls(long seed) {
    random = new SplittableRandom(seed);
    arguments = new RandomArguments(random);
  }

  /** Makes the calls anew each time, since GL writes into some of their arguments. */
  static List<Call> of(long seed) {
    RandomCalls sequence = new RandomCalls(seed);
    for (int target : new int[] {GL_TEXTURE_1D, GL_TEXTURE_2D}) {
      sequence.calls.add(new Call(TEX_PARAMETER, target, GL_TEXTURE_MIN_FILTER, GL_LINEAR));
    }
    for (int step = 0; step < STEPS; step++) {
      sequence.addStep();
    }
    return sequence.calls;
  }

  private void addStep() {
    switch (random.nextInt(20)) {
      case 0, 1, 2 -> addPrimitives();
      case 3, 4 -> add(ENABLES);
      case 5 -> add(TEXTURES);
      case 6 -> addTexture();
      case 7, 8 -> add(DRAWING);
      case 9 -> addRecovery();
      default -> add(EVERYTHING);
    }
  }

  /** Undoes the commonest reasons for which nothing more would be drawn. */
  private void addRecovery() {
    calls.add(new Call(END_LIST));
    calls.add(new Call(RENDER_MODE, GL_RENDER));
    calls.add(new Call(RESIZE, SIZE, SIZE));
    calls.add(new Call(VIEWPORT, 0, 0, SIZE, SIZE));
    calls.add(new Call(LOAD_IDENTITY));
  }

  /** Random arguments seldom make a texture that is complete. */
  private void addTexture() {
    int width = random.nextInt(1, 20);
    int height = random.nextInt(1, 20);
    int[] texels = random.ints((long) width * height).toArray();
    calls.add(new Call(TEX_PARAMETER, GL_TEXTURE_2D, GL_GENERATE_MIPMAP, random.nextInt(2)));
    calls.add(
        new Call(
            TEX_IMAGE,
            GL_TEXTURE_2D,
            0,
            GL_RGBA,
            width,
            height,
            0,
            GL_RGBA,
            GL_UNSIGNED_BYTE,
            texels));
    calls.add(new Call(ENABLE, GL_TEXTURE_2D));
  }

  private void addPrimitives() {
    calls.add(new Call(BEGIN, arguments.of(BEGIN)));
    for (int left = random.nextInt(24); left > 0; left--) {
      add(random.nextBoolean() ? VERTICES : random.nextInt(20) > 0 ? PER_VERTEX : EVERYTHING);
    }
    calls.add(new Call(END));
  }

  private void add(List<List<Method>> functions) {
    List<Method> forms = functions.get(random.nextInt(functions.size()));
    Method form = forms.get(random.nextInt(forms.size()));
    calls.add(new Call(form, arguments.of(form)));
    switch (random.nextInt(1000)) {
      case 0 -> calls.add(new Call(RESIZE, random.nextInt(70), random.nextInt(70)));
      case 1 -> calls.add(new Call(RESIZE, random.nextInt(2), random.nextInt(2)));
      case 2 -> calls.add(new Call(SWAP));
      default -> {}
    }
  }

  /** The forms of each function, so that one with a hundred is no likelier than one with one. */
  private static List<List<Method>> functions(String names) {
    return List.copyOf(
        Arrays.stream(GL.class.getMethods())
            .filter(form -> form.getName().matches("gl(" + names + ")"))
            .sorted(Comparator.comparing(Method::toString))
            .collect(groupingBy(RandomCalls::function, TreeMap::new, toList()))
            .values());
  }

  private static String function(Method form) {
    return form.getName().replaceAll("([1-4]u?[bsifd]|[ifd])v?$", "");
  }

  private static Method method(Class<?> owner, String name, Class<?>... parameters) {
    try {
      return owner.getMethod(name, parameters);
    } catch (NoSuchMethodException missing) {
      throw new AssertionError(missing);
    }
  }
}
