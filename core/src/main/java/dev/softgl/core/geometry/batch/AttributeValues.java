package dev.softgl.core.geometry.batch;

import dev.softgl.core.state.Attribute;
import dev.softgl.core.state.CurrentValues;

/** A copy of the values of some attributes. With a position among them, it is a whole vertex. */
public final class AttributeValues {
  /** Notes the calls for at most one vertex. */
  public static final class Recorder implements VertexTarget {
    private final CurrentValues current = new CurrentValues();
    private int attributes;

    @Override
    public void set(int attribute, float x, float y, float z, float w) {
      attributes |= Attribute.bit(attribute);
      current.set(attribute, x, y, z, w);
    }

    /** Returns what has been noted, and starts afresh. */
    public AttributeValues take() {
      AttributeValues values = new AttributeValues(attributes, current);
      attributes = 0;
      return values;
    }

    @Override
    public void vertex(float x, float y, float z, float w) {
      set(Attribute.POSITION, x, y, z, w);
    }
  }

  private final int attributes;
  private final float[] values;

  AttributeValues(int attributes, CurrentValues source) {
    this.attributes = attributes;
    values = new float[Integer.bitCount(attributes) * Attribute.SIZE];
    for (int rest = attributes, at = 0; rest != 0; rest &= rest - 1, at += Attribute.SIZE) {
      Attribute.copy(source.get(Attribute.first(rest)), 0, values, at);
    }
  }

  /** The memory that the values take. */
  public long bytes() {
    return (long) values.length * Float.BYTES;
  }

  public void sendTo(VertexTarget target) {
    for (int rest = attributes, at = 0; rest != 0; rest &= rest - 1, at += Attribute.SIZE) {
      int attribute = Attribute.first(rest);
      if (attribute != Attribute.POSITION) {
        target.set(attribute, values[at], values[at + 1], values[at + 2], values[at + 3]);
      }
    }
    if ((attributes & Attribute.bit(Attribute.POSITION)) != 0) {
      target.vertex(values[0], values[1], values[2], values[3]);
    }
  }
}
