package org.flatlim.core.geometry;

import java.util.function.DoubleBinaryOperator;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The region between a floor and a roof, each a piece of boundary or, if null, a side of the cell.
 *
 * <p>As a function of x, a curve's height is singular where it stands upright. So the outer
 * integral runs over the parameter of the curve that comes nearest to that, and the strip is halved
 * while the other curve's height is still not smooth in it.
 */
record Strip(Box cell, @Nullable Piece floor, @Nullable Piece roof) {
  private static final int MAX_HALVINGS = 12;

  /**
   * The integral between two values of x.
   *
   * @param rule for straight directions
   * @param curvedRule for the direction along a curve
   */
  double integrate(
      DoubleBinaryOperator function,
      GaussLegendre rule,
      GaussLegendre curvedRule,
      double left,
      double right) {
    return integrate(function, rule, curvedRule, left, right, 0);
  }

  private double integrate(
      DoubleBinaryOperator function,
      GaussLegendre rule,
      GaussLegendre curvedRule,
      double left,
      double right,
      int halvings) {
    double floorChange = paceChange(floor, left, right);
    double roofChange = paceChange(roof, left, right);
    if (Math.min(floorChange, roofChange) > 0.2 && halvings < MAX_HALVINGS) {
      double middle = (left + right) / 2;
      return integrate(function, rule, curvedRule, left, middle, halvings + 1)
          + integrate(function, rule, curvedRule, middle, right, halvings + 1);
    }
    Piece guide =
        Math.max(floorChange, roofChange) < 0 ? null : floorChange > roofChange ? floor : roof;
    double from = guide == null ? left : guide.atX(left);
    double span = (guide == null ? right : guide.atX(right)) - from;
    GaussLegendre across = guide == null ? rule : curvedRule;
    double sum = 0;
    for (int i = 0; i < across.size(); i++) {
      double s = from + across.point(i) * span;
      double x = guide == null ? s : guide.curve.x(s);
      double low = height(floor, cell.minY(), guide, s, x);
      double high = height(roof, cell.maxY(), guide, s, x);
      double column = 0;
      for (int j = 0; j < rule.size(); j++) {
        column += rule.weight(j) * function.applyAsDouble(x, low + rule.point(j) * (high - low));
      }
      sum += across.weight(i) * (guide == null ? 1 : guide.curve.dx(s)) * (high - low) * column;
    }
    return sum * span;
  }

  /** How much dx/ds changes across the strip, from 0 to 1; -1 for a straight wall. */
  private static double paceChange(@Nullable Piece wall, double left, double right) {
    if (wall == null || wall.curve instanceof Line) {
      return -1;
    }
    double start = Math.abs(wall.curve.dx(wall.atX(left)));
    double end = Math.abs(wall.curve.dx(wall.atX(right)));
    return start == end ? 0 : Math.abs(start - end) / Math.max(start, end);
  }

  private static double height(
      @Nullable Piece wall, double side, @Nullable Piece guide, double s, double x) {
    return wall == null ? side : wall.curve.y(wall == guide ? s : wall.atX(x));
  }
}
