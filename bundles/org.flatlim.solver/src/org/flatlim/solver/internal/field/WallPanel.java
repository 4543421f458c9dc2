package org.flatlim.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.flatlim.core.Workers;
import org.flatlim.core.geometry.Curve;
import org.flatlim.solver.internal.assemble.WallRule;
import org.flatlim.solver.internal.form.Body;
import org.flatlim.solver.internal.form.Constraint;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.form.Link;
import org.flatlim.solver.internal.form.Site;
import org.flatlim.solver.internal.local.Patch;

/**
 * What a field does on the stretch of an edge between two nodes.
 *
 * @param site the middle of the stretch
 * @param flux the integral of {@code n . D grad u} over it
 * @param conductance about the flux that a unit step of u over one spacing drives through it
 * @param grounding the part of that flux which a unit rise of u everywhere would drive
 * @param miss about the error in u that shows in how the field misses the constraint at the middle
 */
public record WallPanel(Site site, double flux, double conductance, double grounding, double miss) {
  private static final int CHUNK = 8;

  /** Those of all edges of all bodies, in order, by the rule of a degree. */
  static List<WallPanel> of(Field field, int degree, Workers workers) {
    List<Site> sites = new ArrayList<>();
    List<WallRule.Panel> rules = new ArrayList<>();
    for (Body body : field.space().form().bodies()) {
      for (int edge = 0; edge < body.constraints().size(); edge++) {
        for (WallRule.Panel rule :
            WallRule.of(field.space(), body.index(), edge, degree).panels()) {
          sites.add(new Site(body.index(), edge, rule.middle()));
          rules.add(rule);
        }
      }
    }
    WallPanel[] panels = new WallPanel[sites.size()];
    workers.forEach(
        panels.length,
        CHUNK,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            panels[k] = at(field, sites.get(k), rules.get(k));
          }
        });
    return List.of(panels);
  }

  /**
   * Where a condition gives the flux that is used, unless a large coefficient would multiply the
   * fit's error.
   */
  private static WallPanel at(Field field, Site site, WallRule.Panel rule) {
    BodyField body = field.bodies().get(site.body());
    Constraint constraint = field.space().form().constraint(site);
    Curve curve = constraint.edge().curve();
    Patch patch = body.patchOn(site.edge(), site.s());
    double[] middle = patch.jet(curve.x(site.s()), curve.y(site.s()), 1);
    double conductance = constraint.conductance(site.s(), middle);
    double film =
        constraint.statesValue()
            ? 0
            : Math.abs(constraint.datum(site.s(), middle).value()) * rule.length();
    boolean given = !constraint.statesValue() && !constraint.isTied() && film < 1;
    double flux = 0;
    for (int i = 0;
        i < rule.parameters().length && !body.cloud().body().face().isInterface(site.edge());
        i++) {
      double s = rule.parameters()[i];
      double[] jet =
          given && constraint.givesFlux()
              ? middle
              : patch.jet(curve.x(s), curve.y(s), given ? 0 : 1);
      flux += rule.weights()[i] * (given ? constraint.wantedFlux(s, jet) : constraint.flux(s, jet));
    }
    double miss =
        constraint.isTied()
            ? tieMiss(field, site, middle, rule.length())
            : constraint.datum(site.s(), middle).miss(middle)
                * (constraint.statesValue() ? 1 : rule.length() / (Math.PI + film));

    double measured = conductance * constraint.law().measure(curve.x(site.s()));
    return new WallPanel(
        site, flux, measured, measured * (holdsLevel(constraint) ? 1 : film), Math.abs(miss));
  }

  private static boolean holdsLevel(Constraint constraint) {
    Link link = constraint.link();
    return constraint.statesValue()
        && (link == null ? constraint.floating() < 0 : link.factor() != 1);
  }

  private static double tieMiss(Field field, Site site, double[] jet, double length) {
    Constraint constraint = field.space().form().constraint(site);
    Link link = constraint.link();
    if (link == null) {
      return jet[Jet.U] - field.level(constraint.floating());
    }
    Site image = link.image().apply(site.s());
    double[] other = field.bodies().get(image.body()).jetOn(image.edge(), image.s());
    if (constraint.statesValue()) {
      return jet[Jet.U] - link.factor() * other[Jet.U] - link.jump();
    }
    double step =
        constraint.flux(site.s(), jet)
            - link.factor() * field.space().form().constraint(image).flux(image.s(), other);
    return step / constraint.conductance(site.s(), jet) * length / Math.PI;
  }
}
