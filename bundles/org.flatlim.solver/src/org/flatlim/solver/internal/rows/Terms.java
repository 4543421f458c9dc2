package org.flatlim.solver.internal.rows;

import org.flatlim.core.InputException;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.problem.Equation;
import org.flatlim.solver.internal.Words;

/**
 * Evaluates a linear equation in the form {@code laplace(u) = bx ux + by uy + c u + g}, in the
 * problem's units, and refuses coefficients that are not finite. Work space for one thread.
 */
final class Terms {
  private final Equation equation;
  private final Source source;
  private final Expression diffusionX;
  private final Expression diffusionY;
  private double[] diffusion = new double[0];
  private double[] scratch = new double[0];

  Terms(Equation equation, Source source) {
    this.equation = equation;
    this.source = source;
    diffusionX = equation.diffusion().derivative(Variable.X);
    diffusionY = equation.diffusion().derivative(Variable.Y);
  }

  private Terms(Terms other) {
    equation = other.equation;
    source = other.source;
    diffusionX = other.diffusionX;
    diffusionY = other.diffusionY;
  }

  /** The same equation with its own work space. */
  Terms copy() {
    return new Terms(this);
  }

  /** Whether bx, by and c are the same everywhere. */
  boolean isUniform() {
    return !source.holdsSolution()
        && equation.diffusion().isConstant()
        && equation.velocityX().isConstant()
        && equation.velocityY().isConstant()
        && equation.reaction().isConstant();
  }

  /** Whether bx, by or c can differ from zero. */
  boolean hasLower() {
    return !isUniform() || equation.hasConvection() || !equation.reaction().isZero();
  }

  /** Overwrites the first {@code count} of {@code bx}, {@code by} and {@code c}. */
  void lower(double[] x, double[] y, int count, double[] bx, double[] by, double[] c) {
    evaluateDiffusion(x, y, count);
    evaluate(equation.velocityX(), x, y, count, bx);
    evaluate(equation.velocityY(), x, y, count, by);
    evaluate(equation.reaction(), x, y, count, c);
    source.subtractFactors(x, y, count, bx, by, c);
    subtractAndDivide(diffusionX, x, y, count, bx);
    subtractAndDivide(diffusionY, x, y, count, by);
    for (int k = 0; k < count; k++) {
      c[k] /= diffusion[k];
    }
  }

  /** Overwrites the first {@code count} of {@code g}. */
  void free(double[] x, double[] y, int count, double[] g) {
    evaluateDiffusion(x, y, count);
    source.constantPart(x, y, count, g);
    for (int k = 0; k < count; k++) {
      g[k] /= -diffusion[k];
    }
  }

  static void evaluate(Expression expression, double[] x, double[] y, int count, double[] values) {
    expression.at(x, y, count, values);
    for (int k = 0; k < count; k++) {
      if (!Double.isFinite(values[k])) {
        throw undefined(expression, values[k], x[k], y[k]);
      }
    }
  }

  static InputException undefined(Expression expression, double value, double x, double y) {
    return new InputException(
        expression.origin(),
        "The value is " + Words.number(value) + " at " + Words.point(x, y) + ".",
        "Look for a division by zero, or a root or logarithm of a negative number.");
  }

  static void requirePositive(Expression diffusion, double value, double x, double y) {
    if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
      throw new InputException(
          diffusion.origin(),
          "The diffusion is " + Words.number(value) + " at " + Words.point(x, y) + ".",
          "Make it positive throughout the domain.");
    }
  }

  private void evaluateDiffusion(double[] x, double[] y, int count) {
    if (diffusion.length < count) {
      diffusion = new double[count];
      scratch = new double[count];
    }
    equation.diffusion().at(x, y, count, diffusion);
    for (int k = 0; k < count; k++) {
      requirePositive(equation.diffusion(), diffusion[k], x[k], y[k]);
    }
  }

  private void subtractAndDivide(
      Expression slope, double[] x, double[] y, int count, double[] values) {
    evaluate(slope, x, y, count, scratch);
    for (int k = 0; k < count; k++) {
      values[k] = (values[k] - scratch[k]) / diffusion[k];
    }
  }
}
