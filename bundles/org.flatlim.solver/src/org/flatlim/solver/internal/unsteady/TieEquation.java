package org.flatlim.solver.internal.unsteady;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.flatlim.core.geometry.Curve;
import org.flatlim.solver.internal.assemble.Gauge;
import org.flatlim.solver.internal.assemble.GaugeFitter;
import org.flatlim.solver.internal.assemble.WallRule;
import org.flatlim.solver.internal.form.Body;
import org.flatlim.solver.internal.form.Datum;
import org.flatlim.solver.internal.form.Form;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.form.Link;
import org.flatlim.solver.internal.form.Site;
import org.flatlim.solver.internal.space.Space;

/**
 * The equation of an unknown that a link or a floating condition adds. A linked node states a
 * multiple of the value or flux at its image; the flux through floating edges is their total.
 */
final class TieEquation {
  private final Unknowns unknowns;
  private final Space space;
  private final int unknown;
  private final boolean ofValues;
  private final List<Reading> readings = new ArrayList<>();

  /** A point whose value or flux enters with a weight. */
  private record Reading(Site site, Gauge gauge, double weight) {}

  /** Takes a multiple of one entry of a gauge. */
  @FunctionalInterface
  interface Sum {
    void add(Gauge gauge, int entry, double factor);
  }

  TieEquation(Unknowns unknowns, int unknown, int degree, IntFunction<GaugeFitter> fitters) {
    this.unknowns = unknowns;
    space = unknowns.space();
    this.unknown = unknown;
    ofValues = unknown < space.firstLevel() && space.isValue(unknown);
    if (unknown < space.firstLevel()) {
      Space.Tie tie = space.nodeOf(unknown);
      Site image =
          link(space.form()).image().apply(space.walls(tie.body()).points().parameter(tie.node()));
      GaugeFitter fitter = fitters.apply(image.body());
      fitter.about(image.edge(), image.s());
      readings.add(
          new Reading(
              image, fitter.atCentre(ofValues ? 0 : 1), 1 / space.unit(tie.body(), tie.node())));
      return;
    }
    for (Body body : space.form().bodies()) {
      for (int edge = 0; edge < body.constraints().size(); edge++) {
        if (body.constraints().get(edge).floating() == unknown - space.firstLevel()) {
          addEdge(body, edge, degree, fitters.apply(body.index()));
        }
      }
    }
  }

  /** By how much some values and their data miss it. */
  double residual(Form form, double[] values, double[][] data) {
    double sum = 0;
    for (Reading reading : readings) {
      double[] jet = reading.gauge().jet(data);
      Potential potential = unknowns.potential(reading.gauge().body());
      sum +=
          reading.weight()
              * (ofValues
                  ? potential.inverse(jet[Jet.U])
                  : form.constraint(reading.site())
                      .flux(reading.site().s(), potential.atReference(jet)));
    }
    if (unknown >= space.firstLevel()) {
      return form.floating().get(unknown - space.firstLevel()).total() - sum;
    }
    return link(form).jump() + link(form).factor() * sum - values[unknown];
  }

  /** Gives the residual's tangent in the data, and returns its derivative in the unknown itself. */
  double linearise(Form form, double[][] data, Sum sum) {
    double factor = unknown < space.firstLevel() ? link(form).factor() : -1;
    for (Reading reading : readings) {
      Gauge gauge = reading.gauge();
      double[] jet = gauge.jet(data);
      Potential potential = unknowns.potential(gauge.body());
      Datum tangent =
          ofValues
              ? Datum.ofValue(0).over(potential.slope(potential.inverse(jet[Jet.U])))
              : form.constraint(reading.site())
                  .fluxTangent(reading.site().s(), potential.atReference(jet));
      double[] factors = {
        ofValues || potential == Potential.PLAIN ? tangent.value() : 0, tangent.dx(), tangent.dy()
      };
      for (int entry = 0; entry < gauge.weights().length; entry++) {
        sum.add(gauge, entry, factor * reading.weight() * factors[entry]);
      }
    }
    return unknown < space.firstLevel() ? -1 : 0;
  }

  private void addEdge(Body body, int edge, int degree, GaugeFitter fitter) {
    Curve curve = body.domain().edges().get(edge).curve();
    for (WallRule.Panel panel : WallRule.of(space, body.index(), edge, degree).panels()) {
      fitter.about(edge, panel.middle());
      for (int k = 0; k < panel.parameters().length; k++) {
        double s = panel.parameters()[k];
        readings.add(
            new Reading(
                new Site(body.index(), edge, s),
                fitter.at(curve.x(s), curve.y(s), 1),
                panel.weights()[k]));
      }
    }
  }

  private Link link(Form form) {
    Space.Tie tie = space.nodeOf(unknown);
    Body body = form.bodies().get(tie.body());
    return Objects.requireNonNull(space.walls(tie.body()).constraint(tie.node(), body).link());
  }
}
