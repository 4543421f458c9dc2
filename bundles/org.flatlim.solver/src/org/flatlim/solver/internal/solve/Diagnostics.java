package org.flatlim.solver.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.geometry.Plane;
import org.flatlim.core.problem.Equation;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.problem.Setting;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.Words;
import org.flatlim.solver.internal.field.Corner;

/** Cheap signs that a result cannot be trusted. */
final class Diagnostics {
  /** Beyond this many boundary-layer widths a spacing, centred stencils oscillate. */
  private static final double PECLET = 6;

  /** Radians of a wave, or widths of a reaction layer, a spacing. */
  private static final double PHASE = 1.5;

  /** The error at a corner, as a share of the solution's size, that is worth a word. */
  private static final double CORNER_ERROR = 1e-4;

  /** Shape parameter times spacing beyond which a basis function hardly reaches a neighbour. */
  private static final double NARROW_BASIS = 0.5;

  private Diagnostics() {}

  /** An estimate of the error makes the guess from the coefficients needless. */
  static List<String> of(Approximation result, boolean estimated) {
    List<String> warnings = new ArrayList<>();
    conditioning(result, warnings);
    if (!estimated) {
      resolution(result, warnings);
      narrowBasis(result, warnings);
    }
    corners(result, warnings);
    unusedSettings(result.cloud().problem().method(), result.scheme().settings(), warnings);
    return warnings;
  }

  private static void corners(Approximation result, List<String> warnings) {
    Problem problem = result.cloud().problem();
    double size = result.size();

    double worst = Math.max(CORNER_ERROR, problem.method().tolerance().orElse(0)) * size;
    Corner jump = null;
    Corner singular = null;
    for (Corner corner : result.field().corners()) {
      double error = corner.jumps() ? 0 : corner.error();
      jump = corner.jumps() ? corner : jump;
      singular = error > worst ? corner : singular;
      worst = Math.max(worst, error);
    }
    if (jump != null) {
      warnings.add(
          "The boundary value jumps at "
              + Words.point(jump.x(), jump.y())
              + ". Values within a few spacings of a jump are rough, and the true flux along its two edges is infinite. Smooth the jump if you need them.");
    }
    if (singular != null) {
      warnings.add(
          "The nodes do not resolve the solution at the corner "
              + Words.point(singular.x(), singular.y())
              + ": values beside it may be off by "
              + Words.number(worst)
              + ", and the fluxes along its edges converge slowly. Set a tolerance to refine there.");
    }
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
    if (!unused.isEmpty()) {
      warnings.add(
          "The "
              + Run.describe(used)
              + " has no use for: "
              + String.join(", ", unused)
              + ". Leave that out, or choose a method that reads it.");
    }
  }

  private static void conditioning(Approximation result, List<String> warnings) {
    NodeSet nodes = result.cloud().nodes();
    if (nodes.size() < result.scheme().stencilSize()) {
      warnings.add(
          "There are "
              + nodes.size()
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
    if (count > 0) {
      String remedy =
          result.scheme().settings().shape().isPresent()
              ? "If the basis is flat, use a larger shape parameter, a smaller stencil, or lim-rbf-qr."
              : "Use more nodes there, or other settings.";
      warnings.add(
          "Ill-conditioning has spoilt the weights of "
              + count
              + " of "
              + spoilt.length
              + " stencils, as at "
              + Words.point(nodes.x(last), nodes.y(last))
              + ", so the result may be wrong. "
              + remedy);
    }
  }

  private static void narrowBasis(Approximation result, List<String> warnings) {
    double largest = NARROW_BASIS / Norms.max(result.spacing());
    if (result.scheme().settings().shape().orElse(0) > largest) {
      warnings.add(
          "The basis is too narrow for these nodes, so the result may be wrong. Use a shape parameter well below "
              + Words.number(largest)
              + ", or more nodes.");
    }
  }

  private static void resolution(Approximation result, List<String> warnings) {
    Equation equation = result.cloud().problem().equation();
    if (!equation.hasConvection() && equation.reaction().isZero()) {
      return;
    }
    NodeSet nodes = result.cloud().nodes();
    double[] spacing = result.spacing();
    double worst = 1;
    int where = -1;
    for (int node = 0; node < spacing.length; node++) {
      double x = nodes.x(node);
      double y = nodes.y(node);
      double diffusion = equation.diffusion().at(x, y);
      double vx = equation.velocityX().at(x, y);
      double vy = equation.velocityY().at(x, y);
      double peclet = Plane.norm(vx, vy) / diffusion;
      double phase = Math.sqrt(Math.abs(equation.reaction().at(x, y)) / diffusion);
      double excess = spacing[node] * Math.max(peclet / PECLET, phase / PHASE);
      if (excess > worst) {
        worst = excess;
        where = node;
      }
    }
    if (where >= 0) {
      warnings.add(
          "Near "
              + Words.point(nodes.x(where), nodes.y(where))
              + " convection or reaction can make layers or waves too thin for the nodes, so the result may be wrong. Use a spacing below "
              + Words.number(spacing[where] / worst)
              + " there, or set a tolerance.");
    }
  }
}
