package org.flatlim.solver.internal.unsteady;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimitiveTest {
  @ParameterizedTest
  @ValueSource(doubles = {-30, -1, 0, 1e-40, 0.3, 4, 25.5})
  void integratesAnExponential(double end) {
    assertEquals(
        Math.expm1(end), new Primitive(Math::exp).at(end), 1e-12 * Math.abs(Math.expm1(end)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {700, 799.99, 800.01, 1e4})
  void findsAJumpAndAKink(double end) {
    Primitive table = new Primitive(u -> u < 800 ? 50 : 20 + Math.max(0, u - 1234.5));
    double expected =
        50 * Math.min(end, 800)
            + 20 * Math.max(0, end - 800)
            + Math.pow(Math.max(0, end - 1234.5), 2) / 2;
    assertEquals(expected, table.at(end), 1e-12 * expected);
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 3000})
  void followsVeryManyKinks(int waves) {
    double expected = (Math.PI + 2) * waves;
    assertEquals(
        expected,
        new Primitive(u -> 1 + Math.abs(Math.sin(u))).at(Math.PI * waves),
        1e-7 * expected);
  }
}
