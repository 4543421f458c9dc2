package org.flatlim.solver.internal.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.solution.StencilReport;
import org.flatlim.core.spi.Row;
import org.flatlim.core.spi.RowRule;
import org.flatlim.core.spi.Scheme;
import org.flatlim.core.spi.Stencil;
import org.flatlim.solver.internal.wls.WeightedSystem;

/**
 * Turns one node after another into its equation in the interior values. Work space for one thread.
 *
 * <p>Rows are scaled to stand for {@code -h^2/4} times the operator, with h the local spacing,
 * whatever the radius of the circle.
 */
final class RowBuilder implements Row {
  private final Scheme scheme;
  private final NodeStencil stencil;
  private final RowRule rule;
  private final SourcePoints sources = new SourcePoints();
  private final double[] weights;
  private double condition;
  private boolean spoilt;

  RowBuilder(LinearProblem problem, Scheme scheme) {
    this.scheme = scheme;
    stencil =
        new NodeStencil(
            problem, scheme.boundary(), scheme.statesEquationInside(), scheme.largestStencil());
    rule = scheme.newRule();
    weights = new double[2 * scheme.largestStencil()];
  }

  /** Computes a node's row on its nearest nodes, and on more if the method asks for them. */
  void search(int node) {
    search(node, scheme.stencilSize());
    if (mustGrow()) {
      search(node, scheme.largestStencil());
    }
  }

  /** Computes the row on nodes of a lattice. */
  void adopt(RepeatedStencil repeated, int[] members) {
    stencil.adopt(repeated, members);
    compute();
  }

  NodeStencil stencil() {
    return stencil;
  }

  SourcePoints sources() {
    return sources;
  }

  /** Whether a row on the usual number of nodes asks for more. */
  boolean mustGrow() {
    return spoilt && scheme.largestStencil() > scheme.stencilSize();
  }

  boolean isSpoilt() {
    return spoilt;
  }

  /** The distance between nodes here, in the problem's units. */
  double spacing() {
    return WeightedSystem.spacing(stencil) * stencil.scale();
  }

  /** The factor that the local equation is multiplied by, from its response to a uniform g. */
  double factor() {
    double response = sources.totalWeight();
    for (int j = stencil.nodeCount(); j < stencil.size(); j++) {
      response += weights[j];
    }
    double spacing = WeightedSystem.spacing(stencil);
    double least = stencil.radius() * stencil.radius() / 8;
    return spacing * spacing / 4 / Math.max(least, Math.min(spacing * spacing, -response));
  }

  /**
   * What g at each node adds to the right side, for a stencil of interior nodes; or null if the
   * equation is stated at only some of them.
   */
  double @Nullable [] equationWeights() {
    int stated = stencil.size() - stencil.nodeCount();
    double[] result = new double[stated];
    for (int j = 0; j < stated; j++) {
      result[j] = weights[stencil.nodeCount() + j] * stencil.scale() * stencil.scale();
    }
    return stated == (scheme.statesEquationInside() ? stencil.nodeCount() : 0) ? result : null;
  }

  /** The interior nodes of the row, the centre first. */
  int[] columns() {
    int[] columns = new int[unknowns()];
    for (int j = 0, entry = 0; entry < columns.length; j++) {
      if (stencil.kind(j) == Stencil.Kind.UNKNOWN) {
        columns[entry++] = stencil.node(j);
      }
    }
    return columns;
  }

  /** The matrix entries for {@link #columns()}. */
  double[] values() {
    double[] values = new double[unknowns()];
    double factor = factor();
    for (int j = 0, entry = 0; entry < values.length; j++) {
      if (stencil.kind(j) == Stencil.Kind.UNKNOWN) {
        values[entry++] = factor * ((j == 0 ? 1 : 0) - weights[j]);
      }
    }
    return values;
  }

  /** What the source and the boundary data contribute. */
  double rightSide() {
    double sum = stencil.source(sources);
    for (int j = 0; j < stencil.size(); j++) {
      sum += weights[j] * stencil.rightSide(j);
    }
    return factor() * sum;
  }

  StencilReport report() {
    List<Integer> members = new ArrayList<>();
    double sum = 0;
    for (int j = 0; j < stencil.nodeCount(); j++) {
      members.add(stencil.node(j));
      sum += stencil.kind(j) == Stencil.Kind.FLUX ? 0 : Math.abs(weights[j]);
    }
    return new StencilReport(
        List.copyOf(members), stencil.radius() * stencil.scale(), condition, sum);
  }

  @Override
  public void setWeight(int datum, double weight) {
    weights[Objects.checkIndex(datum, stencil.size())] = weight;
  }

  @Override
  public void addSource(double x, double y, double weight) {
    sources.add(x, y, weight);
  }

  @Override
  public void setConditioning(double estimate, boolean ruined) {
    condition = estimate;
    spoilt = ruined;
  }

  private void search(int node, int count) {
    stencil.gather(node, count);
    compute();
  }

  private void compute() {
    Arrays.fill(weights, 0, stencil.size(), 0);
    sources.clear();
    setConditioning(Double.NaN, false);
    rule.compute(stencil, this);
  }

  private int unknowns() {
    int count = 0;
    for (int j = 0; j < stencil.nodeCount(); j++) {
      count += stencil.kind(j) == Stencil.Kind.UNKNOWN ? 1 : 0;
    }
    return count;
  }
}
