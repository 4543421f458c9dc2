package org.flatlim.solver.internal.adapt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.flatlim.core.geometry.BoundaryPoint;
import org.flatlim.core.geometry.Curve;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.geometry.Plane;
import org.flatlim.core.spi.Scheme;
import org.flatlim.nodes.Neighbours;
import org.flatlim.solver.internal.MessageText;
import org.flatlim.solver.internal.analysis.Approximation;
import org.flatlim.solver.internal.analysis.Steady;
import org.flatlim.solver.internal.field.BodyField;
import org.flatlim.solver.internal.field.Flows;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.form.Law;
import org.flatlim.solver.internal.form.State;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.scan.Demand;
import org.flatlim.solver.internal.schemes.MonotoneMethod;
import org.flatlim.solver.internal.space.Space;

/**
 * Recognises layers that the nodes do not resolve, and judges the monotone rows that are used
 * there.
 */
final class Layers {
  /** Beyond this many boundary-layer widths a spacing, centred stencils oscillate. */
  private static final double PECLET = 6;

  /** Radians of a wave, or widths of a reaction layer, a spacing. */
  private static final double PHASE = 1.5;

  /**
   * With a larger estimated error, rows of high order may be nonsense, and monotone ones are the
   * better.
   */
  static final double NONSENSE = 0.03;

  /**
   * Nodes this many times coarser than a layer asks for are worth a try with rows of high order;
   * new ones are this much finer.
   */
  private static final double NEARLY_RESOLVED = 1.6;

  private static final double AMPLY_RESOLVED = 0.8;
  private static final int NEAR_NODES = 7;

  /**
   * Where the nodes are coarsest for the layers that convection or reaction can make.
   *
   * @param x the first coordinate
   * @param y the second coordinate
   * @param spacing the spacing that would resolve them
   * @param waves whether a negative reaction makes waves there, which keep no maximum principle
   */
  record Coarsest(double x, double y, double spacing, boolean waves) {}

  private Layers() {}

  /** Empty if the nodes resolve every layer that there could be. */
  static Optional<Coarsest> coarsest(Approximation result) {
    Optional<Coarsest> found = Optional.empty();
    double worst = 1;
    for (BodyField body : result.field().bodies()) {
      Law law = body.cloud().body().law();
      NodeSet nodes = body.cloud().nodes();
      // The drift of a diffusion that follows the gradient is steep at corners, but makes no layer.
      boolean possible =
          law.isNonlinear() && !law.followsGradient()
              || law.equation().source().usesSolution()
              || law.equation().hasConvection()
              || !law.equation().reaction().isZero();
      for (int node = 0; possible && node < nodes.interiorCount(); node++) {
        double reaction = body.problem().reaction(node);
        double rate = rate(body, node);
        if (rate * body.spacing().at(node) > worst) {
          worst = rate * body.spacing().at(node);
          found =
              Optional.of(
                  new Coarsest(nodes.x(node), nodes.y(node), 1 / rate, -reaction >= rate * rate));
        }
      }
    }
    return found;
  }

  /** One over the spacing that resolves any layer at a node. */
  private static double rate(BodyField body, int node) {
    NodeSet nodes = body.cloud().nodes();
    // A nonlinear term may be far stronger on the wall than at the first node.
    if (body.cloud().body().law().isNonlinear() && isBesideWall(body, node)) {
      BoundaryPoint wall = body.cloud().domain().nearest(nodes.x(node), nodes.y(node));
      double onWall = rateAt(body, body.cloud().nodeNear(wall.edge(), wall.s()));
      return onWall > rateAt(body, node) ? onWall : rateAt(body, node);
    }
    return rateAt(body, node);
  }

  private static boolean isBesideWall(BodyField body, int node) {
    NodeSet nodes = body.cloud().nodes();
    double reach = 2 * body.spacing().at(node);
    return body.cloud().domain().distance(nodes.x(node), nodes.y(node), reach) < reach;
  }

  private static double rateAt(BodyField body, int node) {
    return Math.max(
        body.problem().speed(node) / PECLET,
        Math.sqrt(Math.abs(body.problem().reaction(node))) / PHASE);
  }

