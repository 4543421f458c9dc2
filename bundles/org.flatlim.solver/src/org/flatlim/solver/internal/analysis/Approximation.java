package org.flatlim.solver.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.flatlim.algebra.SparseSolver;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.assemble.Assembly;
import org.flatlim.solver.internal.assemble.GlobalSystem;
import org.flatlim.solver.internal.field.Field;
import org.flatlim.solver.internal.space.Space;

/**
 * The result of one solve on fixed nodes.
 *
 * @param assembly what the rows came from; for a nonlinear problem, the last linearisation
 * @param system the rows
 * @param solver what solved them
 * @param values the unknowns
 * @param field the values everywhere
 * @param warnings what came up during the solve
 */
public record Approximation(
    Assembly assembly,
    GlobalSystem system,
    SparseSolver solver,
    double[] values,
    Field field,
    List<String> warnings) {
  /** The relative error that a solve without a tolerance must stay below, or else warn. */
  public static final double NOTABLE_ERROR = 1e-3;

  /** The method. */
  public Scheme scheme() {
    return assembly.scheme();
  }

  /** The nodes and unknowns. */
  public Space space() {
    return field.space();
  }

  /** The same with one more warning. */
  Approximation warning(String text) {
    List<String> all = new ArrayList<>(warnings);
    all.add(text);
    return new Approximation(assembly, system, solver, values, field, List.copyOf(all));
  }

  /** The largest size of the solution at an interior node. */
  public double size() {
    return field.size();
  }
}
