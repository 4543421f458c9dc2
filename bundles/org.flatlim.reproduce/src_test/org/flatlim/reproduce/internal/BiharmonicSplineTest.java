package org.flatlim.reproduce.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The spline against a known function. */
class BiharmonicSplineTest {
  @Test
  void passesThroughItsDataAndFollowsASmoothFunction() {
    Random random = new Random(1);
    DoubleBinaryOperator known = (x, y) -> Math.sin(3 * x) * Math.exp(y);
    double[] xs = random.doubles(400).toArray();
    double[] ys = random.doubles(400).toArray();
    double[] values =
        IntStream.range(0, 400).mapToDouble(i -> known.applyAsDouble(xs[i], ys[i])).toArray();
    BiharmonicSpline spline = new BiharmonicSpline(xs, ys, values);
    for (int i = 0; i < 400; i++) {
      assertEquals(values[i], spline.applyAsDouble(xs[i], ys[i]), 1e-9);
      double x = random.nextDouble(0.2, 0.8);
      double y = random.nextDouble(0.2, 0.8);
      assertEquals(known.applyAsDouble(x, y), spline.applyAsDouble(x, y), 2e-3);
    }
  }
}
