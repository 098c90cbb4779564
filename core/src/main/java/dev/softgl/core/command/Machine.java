package dev.softgl.core.command;

import static dev.softgl.core.base.Enums.GL_OUT_OF_MEMORY;

import dev.softgl.core.base.Answer;
import dev.softgl.core.base.ErrorFlag;
import dev.softgl.core.base.GlError;
import dev.softgl.core.base.MemoryBudget;
import dev.softgl.core.device.Device;
import dev.softgl.core.geometry.Geometry;
import dev.softgl.core.pixel.PixelPaths;
import dev.softgl.core.state.State;
import dev.softgl.core.texture.Proxies;
import dev.softgl.core.texture.TextureBindings;
import dev.softgl.core.texture.TextureObject;
import dev.softgl.core.texture.TextureTarget;

/** The parts of one context, which its commands work on. */
public final class Machine {
  public final State state;
  public final Device device;
  public final Geometry geometry;
  public final SharedObjects shared;
  public final ErrorFlag errors = new ErrorFlag();
  public final Answer answer = new Answer();
  final MemoryBudget memory;
  final TextureBindings textures;
  final Proxies proxies = new Proxies();
  final PixelPaths pixels;
  final ListNesting nesting = new ListNesting();
  public final ListRecorder recorder;
  public final Commands commands;

  private Machine(Configuration configuration, SharedObjects shared) {
    this.shared = shared;
    memory = shared.memory;
    state =
        new State(configuration.width(), configuration.height(), configuration.doubleBuffered());
    textures = new TextureBindings(shared.textures, memory);
    device =
        new Device(
            state,
            textures,
            memory,
            configuration.alpha(),
            configuration.doubleBuffered(),
            configuration.threads(),
            configuration.kernels());
    geometry = new Geometry(state, device);
    pixels = new PixelPaths(state, device, memory);

    recorder = new ListRecorder(this);
    commands = new Commands(this);
  }

  /** Makes a machine with its framebuffer, or throws if that does not fit. */
  public static Machine open(Configuration configuration, SharedObjects shared) {
    Machine machine = new Machine(configuration, shared);
    machine.device.resize(configuration.width(), configuration.height());
    return machine;
  }

  /** Returns when all that has been drawn is in the framebuffer, but for an unfinished glBegin. */
  public void finish() {
    flushVertices();
    device.rasterizer.finish();
  }

  /** Gives back to the budget what the contexts that share with this one can no longer use. */
  public void close() {
    recorder.discard();
    device.close();
    textures.close();
    pixels.close();
  }

  /** The texture that the active unit has bound to a target. */
  TextureObject boundTexture(TextureTarget target) {
    return textures.get(state.activeTexture, target);
  }

  boolean insideBeginEnd() {
    return geometry.insideBeginEnd();
  }

  void requireOutsideBeginEnd() {
    if (insideBeginEnd()) {
      throw GlError.invalidOperation("not allowed between glBegin and glEnd");
    }
  }

  /** Draws the vertices that are held back in the hope of more under the same state. */
  void flushVertices() {
    try {
      geometry.flush();
    } catch (GlError | OutOfMemoryError failure) {
      // The command that follows is not at fault, and may be the one that frees memory.
      fail("drawing earlier vertices", failure);
    }
  }

  /** Turns a {@link GlError} or an {@link OutOfMemoryError} into the error flag. */
  public void fail(String call, Throwable failure) {
    try {
      if (failure instanceof GlError error) {
        errors.raise(error.code, call, error.getMessage());
      } else {
        errors.raise(GL_OUT_OF_MEMORY, call, "the Java heap is too small");
      }
    } finally {
      answer.clear();
    }
  }
}
