package org.flatlim.solver.internal.adapt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flatlim.algebra.sparse.RowLayout;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.Setting;
import org.flatlim.solver.internal.MessageText;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.analysis.Approximation;
import org.flatlim.solver.internal.field.BodyField;
import org.flatlim.solver.internal.run.Contributions;
import org.flatlim.solver.internal.scan.DiffusionScan;
import org.flatlim.solver.internal.scan.SliverScan;
import org.flatlim.solver.internal.space.Cloud;

/** Words the signs that a result cannot be trusted. */
final class Diagnostics {
  /** Shape parameter times spacing beyond which a basis function hardly reaches a neighbour. */
  private static final double NARROW_BASIS = 0.5;

  private Diagnostics() {}

  /** An estimate of the error makes the guesses from the settings needless. */
  static List<String> of(Assessment assessment, boolean estimated, boolean adaptive) {
    Approximation result = assessment.solution;
    List<String> warnings = new ArrayList<>(result.warnings());
    boolean replaced = adaptive && !result.scheme().isAdaptive();
    if (replaced) {
      warnings.add(Layers.warning(assessment));
    }
    conditioning(result, estimated && adaptive, warnings);
    if (!estimated) {
      narrowBasis(result, warnings);
    }
    warnings.addAll(assessment.jumps.warnings());
    assessment.series.ifPresent(series -> warnings.addAll(series.warnings()));
    if (assessment.imbalance > Assessment.NOTABLE_IMBALANCE) {
      warnings.add(
          "The fluxes and sources fail to balance by "
              + MessageText.number(100 * assessment.imbalance)
              + " % of all that flows, so some are off by that much or more. Use finer nodes, or a tighter tolerance.");
    }
    for (Cloud cloud : result.space().clouds()) {
      warnings.addAll(DiffusionScan.warnings(cloud, estimated));
    }
    for (BodyField body : result.field().bodies()) {
      warnings.addAll(SliverScan.warnings(body.cloud().body(), body.spacing()));
    }
    if (!replaced) {
      unusedSettings(
          result.space().form().problem().method(), result.scheme().settings(), warnings);
    }
    return warnings;
  }

  private static void unusedSettings(
      MethodSettings given, MethodSettings used, List<String> warnings) {
    List<String> unused = new ArrayList<>();
    if (given.rbf().isPresent() && used.rbf().isEmpty()) {
      unused.add(Setting.RBF.key());
    }
    if (given.shape().isPresent() && used.shape().isEmpty()) {
      unused.add(Setting.SHAPE.key());
    }
    if (given.degree().isPresent() && used.degree().isEmpty()) {
      unused.add(Setting.DEGREE.key());
    }
    if (given.boundary().equals(Optional.of(BoundaryStencil.PAPER)) && used.boundary().isEmpty()) {
      unused.add(Setting.BOUNDARY.key());
    }
    if (!unused.isEmpty()) {
      warnings.add(
          "The "
              + Contributions.describe(used)
              + " has no use for: "
              + String.join(", ", unused)
              + ". Leave that out, or choose a method that reads it.");
    }
  }

  private static void conditioning(Approximation result, boolean covered, List<String> warnings) {
    int nodes = 0;
    for (Cloud cloud : result.space().clouds()) {
      nodes += cloud.nodes().size();
    }
    if (nodes < result.scheme().stencilSize()) {
      warnings.add(
          "There are "
              + nodes
              + " nodes, fewer than the "
              + result.scheme().stencilSize()
              + " of a stencil, so the method is less accurate than it should be. Use more nodes.");
    }
    boolean[] spoilt = result.system().spoilt();
    int count = 0;
    int last = 0;
    for (int node = 0; node < spoilt.length; node++) {
      if (spoilt[node]) {
        count++;
        last = node;
      }
    }
    if (count > 0 && !covered) {
      RowLayout layout = result.system().layout();
      warnings.add(
          "Ill-conditioning has spoilt the weights of "
              + count
              + " of "
              + result.space().interiorCount()
              + " stencils, as at "
              + MessageText.point(layout.x()[last], layout.y()[last])
              + ", so the result may be wrong. "
              + result.scheme().remedy());
    }
  }

  private static void narrowBasis(Approximation result, List<String> warnings) {
    double largest = NARROW_BASIS / Norms.max(result.system().layout().spacing());
    if (result.scheme().settings().shape().orElse(0) > largest) {
      warnings.add(
          "The basis is too narrow for these nodes, so the result may be wrong. Use a shape parameter well below "
              + MessageText.number(largest)
              + ", or more nodes.");
    }
  }
}
