package dev.softgl.core.geometry.vertex;

import static dev.softgl.core.geometry.vertex.EyeSpaceStage.inverseLength;

import dev.softgl.core.geometry.batch.VertexBatch;
import dev.softgl.core.state.Attribute;
import dev.softgl.core.state.Light;
import dev.softgl.core.state.LightingState;
import dev.softgl.core.state.State;
import dev.softgl.raster.state.Vertex;

/**
 * The lighting equation (section 2.13.1). The light that reaches each vertex is summed first and
 * multiplied by the material last, so a material costs the same whether or not it varies.
 */
final class LightingStage {
  // Where a vertex's sums keep the red, green and blue of each kind of light.
  private static final int AMBIENT = 0;
  private static final int DIFFUSE = 3;
  private static final int SPECULAR = 6;
  private static final int SUMS_SIZE = 9;

  /** Stands in for one over a w of zero, which puts a vertex at infinity. */
  private static final float FAR_AWAY = 1e12f;

  private final LightingState lighting;
  private final ProcessedVertices out;
  private final Material material;
  private final VertexSet vertices = new VertexSet();
  private final float[] sums = new float[SUMS_SIZE * VertexBatch.MAX_VERTICES];

  /** One for the front and minus one for the back, which is lit with reversed normals. */
  private float facing;

  LightingStage(State state, ProcessedVertices out) {
    this.lighting = state.lighting;
    this.out = out;
    material = new Material(state);
  }

  /** Whether the vertices' places in eye space matter, and not only their normals. */
  boolean needsPositions() {
    for (Light light : lighting.lights) {
      if (light.enabled && !isUniform(light)) {
        return true;
      }
    }
    return false;
  }

  /** Fills in the front or back colours of the vertices that need them. */
  void light(VertexBatch batch, boolean back) {
    int need = back ? ProcessedVertices.BACK_COLOR : ProcessedVertices.FRONT_COLOR;
    vertices.select(out.needs, batch.vertexCount, need);
    facing = back ? -1 : 1;
    material.select(batch, back ? Attribute.BACK : 0);
    startSums();
    for (Light light : lighting.lights) {
      if (light.enabled && isUniform(light)) {
        addUniform(light);
      } else if (light.enabled) {
        addLocal(light);
      }
    }
    applyMaterial(back ? Vertex.BACK_COLOR : Vertex.COLOR);
  }

  /** Whether a light looks the same from every vertex. */
  private boolean isUniform(Light light) {
    return light.isDistant() && !light.isSpot() && !lighting.localViewer;
  }

  private void startSums() {
    float red = lighting.sceneAmbient[0];
    float green = lighting.sceneAmbient[1];
    float blue = lighting.sceneAmbient[2];
    for (Light light : lighting.lights) {
      if (light.enabled && isUniform(light)) {
        red += light.ambient[0];
        green += light.ambient[1];
        blue += light.ambient[2];
      }
    }
    for (int at = 0, end = vertices.size * SUMS_SIZE; at < end; at += SUMS_SIZE) {
      set(at + AMBIENT, red, green, blue);
      set(at + DIFFUSE, 0, 0, 0);
      set(at + SPECULAR, 0, 0, 0);
    }
  }

  private void addUniform(Light light) {
    boolean highlights = material.reflects(light);
    float[] toLight = light.place;
    float[] halfway = light.halfway;
    for (int i = 0; i < vertices.size; i++) {
      int vertex = vertices.members[i];
      float incidence = dotNormal(vertex, toLight[0], toLight[1], toLight[2]);
      if (incidence > 0) {
        add(i * SUMS_SIZE + DIFFUSE, light.diffuse, incidence);
        if (highlights) {
          float alignment = dotNormal(vertex, halfway[0], halfway[1], halfway[2]);
          add(i * SUMS_SIZE + SPECULAR, light.specular, highlight(vertex, alignment));
        }
      }
    }
  }

