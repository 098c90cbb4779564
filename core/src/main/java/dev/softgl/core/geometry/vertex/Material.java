package dev.softgl.core.geometry.vertex;

import dev.softgl.core.geometry.batch.VertexBatch;
import dev.softgl.core.state.Attribute;
import dev.softgl.core.state.Light;
import dev.softgl.core.state.State;

/**
 * Where one side's material comes from for a batch: its own attributes, or the vertices' colour.
 */
final class Material {
  /** A property's value at each vertex. */
  static final class Property {
    private float[] values = {};
    private int step;

    float get(int vertex, int component) {
      return values[vertex * step + component];
    }
  }

  final Property ambient = new Property();
  final Property diffuse = new Property();
  final Property specular = new Property();
  final Property emission = new Property();
  final Property shininess = new Property();

  private final State state;

  Material(State state) {
    this.state = state;
  }

  /** Turns to a batch and a side, which is zero or {@link Attribute#BACK}. */
  void select(VertexBatch batch, int side) {
    select(ambient, batch, side + Attribute.AMBIENT);
    select(diffuse, batch, side + Attribute.DIFFUSE);
    select(specular, batch, side + Attribute.SPECULAR);
    select(emission, batch, side + Attribute.EMISSION);
    select(shininess, batch, side + Attribute.SHININESS);
  }

  /** Whether a light can make a highlight at any vertex. */
  boolean reflects(Light light) {
    return !isBlack(light.specular) && (specular.step != 0 || !isBlack(specular.values));
  }

  private void select(Property property, VertexBatch batch, int attribute) {
    boolean tracksColor = (state.lighting.trackedMaterials() & Attribute.bit(attribute)) != 0;
    int source = tracksColor ? Attribute.COLOR : attribute;
    property.values = batch.values(source, state.current);
    property.step = batch.step(source);
  }

  private static boolean isBlack(float[] color) {
    return color[0] == 0 && color[1] == 0 && color[2] == 0;
  }
}
