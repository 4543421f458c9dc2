package org.flatlim.core.expression;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.flatlim.core.Origin;

/** Expressions for tests, and random ones with a twin in plain Java. */
final class Formulas {
  static final Origin ORIGIN = new Origin("a.flatlim", 3, "equation source");
  static final Set<Variable> PLANE = Set.of(Variable.X, Variable.Y);

  /** The same function as text and as code. */
  record Twin(String text, DoubleBinaryOperator value) {}

  private static final List<Map.Entry<String, DoubleUnaryOperator>> SMOOTH =
      List.of(
          Map.entry("sin(#)", Math::sin),
          Map.entry("cos(#)", Math::cos),
          Map.entry("atan(#)", Math::atan),
          Map.entry("tanh(#)", Math::tanh),
          Map.entry("(-#^2)", a -> -a * a),
          Map.entry("(#^3)", a -> a * a * a),
          Map.entry("tan(sin(#))", a -> Math.tan(Math.sin(a))),
          Map.entry("asin(sin(#)/2)", a -> Math.asin(Math.sin(a) / 2)),
          Map.entry("acos(sin(#)/2)", a -> Math.acos(Math.sin(a) / 2)),
          Map.entry("sinh(cos(#))", a -> Math.sinh(Math.cos(a))),
          Map.entry("cosh(cos(#))", a -> Math.cosh(Math.cos(a))),
          Map.entry("exp(-#^2)", a -> Math.exp(-a * a)),
          Map.entry("log(2+#^2)", a -> Math.log(2 + a * a)),
          Map.entry("sqrt(1+#^2)", a -> Math.sqrt(1 + a * a)),
          Map.entry("((1+#^2)^-1.5)", a -> Math.pow(1 + a * a, -1.5)),
          Map.entry("(2^sin(#))", a -> Math.pow(2, Math.sin(a))));
  private static final List<Map.Entry<String, DoubleBinaryOperator>> PAIRS =
      List.of(
          Map.entry("(#+@)", (a, b) -> a + b),
          Map.entry("(#-@)", (a, b) -> a - b),
          Map.entry("(#*@)", (a, b) -> a * b),
          Map.entry("(#/(2+@^2))", (a, b) -> a / (2 + b * b)),
          Map.entry("atan2(#, 2+sin(@))", (a, b) -> Math.atan2(a, 2 + Math.sin(b))),
          Map.entry("((2+sin(#))^cos(@))", (a, b) -> Math.pow(2 + Math.sin(a), Math.cos(b))));
  private static final List<String> WILD =
      List.of(
          "(#+@)",
          "(#-@)",
          "(#*@)",
          "(#/@)",
          "(#^@)",
          "(#^2)",
          "(#^3)",
          "(#^-1)",
          "(#^-2)",
          "(#^0.5)",
          "(#^(1/3))",
          "(#<@)",
          "(#>=@)",
          "(#==@)",
          "(#!=@)",
          "if(#<0.3, @, #)",
          "min(#, @)",
          "max(#, @)",
          "atan2(#, @)",
          "sin(9*#)",
          "cos(9*#)",
          "tan(#)",
          "asin(#)",
          "acos(#)",
          "atan(#)",
          "sinh(#)",
          "cosh(#)",
          "tanh(#)",
          "exp(#)",
          "log(#)",
          "sqrt(#)",
          "abs(#)",
          "erf(#)",
          "dx(#)",
          "dy(#)");

  private Formulas() {}

  static Expression parse(String text) {
    return Scope.EMPTY.parse(text, ORIGIN, PLANE);
  }

  /** A function that is smooth everywhere. */
  static Twin smooth(Random random, int depth) {
    if (depth == 0) {
      double constant = random.nextInt(5) / 2.0;
      return List.of(
              new Twin("x", (x, y) -> x),
              new Twin("y", (x, y) -> y),
              new Twin("" + constant, (x, y) -> constant))
          .get(random.nextInt(3));
    }
    Twin a = smooth(random, depth - 1);
    if (random.nextBoolean()) {
      var outer = SMOOTH.get(random.nextInt(SMOOTH.size()));
      return new Twin(
          outer.getKey().replace("#", a.text),
          (x, y) -> outer.getValue().applyAsDouble(a.value.applyAsDouble(x, y)));
    }
    Twin b = smooth(random, random.nextInt(depth));
    var outer = PAIRS.get(random.nextInt(PAIRS.size()));
    return new Twin(
        outer.getKey().replace("#", a.text).replace("@", b.text),
        (x, y) ->
            outer
                .getValue()
                .applyAsDouble(a.value.applyAsDouble(x, y), b.value.applyAsDouble(x, y)));
  }

  /** Any function, with poles, jumps and gaps. */
  static String wild(Random random, int depth) {
    if (depth == 0) {
      return List.of("x", "y", "x", "y", "2", "0.3", "(-1)").get(random.nextInt(7));
    }
    return WILD.get(random.nextInt(WILD.size()))
        .replace("#", wild(random, depth - 1))
        .replace("@", wild(random, random.nextInt(depth)));
  }
}
