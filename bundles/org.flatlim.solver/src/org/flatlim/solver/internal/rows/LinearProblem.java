package org.flatlim.solver.internal.rows;

import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.InputException;
import org.flatlim.core.SolveException;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.spi.Stencil;

/** A linear equation on a cloud of nodes: everything that stencils are made from. Immutable. */
public final class LinearProblem {
  private final Cloud cloud;
  private final Terms terms;
  private final @Nullable Datum[] equations;

  /** The cloud's equation, with the given source in place of its own. */
  public LinearProblem(Cloud cloud, Source source) {
    this.cloud = cloud;
    this.terms = new Terms(cloud.problem().equation(), source);
    NodeSet nodes = cloud.nodes();
    equations = new Datum[nodes.boundaryCount()];
    for (int node = nodes.interiorCount(); node < nodes.size(); node++) {
      // At a corner the equation can contradict the conditions, or follow from them.
      if (cloud.boundary().isCorner(node)) {
        continue;
      }
      try {
        equations[node - nodes.interiorCount()] = equationAt(node, terms);
      } catch (InputException | SolveException singularOnTheBoundary) {
        // The equation has to hold only inside, where its terms are checked again.
      }
    }
  }

  /** The nodes and their conditions. */
  public Cloud cloud() {
    return cloud;
  }

  /** Whether adding a constant to u breaks a condition or the equation. */
  public boolean fixesLevel() {
    boolean fixed = cloud.boundary().fixesLevel();
    Terms own = newTerms();
    for (int node = 0; !fixed && node < cloud.nodes().interiorCount(); node++) {
      fixed = equationAt(node, own).value() != 0;
    }
    return fixed;
  }

  /** Refuses coefficients that are not valid at an interior node. */
  public void checkTerms() {
    Terms own = newTerms();
    for (int node = 0; node < cloud.nodes().interiorCount(); node++) {
      equationAt(node, own);
    }
  }

  private Datum equationAt(int node, Terms own) {
    double[] x = {cloud.nodes().x(node)};
    double[] y = {cloud.nodes().y(node)};
    double[] bx = new double[1];
    double[] by = new double[1];
    double[] c = new double[1];
    double[] g = new double[1];
    own.lower(x, y, 1, bx, by, c);
    own.free(x, y, 1, g);
    return new Datum(Stencil.Kind.EQUATION, -c[0], -bx[0], -by[0], g[0]);
  }

  /** New work space for the equation's terms. */
  Terms newTerms() {
    return terms.copy();
  }

  /** The equation at a boundary node, where it can be stated. */
  @Nullable
  Datum equation(int node) {
    return equations[node - cloud.nodes().interiorCount()];
  }
}
