package org.flatlim.solver.internal.wls;

import java.util.Arrays;
import org.flatlim.core.spi.DiskRule;
import org.flatlim.core.spi.Row;
import org.flatlim.core.spi.RowRule;
import org.flatlim.core.spi.Scheme;
import org.flatlim.core.spi.Stencil;

/**
 * The row of least weighted norm that makes the local integral equation exact for polynomials.
 *
 * <p>The circle mean of q is {@code q(0)} plus the integral of {@code G laplace(q)}, so the weights
 * are found for the integral of G times the whole operator, and the centre gets 1 more. That keeps
 * their relative accuracy where the circle is small.
 */
final class WeightedRule implements RowRule {
  private static final double PLATEAU = 0.7;
  private static final double CENTRE_FACTOR = 10;

  /** Weights that amplify errors more than this are given up for a lower degree. */
  private static final double HOPELESS = 300;

  private final Scheme scheme;
  private final DiskRule disk;
  private final Monomials monomials;
  private final WeightedSystem system;
  private final double[] laplaceTargets;
  private final double[] targets;
  private final double[] pointX;
  private final double[] pointY;
  private final double[] slopeX;
  private final double[] slopeY;
  private final double[] reaction;
  private final double[] weights;

  /** The nodes of the stencil that is factored, if it has interior nodes only. */
  private final double[] factoredX;

  private final double[] factoredY;
  private int factoredSize;

  WeightedRule(Scheme scheme) {
    this.scheme = scheme;
    int degree = scheme.degree();
    disk = DiskRule.ofDegree(degree);
    monomials = new Monomials(degree);
    system = new WeightedSystem(degree);
    laplaceTargets = new double[Monomials.count(degree)];
    targets = new double[laplaceTargets.length];
    pointX = new double[disk.size()];
    pointY = new double[disk.size()];
    slopeX = new double[disk.size()];
    slopeY = new double[disk.size()];
    reaction = new double[disk.size()];
    weights = new double[2 * scheme.largestStencil()];
    factoredX = new double[weights.length];
    factoredY = new double[weights.length];
    for (int k = 0; k < disk.size(); k++) {
      monomials.addOperator(disk.x(k), disk.y(k), 0, 0, 0, disk.weight(k), laplaceTargets);
    }
  }

  @Override
  public void compute(Stencil stencil, Row row) {
    setTargets(stencil, row);
    boolean mayGrow =
        stencil.nodeCount() == scheme.stencilSize()
            && scheme.largestStencil() > scheme.stencilSize();
    Arrays.fill(weights, 0, stencil.size(), 0);
    int degree = scheme.degree();
    boolean sound = solve(stencil, degree);
    // Where walls leave too few layers of nodes for the degree, a lower one is still consistent.
    while (!sound && !mayGrow && degree > 2) {
      sound = solve(stencil, --degree);
    }
    row.setWeight(0, 1 + weights[0]);
    for (int j = 1; j < stencil.size(); j++) {
      row.setWeight(j, weights[j]);
    }
    row.setConditioning(system.condition(), !sound);
  }

  private void setTargets(Stencil stencil, Row row) {
    double radius = stencil.radius();
    double power = 1;
    int term = 0;
    for (int total = 0; total <= scheme.degree(); total++, power *= radius) {
      for (int b = 0; b <= total; b++, term++) {
        targets[term] = power * laplaceTargets[term];
      }
    }
    for (int k = 0; k < disk.size(); k++) {
      pointX[k] = radius * disk.x(k);
      pointY[k] = radius * disk.y(k);
      row.addSource(pointX[k], pointY[k], -radius * radius * disk.weight(k));
    }
    if (stencil.hasLowerTerms()) {
      stencil.lowerTerms(pointX, pointY, disk.size(), slopeX, slopeY, reaction);
      for (int k = 0; k < disk.size(); k++) {
        double weight = -radius * radius * disk.weight(k);
        monomials.addOperator(
            pointX[k],
            pointY[k],
            weight * reaction[k],
            weight * slopeX[k],
            weight * slopeY[k],
            0,
            targets);
      }
    }
  }

  private boolean solve(Stencil stencil, int degree) {
    if (stencil.size() < Monomials.count(degree)) {
      return false;
    }
    boolean determined = true;
    if (degree != scheme.degree() || !isFactored(stencil)) {
      determined = system.factor(stencil, degree, PLATEAU, CENTRE_FACTOR);
      factoredSize = 0;
      if (determined && degree == scheme.degree()) {
        remember(stencil);
      }
    }
    system.leastWeights(targets, weights);
    double sum = 0;
    for (int j = 1; j < stencil.nodeCount(); j++) {
      sum += stencil.kind(j) == Stencil.Kind.FLUX ? 0 : Math.abs(weights[j]);
    }
    // Strong convection makes weights large by right.
    double spacing = WeightedSystem.spacing(stencil);
    double ratio = stencil.radius() / spacing;
    double expected =
        ratio * ratio
            + (Math.abs(targets[1]) + Math.abs(targets[2])) / spacing
            + Math.abs(targets[0]);
    return determined && sum <= HOPELESS * expected;
  }

  /** On a lattice, stencils repeat bit for bit even where the coefficients vary. */
  private boolean isFactored(Stencil stencil) {
    boolean same = stencil.size() == factoredSize;
    for (int j = 0; same && j < factoredSize; j++) {
      same =
          stencil.x(j) == factoredX[j]
              && stencil.y(j) == factoredY[j]
              && stencil.kind(j) == Stencil.Kind.UNKNOWN;
    }
    return same;
  }

  private void remember(Stencil stencil) {
    for (int j = 0; j < stencil.size(); j++) {
      if (stencil.kind(j) != Stencil.Kind.UNKNOWN) {
        return;
      }
      factoredX[j] = stencil.x(j);
      factoredY[j] = stencil.y(j);
    }
    factoredSize = stencil.size();
  }
}
