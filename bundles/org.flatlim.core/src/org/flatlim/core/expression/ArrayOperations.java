package org.flatlim.core.expression;

/** Operations on arrays. Each common one has a method, so that it is compiled early and alone. */
final class ArrayOperations {
  private final double[] rests;
  private final double[] quadrants;

  /** Work space, for one thread, for arrays up to this length. */
  ArrayOperations(int length) {
    this.rests = new double[length];
    this.quadrants = new double[length];
  }

  /** Overwrites the first {@code count} of {@code out}, which is none of the operands. */
  void apply(Operation operation, double[] a, double[] b, double[] c, int count, double[] out) {
    switch (operation) {
      case ADD -> add(a, b, count, out);
      case SUBTRACT -> subtract(a, b, count, out);
      case MULTIPLY -> multiply(a, b, count, out);
      case SQUARE -> multiply(a, a, count, out);
      case DIVIDE -> divide(a, b, count, out);
      case NEGATE -> negate(a, count, out);
      case SQRT -> sqrt(a, count, out);
      case SIN -> Sines.of(a, 0, count, out, rests, quadrants);
      case COS -> Sines.of(a, 1, count, out, rests, quadrants);
      case EXP -> exp(a, count, out);
      case POWER -> power(a, b, count, out);
      default -> {
        for (int i = 0; i < count; i++) {
          out[i] = operation.apply(a[i], b[i], c[i]);
        }
      }
    }
  }

  private static void add(double[] a, double[] b, int count, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] + b[i];
    }
  }

  private static void subtract(double[] a, double[] b, int count, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] - b[i];
    }
  }

  private static void multiply(double[] a, double[] b, int count, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] * b[i];
    }
  }

  private static void divide(double[] a, double[] b, int count, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = a[i] / b[i];
    }
  }

  private static void negate(double[] a, int count, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = -a[i];
    }
  }

  private static void exp(double[] a, int count, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = Math.exp(a[i]);
    }
  }

  private static void power(double[] a, double[] b, int count, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = Operation.power(a[i], b[i]);
    }
  }

  private static void sqrt(double[] a, int count, double[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = Math.sqrt(a[i]);
    }
  }
}
