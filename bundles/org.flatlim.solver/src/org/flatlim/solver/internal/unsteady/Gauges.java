package org.flatlim.solver.internal.unsteady;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.algebra.sparse.RowLayout;
import org.flatlim.core.Workers;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.spi.Stencil;
import org.flatlim.solver.internal.assemble.Gauge;
import org.flatlim.solver.internal.assemble.GaugeFitter;
import org.flatlim.solver.internal.assemble.LinearProblem;
import org.flatlim.solver.internal.space.Cloud;
import org.flatlim.solver.internal.space.CornerPoints;
import org.flatlim.solver.internal.space.Space;

/** The weights of a system: a gauge for each value, and an equation for each tie. Immutable. */
final class Gauges {
  private static final int CHUNK = 32;

  /** By unknown. A given value has one only for its derivatives. */
  final @Nullable Gauge[] ofValues;

  /** By unknown, from the first after the interior nodes. */
  final TieEquation[] ties;

  final RowLayout layout;
  final boolean[] spoilt;

  /** The body and the site of each unknown that is a value. */
  final int[] bodies;

  final int[] sites;

  private final LinearProblem problem;
  private final Space space;

  /** Computes them, with derivatives up to an order. */
  Gauges(LinearProblem problem, Unknowns unknowns, RateScheme scheme, int order, Workers workers) {
    this.problem = problem;
    space = problem.space();
    int count = unknowns.size();
    ofValues = new @Nullable Gauge[count];
    ties = new TieEquation[space.size() - space.interiorCount()];
    layout =
        new RowLayout(new double[count], new double[count], new double[count], new boolean[count]);
    spoilt = new boolean[count];
    bodies = new int[count];
    sites = new int[count];
    for (int body = 0; body < unknowns.bodies(); body++) {
      for (int site = 0; site < unknowns.sites(body); site++) {
        bodies[unknowns.value(body, site)] = body;
        sites[unknowns.value(body, site)] = site;
      }
    }
    AtomicInteger done = new AtomicInteger();
    workers.forEachWithWorkspace(
        count,
        CHUNK,
        () -> {
          GaugeFitter.Fits fits = scheme.newFits();
          Map<Integer, GaugeFitter> known = new HashMap<>();
          IntFunction<GaugeFitter> fitters =
              body ->
                  known.computeIfAbsent(
                      body, key -> new GaugeFitter(problem.bodies().get(body), scheme, fits));
          return (from, to) -> {
            for (int unknown = from; unknown < to; unknown++) {
              if (isTie(unknown)) {
                Space.Tie tie = space.nodeOf(unknown);
                ties[unknown - space.interiorCount()] =
                    new TieEquation(unknowns, unknown, scheme.degree(), fitters);
                place(
                    unknown,
                    tie.body(),
                    tie.node(),
                    space
                        .clouds()
                        .get(tie.body())
                        .spacingAt(space.walls(tie.body()).points().node(tie.node())));
              } else {
                fit(unknown, order, fitters.apply(bodies[unknown]));
              }
            }
            workers
                .progress()
                .report("Computing weights", done.addAndGet(to - from) / (double) count);
          };
        });
  }

  /** Whether an unknown has a {@link TieEquation}. */
  boolean isTie(int unknown) {
    return unknown >= space.interiorCount() && unknown < space.size();
  }

  /** Whether the value of an unknown is its site's datum. */
  boolean isGiven(int unknown) {
    return unknown >= space.size()
        && problem.bodies().get(bodies[unknown]).condition(sites[unknown]).kind()
            == Stencil.Kind.DIRICHLET;
  }

  private void fit(int unknown, int order, GaugeFitter fitter) {
    int body = bodies[unknown];
    int site = sites[unknown];
    Cloud cloud = space.clouds().get(body);
    NodeSet nodes = cloud.nodes();
    if (site < nodes.interiorCount()) {
      fitter.about(site);
      ofValues[unknown] = fitter.atCentre(order);
      spoilt[unknown] = !fitter.isSound();
      place(unknown, body, site, fitter.spacing());
      return;
    }
    CornerPoints points = space.walls(body).points();
    if (!isGiven(unknown) || order > 0 && site < nodes.size()) {
      fitter.about(points.edge(site), points.parameter(site));
      ofValues[unknown] = fitter.atCentre(order);
    }
    place(unknown, body, site, cloud.spacingAt(points.node(site)));
  }

  private void place(int unknown, int body, int site, double spacing) {
    layout.x()[unknown] = space.walls(body).points().x(site);
    layout.y()[unknown] = space.walls(body).points().y(site);
    layout.spacing()[unknown] = spacing;
  }
}
