package org.flatlim.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.flatlim.core.geometry.Curve;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Plane;
import org.flatlim.nodes.Neighbours;
import org.flatlim.solver.internal.rows.Cloud;
import org.flatlim.solver.internal.rows.EdgeCondition;

/**
 * A point of the boundary where it turns or its condition changes, so that the solution may be
 * singular.
 *
 * @param edge the edge that starts here
 * @param x its first coordinate
 * @param y its second coordinate
 * @param exponent the solution can go like the distance to this power
 * @param jumps whether two Dirichlet conditions disagree here
 * @param error the error beside it, judged by how far the solution is from the polynomials fitted
 *     to it: at a singularity all degrees make about the same error, so comparing two misses it
 */
public record Corner(int edge, double x, double y, double exponent, boolean jumps, double error) {
  private static final double JUMP = 1e-6;
  private static final int NEAR_NODES = 6;

  /** The corners of a solution. */
  static List<Corner> of(Cloud cloud, Field field) {
    Domain domain = cloud.domain();
    List<EdgeCondition> edges = cloud.boundary().edges();
    Neighbours.Cursor cursor = cloud.neighbours().cursor();
    List<Corner> corners = new ArrayList<>();
    for (int edge = 0; edge < edges.size(); edge++) {
      EdgeCondition before = edges.get(domain.previous(edge));
      EdgeCondition after = edges.get(edge);
      double angle = domain.cornerAngle(edge);
      if (after.formsCornerWith(before, angle)) {
        int dirichlet = (before.isDirichlet() ? 1 : 0) + (after.isDirichlet() ? 1 : 0);
        boolean jumps =
            dirichlet == 2
                && Math.abs(before.rightSide(1) - after.rightSide(0)) > JUMP * field.size();
        double exponent = Math.PI / (dirichlet == 1 ? 2 * angle : angle);
        // Bounds on error over misfit, measured on the singular solutions of each kind of corner.
        double factor = dirichlet == 2 ? 0.4 : dirichlet == 0 && exponent < 1 ? 20 : 2.5;
        Curve curve = after.edge().curve();
        corners.add(
            new Corner(
                edge,
                curve.x(0),
                curve.y(0),
                exponent,
                jumps,
                factor * misfit(field, cursor, edge)));
      }
    }
    return List.copyOf(corners);
  }

  /** The distance to a point. */
  public double distance(double pointX, double pointY) {
    return Plane.norm(pointX - x, pointY - y);
  }

  private static double misfit(Field field, Neighbours.Cursor cursor, int edge) {
    int[] near = new int[NEAR_NODES];
    int count = cursor.nearestVisibleFromEdge(edge, 0, near.length, near);
    double misfit = 0;
    for (int k = 0; k < count; k++) {
      misfit = Math.max(misfit, field.misfit(near[k]));
    }
    return misfit;
  }
}
