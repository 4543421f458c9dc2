package org.flatlim.core.problem;

import org.flatlim.core.expression.Expression;

/**
 * The equation {@code -div(D grad u) + v . grad u + c u = f}. Each coefficient is in x, y, t, u, ux
 * and uy.
 *
 * @param diffusion D, positive
 * @param velocityX the first component of v
 * @param velocityY the second component of v
 * @param reaction c
 * @param source f
 */
public record Equation(
    Expression diffusion,
    Expression velocityX,
    Expression velocityY,
    Expression reaction,
    Expression source) {
  /** Whether the velocity is anything but the constant zero. */
  public boolean hasConvection() {
    return !(velocityX.isZero() && velocityY.isZero());
  }

  /** Whether any coefficient depends on the solution. */
  public boolean isNonlinear() {
    return usesSolution(diffusion, velocityX, velocityY, reaction, source);
  }

  static boolean usesSolution(Expression... expressions) {
    for (Expression each : expressions) {
      if (each.usesSolution()) {
        return true;
      }
    }
    return false;
  }
}
