package dev.softgl.demo.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Every scene, by name. */
public final class Catalog {
  private static final List<Entry> ENTRIES = List.of();

  private Catalog() {}

  /** Returns the scenes in the order in which they are shown. */
  public static List<Entry> all() {
    return ENTRIES;
  }

  /** Finds a scene by its name, ignoring case in the same way in every locale. */
  public static Optional<Entry> find(String name) {
    return ENTRIES.stream().filter(entry -> entry.name().equalsIgnoreCase(name)).findFirst();
  }

  /**
   * A scene that is not yet tied to a context.
   *
   * @param name one word in lower case
   * @param description one line on what the scene shows
   * @param constructor creates the scene; callers use {@link #load}
   */
  public record Entry(String name, String description, Supplier<Scene> constructor) {
    /**
     * Sets the scene up in the current context, which needs depth, stencil and accumulation
     * buffers. The result sets the viewport itself and leaves GL state as it found it, so several
     * scenes can share a context.
     */
    public Scene load() {
      return constructor.get();
    }
  }
}
