package org.flatlim.core.spi;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DiskRuleTest {
  /** The integral of G x^a y^b is the angular mean of cos^a sin^b over (a + b + 2)^2. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 4, 7, 9, 15, 24, 40})
  void integratesMonomialsAgainstTheGreensFunction(int degree) {
    DiskRule rule = DiskRule.ofDegree(degree);
    for (int a = 0; a <= degree; a++) {
      for (int b = 0; a + b <= degree; b++) {
        double sum = 0;
        for (int k = 0; k < rule.size(); k++) {
          sum += rule.weight(k) * Math.pow(rule.x(k), a) * Math.pow(rule.y(k), b);
        }
        double mean = a % 2 + b % 2 > 0 ? 0 : twice(a - 1) * twice(b - 1) / twice(a + b);
        assertEquals(mean / Math.pow(a + b + 2, 2), sum, 4e-15, "x^" + a + " y^" + b);
      }
    }
  }

  /** The double factorial. */
  private static double twice(int n) {
    return n < 2 ? 1 : n * twice(n - 2);
  }
}
