package dev.softgl.core.command;

import dev.softgl.core.base.GlError;
import dev.softgl.core.geometry.batch.VertexCalls;
import dev.softgl.core.state.Attribute;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The commands of an open display list. Consecutive vertices and attributes are packed into runs as
 * they come, so that a large model does not take an object for each call.
 */
final class ListSteps {
  private static final int MAX_RUN = 4096;

  /** Sends vertices and attributes. */
  record Run(VertexCalls calls) implements ListCommand {
    @Override
    public void execute(Commands commands) {
      calls.sendTo(commands.machine.geometry.collector);
    }

    @Override
    public long bytes() {
      return 2 * PLAIN_BYTES + calls.bytes();
    }
  }

  private final LightingCommands lighting;
  private final List<ListCommand> steps = new ArrayList<>();
  private final VertexCalls.Recorder run = new VertexCalls.Recorder();

  ListSteps(LightingCommands lighting) {
    this.lighting = lighting;
  }

  /** The calls of a step that is a run. */
  static @Nullable VertexCalls runOf(ListCommand step) {
    return step instanceof Calls.ArrayElement call && call.captured() instanceof Run run
        ? run.calls
        : null;
  }

  void add(ListCommand command) {
    if (!addToRun(command)) {
      endRun();
      steps.add(command);
    } else if (run.count() >= MAX_RUN) {
      endRun();
    }
  }

  List<ListCommand> finish() {
    endRun();
    return steps;
  }

  private void endRun() {
    if (run.count() > 0) {
      // A run is what glArrayElement records too, and needs the same guard.
      steps.add(new Calls.ArrayElement("glVertex", new Run(run.take())));
    }
  }

  /** Returns false for a command that is no vertex or attribute, and for a faulty one. */
  private boolean addToRun(ListCommand command) {
    try {
      if (command instanceof Calls.Vertex call) {
        run.vertex(call.x(), call.y(), call.z(), call.w());
      } else if (command instanceof Calls.Normal call) {
        run.set(Attribute.NORMAL, call.x(), call.y(), call.z(), 0);
      } else if (command instanceof Calls.Color call) {
        run.set(Attribute.COLOR, call.red(), call.green(), call.blue(), call.alpha());
      } else if (command instanceof Calls.TexCoord call) {
        run.set(Attribute.TEXTURE, call.s(), call.t(), call.r(), call.q());
      } else if (command instanceof Calls.MultiTexCoord call) {
        int attribute = Attribute.TEXTURE + VertexCommands.textureUnit(call.unit());
        run.set(attribute, call.s(), call.t(), call.r(), call.q());
      } else if (command instanceof Calls.EdgeFlag call) {
        run.set(Attribute.EDGE_FLAG, call.flag() ? 1 : 0, 0, 0, 0);
      } else if (command instanceof Calls.Material call) {
        lighting.sendMaterial(call.face(), call.name(), call.values(), run);
      } else {
        VertexCalls element = runOf(command);
        if (element == null) {
          return false;
        }
        element.sendTo(run);
      }
      return true;
    } catch (GlError raisedWhenTheListRuns) {
      return false;
    }
  }
}
