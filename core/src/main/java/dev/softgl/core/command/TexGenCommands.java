package dev.softgl.core.command;

import static dev.softgl.core.base.Enums.GL_EYE_LINEAR;
import static dev.softgl.core.base.Enums.GL_EYE_PLANE;
import static dev.softgl.core.base.Enums.GL_OBJECT_LINEAR;
import static dev.softgl.core.base.Enums.GL_OBJECT_PLANE;
import static dev.softgl.core.base.Enums.GL_Q;
import static dev.softgl.core.base.Enums.GL_R;
import static dev.softgl.core.base.Enums.GL_S;
import static dev.softgl.core.base.Enums.GL_SPHERE_MAP;
import static dev.softgl.core.base.Enums.GL_T;
import static dev.softgl.core.base.Enums.GL_TEXTURE_GEN_MODE;

import dev.softgl.core.base.Answer;
import dev.softgl.core.base.EnumGroup;
import dev.softgl.core.base.Parameters;
import dev.softgl.core.state.State;
import dev.softgl.core.state.TexGen;

/** The generation of texture coordinates (section 2.10.4). */
final class TexGenCommands {
  private static final EnumGroup COORDINATES =
      new EnumGroup("a texture coordinate", GL_S, GL_T, GL_R, GL_Q);
  private static final EnumGroup NAMES =
      new EnumGroup("a texgen parameter", GL_TEXTURE_GEN_MODE, GL_OBJECT_PLANE, GL_EYE_PLANE);
  private static final EnumGroup MODES =
      new EnumGroup("a texgen mode", GL_OBJECT_LINEAR, GL_EYE_LINEAR, GL_SPHERE_MAP);
  private static final EnumGroup LINEAR_MODES =
      new EnumGroup("a texgen mode of r or q", GL_OBJECT_LINEAR, GL_EYE_LINEAR);

  private final State state;
  private final double[] objectPlane = new double[4];

  TexGenCommands(Machine machine) {
    state = machine.state;
  }

  void texGen(int coordinate, int name, Parameters values) {
    TexGen generator = generator(coordinate);
    switch (name) {
      case GL_TEXTURE_GEN_MODE -> {
        EnumGroup modes = coordinate == GL_S || coordinate == GL_T ? MODES : LINEAR_MODES;
        generator.mode = modes.check(values.asInt());
      }
      case GL_OBJECT_PLANE -> values.vector(generator.objectPlane);
      case GL_EYE_PLANE -> {
        values.vector(objectPlane);
        state.matrices.planeToEye(objectPlane, generator.eyePlane);
      }
      default -> throw NAMES.reject(name);
    }
  }

  void getTexGen(int coordinate, int name, Answer answer) {
    TexGen generator = generator(coordinate);
    switch (name) {
      case GL_TEXTURE_GEN_MODE -> answer.add(generator.mode);
      case GL_OBJECT_PLANE -> answer.add(generator.objectPlane);
      case GL_EYE_PLANE -> answer.add(generator.eyePlane);
      default -> throw NAMES.reject(name);
    }
  }

  private TexGen generator(int coordinate) {
    return state.texGen.units[state.activeTexture][COORDINATES.indexOf(coordinate)];
  }
}
