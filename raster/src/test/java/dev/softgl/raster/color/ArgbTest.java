package dev.softgl.raster.color;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Packed arithmetic is exact in every channel, for every pair of bytes. */
class ArgbTest {
  @ParameterizedTest
  @ValueSource(ints = {0, 8, 16, 24})
  void roundsCorrectlyWhateverTheOtherChannelsHold(int shift) {
    Random random = new Random(shift);
    for (int pair = 0; pair < 1 << 16; pair++) {
      int a = pair & 0xFF;
      int b = pair >> 8;
      int first = (random.nextInt() & ~(0xFF << shift)) | a << shift;
      int second = (random.nextInt() & ~(0xFF << shift)) | b << shift;
      int weight = random.nextInt(256);
      assertEquals(Math.round(a * b / 255.0), Argb.multiply(first, second) >>> shift & 0xFF);
      assertEquals(Math.min(255, a + b), Argb.add(first, second) >>> shift & 0xFF);
      assertEquals(Math.max(0, a - b), Argb.subtract(first, second) >>> shift & 0xFF);
      assertEquals(
          Math.round(a + (b - a) * weight / 255.0),
          Argb.mix(first, second, weight) >>> shift & 0xFF);
      assertEquals(
          Math.round(a + (b - a) * weight / 256.0),
          Argb.lerp(first, second, weight) >>> shift & 0xFF);
    }
  }
}
