package org.flatlim.core.expression;

import static org.flatlim.core.expression.Formulas.ORIGIN;
import static org.flatlim.core.expression.Formulas.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.flatlim.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DerivativeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x^2 | 0 | 0
          x^3 | -2 | 12
          x^-2 | -2 | 0.25
          x^11 | -1 | 11
          x^1.5 | 0 | 0
          dx(dx(x^2)) | 0 | 0
          x^(y+2) | -3 | -6
          x^y | 0 | 0
          y^(x+2) | 0 | 0
          sqrt(y) + x | 0 | 1
          abs(x) | -2 | -1
          abs(x) | 0 | 0
          min(x, 2*x) + max(x, 5*x) | -1 | 3
          if(x>0, sqrt(x), 3*x) | -1 | 3
          (x>0)*x | 2 | 1
          dx(tanh(1000*x)) | 1 | 0
          erf(x)*sqrt(pi) | 0 | 2
          """)
  void isRightAtTheEdges(String text, double x, double slope) {
    assertEquals(slope, parse(text).derivative(Variable.X).at(x, 0), 1e-15);
  }

  @Test
  void agreesWithDifferencesOfPlainJava() {
    Random random = new Random(2);
    for (int run = 0; run < 3000; run++) {
      Formulas.Twin twin = Formulas.smooth(random, 3);
      double x = 2 * random.nextDouble() - 1;
      double y = 2 * random.nextDouble() - 1;
      DoubleUnaryOperator across =
          h -> twin.value().applyAsDouble(x + h, y) - twin.value().applyAsDouble(x - h, y);
      double slope = (8 * across.applyAsDouble(1e-4) - across.applyAsDouble(2e-4)) / 12e-4;
      double scale = 1 + Math.abs(slope) + Math.abs(twin.value().applyAsDouble(x, y));
      assertEquals(
          slope, parse(twin.text()).derivative(Variable.X).at(x, y), 1e-8 * scale, twin.text());
    }
  }

  @Test
  void nestedDerivativesShareTheirTerms() {
    Expression fortieth = parse("dx(".repeat(40) + "exp(x)*sin(x)" + ")".repeat(40));
    assertEquals(Math.exp(0.5) * Math.sin(0.5), fortieth.at(0.5, 0) / Math.pow(2, 20), 1e-8);
    String endless = "dx(dy(".repeat(90) + "tan(x*y)/(1+exp(x*sin(y)))" + "))".repeat(90);
    assertTrue(assertThrows(InputException.class, () -> parse(endless)).reason().contains("limit"));
  }

  @Test
  void theSolutionIsAFunctionOfPlaceInDxButNotInPartials() {
    Set<Variable> source = Set.of(Variable.X, Variable.Y, Variable.U, Variable.UX, Variable.UY);
    Expression flux = Scope.EMPTY.parse("dx(x*u^2)", ORIGIN, source);
    double[] at = {2, 0, 0, 3, 5, 0, 0, 0};
    assertEquals(9 + 2 * 2 * 3 * 5, flux.at(at));
    assertEquals(2 * 2 * 3, flux.derivative(Variable.UX).at(at));
    assertThrows(InputException.class, () -> Scope.EMPTY.parse("dx(ux)", ORIGIN, source));
  }
}
