package org.flatlim.solver.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.flatlim.core.geometry.Curve;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.problem.Problem;
import org.flatlim.solver.internal.rows.EdgeCondition;

/**
 * A point of the boundary where it turns or its condition changes, so that the solution may be
 * singular.
 *
 * @param x its first coordinate
 * @param y its second coordinate
 * @param exponent the solution can go like the distance to this power
 * @param jumps whether two Dirichlet conditions disagree here
 */
public record Corner(double x, double y, double exponent, boolean jumps) {
  private static final double JUMP = 1e-6;

  /** The corners of a problem whose solution has about the given size. */
  public static List<Corner> of(Problem problem, double size) {
    Domain domain = problem.domain();
    List<EdgeCondition> edges = EdgeCondition.of(problem);
    List<Corner> corners = new ArrayList<>();
    for (int edge = 0; edge < edges.size(); edge++) {
      EdgeCondition before = edges.get(domain.previous(edge));
      EdgeCondition after = edges.get(edge);
      double angle = domain.cornerAngle(edge);
      if (after.formsCornerWith(before, angle)) {
        boolean mixed = before.isDirichlet() != after.isDirichlet();
        boolean jumps =
            !mixed
                && after.isDirichlet()
                && Math.abs(before.rightSide(1) - after.rightSide(0)) > JUMP * size;
        Curve curve = after.edge().curve();
        corners.add(
            new Corner(curve.x(0), curve.y(0), Math.PI / (mixed ? 2 * angle : angle), jumps));
      }
    }
    return corners;
  }
}
