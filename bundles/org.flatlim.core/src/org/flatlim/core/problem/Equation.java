package org.flatlim.core.problem;

import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Variable;

/**
 * The equation {@code -div(D grad u) + v . grad u + c u = f}.
 *
 * @param diffusion D, positive, in x and y
 * @param velocityX the first component of v, in x and y
 * @param velocityY the second component of v, in x and y
 * @param reaction c, in x and y
 * @param source f, in x, y, u, ux and uy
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

  /** Whether the source depends on the solution. */
  public boolean isNonlinear() {
    return source.uses(Variable.U) || source.uses(Variable.UX) || source.uses(Variable.UY);
  }
}