  private void addLocal(Light light) {
    boolean highlights = material.reflects(light);
    float[] eye = out.eyePositions;
    for (int i = 0; i < vertices.size; i++) {
      int vertex = vertices.members[i];
      float toLightX = light.place[0];
      float toLightY = light.place[1];
      float toLightZ = light.place[2];
      float strength = 1;
      if (!light.isDistant()) {
        float inverseW = inverseW(vertex);
        toLightX -= eye[4 * vertex] * inverseW;
        toLightY -= eye[4 * vertex + 1] * inverseW;
        toLightZ -= eye[4 * vertex + 2] * inverseW;
        float squared = toLightX * toLightX + toLightY * toLightY + toLightZ * toLightZ;
        float scale = inverseLength(toLightX, toLightY, toLightZ);
        toLightX *= scale;
        toLightY *= scale;
        toLightZ *= scale;
        strength = attenuation(light, squared * scale, squared);
      }
      if (light.isSpot()) {
        strength *= spotFactor(light, toLightX, toLightY, toLightZ);
      }
      add(i * SUMS_SIZE + AMBIENT, light.ambient, strength);
      float incidence = dotNormal(vertex, toLightX, toLightY, toLightZ);
      if (incidence > 0) {
        add(i * SUMS_SIZE + DIFFUSE, light.diffuse, strength * incidence);
        if (highlights) {
          float alignment = alignment(vertex, toLightX, toLightY, toLightZ);
          add(i * SUMS_SIZE + SPECULAR, light.specular, strength * highlight(vertex, alignment));
        }
      }
    }
  }

  private float inverseW(int vertex) {
    float w = out.eyePositions[4 * vertex + 3];
    if (w == 1) {
      return 1;
    }
    return w == 0 ? FAR_AWAY : 1 / w;
  }

  private static float attenuation(Light light, float distance, float squared) {
    return 1
        / (light.constantAttenuation
            + light.linearAttenuation * distance
            + light.quadraticAttenuation * squared);
  }

  private static float spotFactor(Light light, float toLightX, float toLightY, float toLightZ) {
    float[] axis = light.unitSpotDirection;
    float cosine = -(toLightX * axis[0] + toLightY * axis[1] + toLightZ * axis[2]);
    return cosine >= light.spotCosine ? Power.of(cosine, light.spotExponent) : 0;
  }

  /** The normal times the unit vector halfway between the light and the viewer. */
  private float alignment(int vertex, float toLightX, float toLightY, float toLightZ) {
    float x = toLightX;
    float y = toLightY;
    float z = toLightZ;
    if (lighting.localViewer) {
      float[] eye = out.eyePositions;
      int at = 4 * vertex;
      float scale = Math.copySign(inverseLength(eye[at], eye[at + 1], eye[at + 2]), eye[at + 3]);
      x -= eye[at] * scale;
      y -= eye[at + 1] * scale;
      z -= eye[at + 2] * scale;
    } else {
      z += 1;
    }
    return dotNormal(vertex, x, y, z) * inverseLength(x, y, z);
  }

  private float highlight(int vertex, float alignment) {
    return Power.of(alignment, material.shininess.get(vertex, 0));
  }

  private float dotNormal(int vertex, float x, float y, float z) {
    float[] normals = out.eyeNormals;
    int at = 4 * vertex;
    return facing * (normals[at] * x + normals[at + 1] * y + normals[at + 2] * z);
  }

  private void set(int at, float red, float green, float blue) {
    sums[at] = red;
    sums[at + 1] = green;
    sums[at + 2] = blue;
  }

  private void add(int at, float[] color, float factor) {
    sums[at] += color[0] * factor;
    sums[at + 1] += color[1] * factor;
    sums[at + 2] += color[2] * factor;
  }

  private void applyMaterial(int color) {
    float[] window = out.window;
    boolean separate = lighting.separateSpecular;
    for (int i = 0; i < vertices.size; i++) {
      int vertex = vertices.members[i];
      int at = vertex * Vertex.SIZE + color;
      for (int channel = 0; channel < 3; channel++) {
        int sum = i * SUMS_SIZE + channel;
        float matte =
            material.emission.get(vertex, channel)
                + material.ambient.get(vertex, channel) * sums[sum + AMBIENT]
                + material.diffuse.get(vertex, channel) * sums[sum + DIFFUSE];
        float gloss = material.specular.get(vertex, channel) * sums[sum + SPECULAR];
        window[at + channel] = VertexShader.clamp(separate ? matte : matte + gloss);
        if (separate) {
          window[at + channel + Vertex.SPECULAR - Vertex.COLOR] = VertexShader.clamp(gloss);
        }
      }
      window[at + 3] = VertexShader.clamp(material.diffuse.get(vertex, 3));
    }
  }
}
