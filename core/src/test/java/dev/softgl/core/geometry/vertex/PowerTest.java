package dev.softgl.core.geometry.vertex;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class PowerTest {
  @Test
  void everyExponentIsWithinATenthOfAColorStep() {
    for (float exponent = 0; exponent <= 128; exponent += 0.25f) {
      for (int step = 0; step <= 4100; step++) {
        float base = step / 4099f;
        assertEquals(Math.pow(base, exponent), Power.of(base, exponent), 0.1 / 255);
      }
    }
  }

  @Test
  void oddBasesGiveFiniteResults() {
    assertEquals(0, Power.of(-1, 2));
    assertEquals(1, Power.of(-1, 0));
    assertEquals(0, Power.of(Float.NaN, 2));
    assertEquals(0, Power.of(Float.MIN_VALUE, 1));
    assertEquals(81, Power.of(3, 4), 0.01);
    assertEquals(Float.MAX_VALUE, Power.of(Float.POSITIVE_INFINITY, 128));
  }
}
