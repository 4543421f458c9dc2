package org.flatlim.solver.internal.solve;

import java.util.List;
import org.flatlim.core.Workers;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.field.Field;
import org.flatlim.solver.internal.field.Quadrature;
import org.flatlim.solver.internal.rows.Assembly;
import org.flatlim.solver.internal.rows.Cloud;
import org.flatlim.solver.internal.rows.GlobalSystem;

/**
 * The result of one solve on fixed nodes.
 *
 * @param scheme the method
 * @param assembly what the rows came from; for a nonlinear problem, the last linearisation
 * @param system the rows
 * @param values the values at the interior nodes
 * @param field the values everywhere
 * @param warnings what came up during the solve
 */
public record Approximation(
    Scheme scheme,
    Assembly assembly,
    GlobalSystem system,
    double[] values,
    Field field,
    List<String> warnings) {
  /** The problem and its nodes. */
  public Cloud cloud() {
    return assembly.problem().cloud();
  }

  /** The distance between nodes, at each interior node. */
  public double[] spacing() {
    return system.layout().spacing();
  }

  /** The largest size of the solution at an interior node. */
  public double size() {
    return field.size();
  }

  /** Gauss rules that match the method's order. */
  Quadrature quadrature(Workers workers) {
    return new Quadrature(cloud(), spacing(), Math.max(4, scheme.degree() / 2 + 1), workers);
  }
}
