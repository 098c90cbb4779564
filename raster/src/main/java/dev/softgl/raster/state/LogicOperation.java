package dev.softgl.raster.state;

/** A bitwise function of a fragment's colour and the framebuffer's, in the order of GL's enums. */
public enum LogicOperation {
  CLEAR,
  AND,
  AND_REVERSE,
  COPY,
  AND_INVERTED,
  NO_OP,
  XOR,
  OR,
  NOR,
  EQUIVALENT,
  INVERT,
  OR_REVERSE,
  COPY_INVERTED,
  OR_INVERTED,
  NAND,
  SET;

  public int apply(int source, int destination) {
    return switch (this) {
      case CLEAR -> 0;
      case AND -> source & destination;
      case AND_REVERSE -> source & ~destination;
      case COPY -> source;
      case AND_INVERTED -> ~source & destination;
      case NO_OP -> destination;
      case XOR -> source ^ destination;
      case OR -> source | destination;
      case NOR -> ~(source | destination);
      case EQUIVALENT -> ~(source ^ destination);
      case INVERT -> ~destination;
      case OR_REVERSE -> source | ~destination;
      case COPY_INVERTED -> ~source;
      case OR_INVERTED -> ~source | destination;
      case NAND -> ~(source & destination);
      case SET -> -1;
    };
  }
}
