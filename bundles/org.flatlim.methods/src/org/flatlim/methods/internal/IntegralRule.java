package org.flatlim.methods.internal;

import java.util.List;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.spi.DiskRule;
import org.flatlim.core.spi.Row;
import org.flatlim.core.spi.RowRule;
import org.flatlim.core.spi.Stencil;

/**
 * The row of the local equation {@code u(0) = mean of u - ∫ G (bx ux + by uy + c u + g)}.
 *
 * <p>It takes up to two interpolations. The first, of plain values at the nodes, gives weights that
 * integrate G times the right side. The second, of the stencil's data, gives u.
 */
final class IntegralRule implements RowRule {
  private final InterpolatingScheme scheme;
  private final List<LocalBasis> bases;
  private final Functionals nodes;
  private final Functionals data;
  private final Functionals lowerTerms;
  private final DenseLu lu;
  private final RoundingCheck check;
  private final double[] dataScales;
  private final double[] weights;
  private final double[] bx;
  private final double[] by;
  private final double[] reaction;
  private LocalBasis basis;
  private int size;

  /**
   * Makes work space for a number of data.
   *
   * @param bases the bases to try, in order; the last suits every stencil
   */
  IntegralRule(InterpolatingScheme scheme, List<LocalBasis> bases, int capacity) {
    this.scheme = scheme;
    this.bases = bases;
    basis = bases.get(0);
    nodes = new Functionals(capacity);
    data = new Functionals(capacity);
    lowerTerms = new Functionals(capacity);
    lu = new DenseLu(capacity);
    check = new RoundingCheck(capacity);
    dataScales = new double[capacity];
    weights = new double[capacity];
    bx = new double[capacity];
    by = new double[capacity];
    reaction = new double[capacity];
  }

  @Override
  public void compute(Stencil stencil, Row row) {
    boolean plain = read(stencil);
    double shape = scheme.settings().shape().orElse(1) * stencil.scale();
    boolean interpolated = scheme.variant().interpolatesSource();
    boolean twoStages = interpolated || stencil.hasLowerTerms();
    boolean hermite = !plain && scheme.boundary() == BoundaryStencil.HERMITE;
    check.reset();
    lowerTerms.clear();
    if (twoStages) {
      span(nodes, shape);
      factor(nodes);
      basis.diskIntegrals(stencil.radius(), weights);
      lu.solve(weights);
      interpolateRightSide(stencil, row);
    }
    if (!interpolated) {
      integrateSource(stencil.radius(), row);
    }
    if (hermite || !twoStages) {
      span(hermite ? data : nodes, shape);
    }
    if (!plain || !twoStages) {
      factor(data);
    }
    basis.circleMeans(stencil.radius(), lowerTerms, weights);
    lu.solve(weights);
    for (int i = 0; i < data.count(); i++) {
      row.setWeight(i, weights[i] * dataScales[i]);
    }
    check.report(row, weights, data, lu, stencil.radius(), lowerTerms);
  }

  /**
   * Copies the data, each scaled to be about as large as a value for a function that varies from
   * node to node. Returns whether they are just the values at the nodes.
   */
  private boolean read(Stencil stencil) {
    double density = Math.sqrt(stencil.nodeCount() / Math.PI);
    boolean plain = stencil.size() == stencil.nodeCount();
    nodes.clear();
    data.clear();
    for (int i = 0; i < stencil.size(); i++) {
      double value = stencil.valueFactor(i);
      double dx = stencil.dxFactor(i);
      double dy = stencil.dyFactor(i);
      double laplace = stencil.laplaceFactor(i);
      double derivatives = density * (Math.sqrt(dx * dx + dy * dy) + density * laplace);
      double scale = 1 / (Math.abs(value) + derivatives);
      dataScales[i] = scale;
      data.add(stencil.x(i), stencil.y(i), scale * value, scale * dx, scale * dy, scale * laplace);
      plain &= value == 1 && derivatives == 0;
      if (i < stencil.nodeCount()) {
        nodes.add(stencil.x(i), stencil.y(i), 1);
      }
    }
    return plain;
  }

  private void span(Functionals centres, double shape) {
    size = 0;
    for (int choice = 0; size == 0; choice++) {
      basis = bases.get(choice);
      size = basis.span(centres, shape);
    }
  }

  private void factor(Functionals known) {
    basis.collocate(known, lu.matrix());
    lu.factor(size);
    check.factored(lu);
  }

  /** Spends the weights that integrate G times a function that is known at the nodes. */
  private void interpolateRightSide(Stencil stencil, Row row) {
    if (stencil.hasLowerTerms()) {
      stencil.lowerTerms(nodes.x, nodes.y, nodes.count(), bx, by, reaction);
    }
    for (int k = 0; k < nodes.count(); k++) {
      double weight = -weights[k];
      if (scheme.variant().interpolatesSource()) {
        row.addSource(nodes.x[k], nodes.y[k], weight);
      }
      if (stencil.hasLowerTerms()) {
        lowerTerms.add(
            nodes.x[k], nodes.y[k], weight * reaction[k], weight * bx[k], weight * by[k], 0);
      }
    }
  }

  private void integrateSource(double radius, Row row) {
    DiskRule disk = scheme.quadrature().disk();
    for (int k = 0; k < disk.size(); k++) {
      row.addSource(radius * disk.x(k), radius * disk.y(k), -radius * radius * disk.weight(k));
    }
  }
}
