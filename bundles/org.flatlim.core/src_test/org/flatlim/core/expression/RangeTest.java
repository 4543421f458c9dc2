package org.flatlim.core.expression;

import static org.flatlim.core.expression.Formulas.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2 | 0 | 4
          x*x | 0 | 4
          x^4 | 0 | 16
          x^3 | -1 | 8
          sqrt(2*x) | 0 | 2
          1/(x+2) | 0.25 | 1
          exp(-1000*x^2) | 0 | 1
          sin(pi*x/6) | -0.5 | 0.8660254037844386
          cos(pi*x/3) | -0.5 | 1
          sin(100*x) | -1 | 1
          if(x<3, x, 100) | -1 | 2
          tanh(1/x) | -1 | 1
          """)
  void isTight(String text, double low, double high) {
    Interval range = parse(text).range(new Interval(-1, 2), new Interval(0, 0));
    assertEquals(low, range.low(), 1e-12);
    assertEquals(high, range.high(), 1e-12);
  }

  @Test
  void holdsEveryFiniteValue() {
    Random random = new Random(8);
    for (int run = 0; run < 20_000; run++) {
      Expression expression = parse(Formulas.wild(random, 1 + run % 3));
      Interval x = side(random);
      Interval y = side(random);
      Interval range = expression.range(x, y);
      assertTrue(range.low() <= range.high(), expression.text());
      for (int sample = 0; sample < 25; sample++) {
        double value = expression.at(within(x, sample / 5, random), within(y, sample % 5, random));
        assertTrue(
            !Double.isFinite(value) || range.low() <= value && value <= range.high(),
            () -> expression + " is " + value + " in " + x + y + ", outside " + range);
      }
    }
  }

  private static Interval side(Random random) {
    double low = random.nextBoolean() ? random.nextInt(5) - 2 : random.nextGaussian();
    return new Interval(
        low, low + (random.nextBoolean() ? random.nextInt(3) : random.nextDouble() / 4));
  }

  private static double within(Interval side, int which, Random random) {
    return which == 0
        ? side.high()
        : side.low() + (which == 1 ? 0 : random.nextDouble()) * (side.high() - side.low());
  }
}
