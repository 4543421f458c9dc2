package org.flatlim.core.expression;

import static org.flatlim.core.expression.Formulas.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluationTest {
  @Test
  void agreesWithPlainJava() {
    Random random = new Random(3);
    for (int run = 0; run < 3000; run++) {
      Formulas.Twin twin = Formulas.smooth(random, 4);
      double x = 2 * random.nextDouble() - 1;
      double y = 2 * random.nextDouble() - 1;
      double value = twin.value().applyAsDouble(x, y);
      assertEquals(value, parse(twin.text()).at(x, y), 1e-12 * (1 + Math.abs(value)), twin.text());
    }
  }

  @Test
  void manyPointsGiveWhatSinglePointsGiveOnAnyThread() {
    double[] x = new Random(4).doubles(600, -2, 2).toArray();
    double[] y = new Random(5).doubles(600, -2, 2).toArray();
    Random random = new Random(6);
    List<String> texts = new ArrayList<>(List.of("x", "7", "sin(1e9*x)"));
    texts.add(
        IntStream.range(0, 6000)
            .mapToObj(i -> "(x+" + i % 3000 + ")*y")
            .collect(Collectors.joining("+")));
    IntStream.range(0, 400).forEach(run -> texts.add(Formulas.wild(random, 4)));
    texts.parallelStream()
        .forEach(
            text -> {
              Expression expression = parse(text);
              double[] values = new double[600];
              values[599] = 42;
              expression.at(x, y, 599, values);
              for (int i = 0; i < 599; i++) {
                assertEquals(expression.at(x[i], y[i]) + 0.0, values[i] + 0.0, text);
              }
              assertEquals(42, values[599]);
            });
  }

  @Test
  void sinesAreWithinTwoUnitsInTheLastPlace() {
    Expression sine = parse("sin(x)");
    Expression cosine = parse("cos(x)");
    Random random = new Random(7);
    for (int run = 0; run < 300_000; run++) {
      double x =
          run % 3 == 0 ? run * Math.PI / 2 : random.nextGaussian() * Math.pow(10, run % 13 - 4);
      assertEquals(StrictMath.sin(x), sine.at(x, 0), 2 * Math.ulp(StrictMath.sin(x)));
      assertEquals(StrictMath.cos(x), cosine.at(x, 0), 2 * Math.ulp(StrictMath.cos(x)));
    }
    assertEquals(1, cosine.at(0, 0));
    assertEquals(1, sine.at(Math.PI / 2, 0));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sqrt(x)",
        "x^0.5",
        "x^(1/3)",
        "sqrt(x)>1",
        "if(log(x), 1, 2)",
        "max(sqrt(x), 0)",
        "sin(1/(x+1))",
        "erf(log(x))"
      })
  void whatIsUndefinedStaysSo(String text) {
    assertEquals(Double.NaN, parse(text).at(-1, 0));
  }

  @Test
  void otherVariablesAreZeroAtAPoint() {
    Expression expression =
        Scope.EMPTY.parse("x+u", Formulas.ORIGIN, Set.of(Variable.X, Variable.U));
    assertEquals(6, expression.at(new double[] {1, 0, 0, 5, 0, 0, 0, 0}));
    assertEquals(1, expression.at(1, 0));
  }
}
