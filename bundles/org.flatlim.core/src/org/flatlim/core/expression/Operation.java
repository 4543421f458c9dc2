package org.flatlim.core.expression;

import org.apache.commons.numbers.gamma.Erf;

/** What a node of an expression does. NaN in gives NaN out, except in a branch not taken. */
enum Operation {
  CONSTANT(0),
  VARIABLE(0),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  POWER(2),
  NEGATE(1),
  SQUARE(1),
  SIGN(1),
  LESS(2),
  AT_MOST(2),
  EQUAL(2),
  SIN(1, "sin"),
  COS(1, "cos"),
  TAN(1, "tan"),
  ASIN(1, "asin"),
  ACOS(1, "acos"),
  ATAN(1, "atan"),
  ATAN2(2, "atan2"),
  SINH(1, "sinh"),
  COSH(1, "cosh"),
  TANH(1, "tanh"),
  EXP(1, "exp"),
  LOG(1, "log"),
  SQRT(1, "sqrt"),
  ABS(1, "abs"),
  MIN(2, "min"),
  MAX(2, "max"),
  ERF(1, "erf"),
  IF(3, "if");

  private static final int LARGEST_MULTIPLIED_POWER = 8;

  /** The number of operands. */
  final int arity;

  /** The name by which users call it, or empty. */
  final String function;

  Operation(int arity) {
    this(arity, "");
  }

  Operation(int arity, String function) {
    this.arity = arity;
    this.function = function;
  }

  /** The result for these operands; those past the arity are ignored. A leaf gives the first. */
  double apply(double a, double b, double c) {
    return switch (this) {
      case CONSTANT, VARIABLE -> a;
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case POWER -> power(a, b);
      case NEGATE -> -a;
      case SQUARE -> a * a;
      case SIGN -> Math.signum(a);
      case LESS -> truth(a < b, a, b);
      case AT_MOST -> truth(a <= b, a, b);
      case EQUAL -> truth(a == b, a, b);
      case SIN -> Sines.of(a, 0);
      case COS -> Sines.of(a, 1);
      case TAN -> Math.tan(a);
      case ASIN -> Math.asin(a);
      case ACOS -> Math.acos(a);
      case ATAN -> Math.atan(a);
      case ATAN2 -> Math.atan2(a, b);
      case SINH -> Math.sinh(a);
      case COSH -> Math.cosh(a);
      case TANH -> Math.tanh(a);
      case EXP -> Math.exp(a);
      case LOG -> Math.log(a);
      case SQRT -> Math.sqrt(a);
      case ABS -> Math.abs(a);
      case MIN -> Math.min(a, b);
      case MAX -> Math.max(a, b);
      case ERF -> Erf.value(a);
      case IF -> Double.isNaN(a) ? a : a != 0 ? b : c;
    };
  }

  private static double truth(boolean holds, double a, double b) {
    return holds ? 1 : Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : 0;
  }

  /** Small whole and half powers are multiplied out, which is much quicker than Math.pow. */
  static double power(double base, double exponent) {
    double size = Math.abs(exponent);
    int halves = (int) (2 * size);
    if (size > LARGEST_MULTIPLIED_POWER || halves != 2 * size) {
      return Math.pow(base, exponent);
    }
    double result = halves % 2 == 0 ? 1 : Math.sqrt(base);
    for (int i = halves / 2; i > 0; i--) {
      result *= base;
    }
    return exponent < 0 ? 1 / result : result;
  }
}