  /**
   * Demands for the nodes at which a monotone solution bends sharply in a layer that they do not
   * resolve.
   *
   * <p>All layers on walls get one spacing: where streamlines close, their widths decide the level
   * between them.
   *
   * @param finest the least spacing to ask for
   */
  static List<Demand> demands(Assessment monotone, double finest) {
    List<Demand> demands = new ArrayList<>();
    double sharp = NONSENSE * monotone.scale(1);

    for (BodyField body : monotone.solution.field().bodies()) {
      NodeSet nodes = body.cloud().nodes();
      double[] errors = monotone.errors[body.cloud().body().index()];
      for (int node = 0; node < nodes.interiorCount(); node++) {
        double spacing = body.spacing().at(node);
        if (errors[node] > sharp / 20 && rate(body, node) * spacing > NEARLY_RESOLVED) {
          double finer = Math.max(finest, AMPLY_RESOLVED / rate(body, node));
          Domain domain = body.cloud().domain();
          if (isBesideWall(body, node)) {
            demands.addAll(
                alongWall(domain, domain.nearest(nodes.x(node), nodes.y(node)), spacing, finer));
          } else if (errors[node] > sharp) {
            demands.add(
                new Demand(
                    nodes.x(node), nodes.y(node), spacing / 2, Math.max(finer, spacing / 2)));
          }
        }
      }
    }
    return demands;
  }

  private static List<Demand> alongWall(
      Domain domain, BoundaryPoint wall, double length, double spacing) {
    Curve curve = domain.edges().get(wall.edge()).curve();
    double step = length / 3 / Plane.norm(curve.dx(wall.s()), curve.dy(wall.s()));
    List<Demand> demands = new ArrayList<>();
    for (int k = -1; k <= 1; k++) {
      double s = Math.max(0, Math.min(1, wall.s() + k * step));
      demands.add(new Demand(curve.x(s), curve.y(s), spacing, spacing));
    }
    return demands;
  }

  /** Whether monotone rows should take the place of those that gave a result. */
  static boolean defeat(Assessment result) {
    if (!result.solution.scheme().isAdaptive() || result.valueError(1) <= NONSENSE) {
      return false;
    }
    Optional<Coarsest> coarsest = coarsest(result.solution);
    return coarsest.isPresent() && !coarsest.get().waves();
  }

  /**
   * Solves with monotone rows. Their error at a node is taken from how far it lies off its
   * neighbours' planes.
   */
  static Assessment solve(Context context, Space space, State start) {
    Scheme scheme =
        context
            .contributions()
            .scheme(MonotoneMethod.ID, OptionalInt.empty(), space.form().problem().method());
    Approximation solution = Steady.solve(context, space, scheme, start);
    Assessment assessment =
        new Assessment(solution, new Flows(solution.field(), 2, List.of(), context.workers()));
    for (BodyField body : solution.field().bodies()) {
      int index = body.cloud().body().index();
      NodeSet nodes = body.cloud().nodes();
      context
          .workers()
          .forEachWithWorkspace(
              nodes.interiorCount(),
              1024,
              () -> {
                Neighbours.Cursor cursor = body.cloud().neighbours().cursor();
                int[] near = new int[NEAR_NODES];
                return (from, to) -> {
                  for (int node = from; node < to; node++) {
                    double[] jet = solution.field().at(index, nodes.x(node), nodes.y(node));
                    double kink = 0;
                    for (int k =
                            cursor.nearestVisible(nodes.x(node), nodes.y(node), near.length, near)
                                - 1;
                        k > 0;
                        k--) {
                      double plane =
                          jet[Jet.U]
                              + jet[Jet.X] * (nodes.x(near[k]) - nodes.x(node))
                              + jet[Jet.Y] * (nodes.y(near[k]) - nodes.y(node));
                      kink = Math.max(kink, Math.abs(body.value(near[k]) - plane));
                    }
                    assessment.defects[index][node] = kink;
                    assessment.errors[index][node] = Assessment.SAFETY * kink;
                  }
                };
              });
    }

    return assessment;
  }

  /** What the user should know of a result from monotone rows. */
  static String warning(Assessment monotone) {
    double[] place = monotone.worstPlace();
    return "The nodes do not resolve the layers that convection or reaction makes, as near "
        + MessageText.point(place[0], place[1])
        + ", so rows of low order that keep the maximum principle were used. They smear the layers: values in them, and fluxes, may be far off. Use finer nodes there, or more diffusion.";
  }
}
