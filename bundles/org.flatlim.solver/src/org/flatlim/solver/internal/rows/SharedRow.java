package org.flatlim.solver.internal.rows;

import org.eclipse.jdt.annotation.Nullable;

/**
 * The row that congruent stencils have in common when the coefficients are constant.
 *
 * @param values the matrix entries
 * @param sources where the source is integrated; work space for one thread
 * @param equationWeights the weights of the source at the stencil's nodes, if it is used there
 * @param scale the stencil's scale
 * @param factor what the local equation is multiplied by
 * @param spacing the distance between nodes
 * @param spoilt whether rounding has ruined the weights
 */
record SharedRow(
    double[] values,
    SourcePoints sources,
    double[] equationWeights,
    double scale,
    double factor,
    double spacing,
    boolean spoilt) {
  /** The row just computed on a lattice, or null if it is not typical of the lattice. */
  static @Nullable SharedRow of(RowBuilder row) {
    double[] equationWeights = row.equationWeights();
    return equationWeights == null
        ? null
        : new SharedRow(
            row.values(),
            row.sources(),
            equationWeights,
            row.stencil().scale(),
            row.factor(),
            row.spacing(),
            row.isSpoilt());
  }

  SharedRow forAnotherThread() {
    return new SharedRow(values, sources.copy(), equationWeights, scale, factor, spacing, spoilt);
  }

  /** The right side on some nodes; NaN if the equation cannot be stated at one that needs it. */
  double rightSide(int[] members, NodeStencil workspace, LinearProblem problem) {
    double sum = workspace.source(members[0], scale, sources);
    for (int j = 0; j < equationWeights.length; j++) {
      sum += equationWeights[j] * problem.free(members[j]);
    }
    return factor * sum;
  }
}
