package dev.softgl.demo.trace;

import dev.softgl.demo.trace.format.CaptureException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The recorded program's contexts by their handles, and the one that is current in each thread. */
final class Contexts<C extends Canvas<C>> {
  private static final int MAX_CONTEXTS = 1024;

  private final Supplier<ShareGroup<C>> newGroup;
  private final Map<Long, RecordedContext<C>> byHandle = new LinkedHashMap<>();
  private final Map<Long, RecordedContext<C>> byThread = new HashMap<>();

  Contexts(Supplier<ShareGroup<C>> newGroup) {
    this.newGroup = newGroup;
  }

  /** Creates a context, unless the handle is 0: then the program failed to. */
  void create(long handle, long shareHandle) throws CaptureException {
    if (handle != 0) {
      RecordedContext<C> partner = byHandle.get(shareHandle);
      add(handle, partner == null ? newGroup.get() : partner.group());
    }
  }

  void share(long ownerHandle, long joinerHandle) {
    RecordedContext<C> owner = byHandle.get(ownerHandle);
    RecordedContext<C> joiner = byHandle.get(joinerHandle);
    if (owner != null && joiner != null && owner.group() != joiner.group()) {
      joiner.moveTo(owner.group());
    }
  }

  void retain(long handle) {
    RecordedContext<C> context = byHandle.get(handle);
    if (context != null) {
      context.retain();
    }
  }

  /** Drops a reference. A context that is current somewhere lives on until it no longer is. */
  void release(long handle) {
    RecordedContext<C> context = byHandle.get(handle);
    if (context != null && context.release()) {
      byHandle.remove(handle);
      closeIfUnreachable(context);
    }
  }

  /** Makes a context current, or none for the handle 0. */
  void makeCurrent(long thread, long drawable, long handle) throws CaptureException {
    RecordedContext<C> previous = byThread.remove(thread);
    if (handle != 0) {
      RecordedContext<C> context = byHandle.get(handle);
      if (context == null) {
        context = add(handle, newGroup.get()); // A trimmed capture may lack the creation.
      }
      context.bindTo(drawable);
      byThread.values().remove(context);
      byThread.put(thread, context);
    }
    closeIfUnreachable(previous);
  }

  @Nullable RecordedContext<C> current(long thread) {
    return byThread.get(thread);
  }

  /** The context that was the last to draw in a drawable. */
  @Nullable RecordedContext<C> holderOf(long drawable) {
    return boundTo(drawable).filter(RecordedContext::holdsPixels).findFirst().orElse(null);
  }

  /** The context whose picture a thread shows by swapping a drawable's buffers. */
  @Nullable RecordedContext<C> shownBy(long thread, long drawable) {
    RecordedContext<C> holder = holderOf(drawable);
    RecordedContext<C> current = current(thread);
    if (holder != null) {
      return holder;
    }
    return current != null && current.drawable() == drawable
        ? current
        : boundTo(drawable).findFirst().orElse(current);
  }

  void closeAll() {
    byThread.values().removeAll(byHandle.values());
    byThread.values().forEach(RecordedContext::close);
    byHandle.values().forEach(RecordedContext::close);
    byThread.clear();
    byHandle.clear();
  }

  private Stream<RecordedContext<C>> boundTo(long drawable) {
    return Stream.concat(byHandle.values().stream(), byThread.values().stream())
        .filter(context -> context.drawable() == drawable);
  }

  private RecordedContext<C> add(long handle, ShareGroup<C> group) throws CaptureException {
    if (Math.max(byHandle.size(), byThread.size()) >= MAX_CONTEXTS) {
      throw new CaptureException("has more than " + MAX_CONTEXTS + " contexts at once");
    }
    RecordedContext<C> context = new RecordedContext<>(group);
    closeIfUnreachable(byHandle.put(handle, context));
    return context;
  }

  private void closeIfUnreachable(@Nullable RecordedContext<C> context) {
    if (context != null && !byHandle.containsValue(context) && !byThread.containsValue(context)) {
      context.close();
    }
  }
}
