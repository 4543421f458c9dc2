package org.flatlim.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.flatlim.core.Workers;
import org.flatlim.solver.internal.assemble.WallRule;
import org.flatlim.solver.internal.corner.Corner;
import org.flatlim.solver.internal.corner.Sector;
import org.flatlim.solver.internal.form.Body;
import org.flatlim.solver.internal.form.Constraint;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.form.Site;

/**
 * The flux that fits miss at a singular corner when the rows had no corner functions. The equation
 * is integrated against a bump that is 1 at the corner and flat, which gives the flux under the
 * bump from the gradient a few spacings away.
 */
final class CornerFlux {
  private static final int MOST_CORNERS = 24;

  /** The bump's radius in spacings: as wanted, and the least that helps. */
  private static final double SPACINGS = 10;

  private static final double LEAST_SPACINGS = 3;

  /** A correction below this share of its terms may be the bump's quadrature error. */
  private static final double NOISE = 1e-4;

  private static final int DEGREE = 8;

  private final BodyField field;
  private final Body body;
  private final Sector sector;
  private final double radius;

  private CornerFlux(BodyField field, Sector sector, double radius) {
    this.field = field;
    this.sector = sector;
    this.radius = radius;
    body = sector.body();
  }

  /**
   * What to add to the edges with given values that end at a body's corners of infinite gradient.
   */
  static List<WallPanel> missed(BodyField field, double size, Workers workers) {
    List<Corner> singular = new ArrayList<>(field.problem().walls().enriched());
    singular.removeIf(
        corner ->
            corner.exponent(0) >= 1 || corner.jumps(size) || givenEdges(corner.sector()).isEmpty());
    List<WallPanel> missed = new ArrayList<>();
    for (Corner corner : singular.subList(0, Math.min(MOST_CORNERS, singular.size()))) {
      Sector sector = corner.sector();
      double spacing = field.spacing().at(sector.x(), sector.y());
      double radius = SPACINGS * spacing;
      for (Corner other : singular) {
        radius =
            other == corner
                ? radius
                : Math.min(radius, other.sector().distance(sector.x(), sector.y()));
      }
      double flux =
          radius < LEAST_SPACINGS * spacing
              ? 0
              : new CornerFlux(field, sector, radius).missed(workers);
      List<Site> edges = givenEdges(sector);
      for (Site site : edges) {
        missed.add(new WallPanel(site, flux / edges.size(), 0, 0, 0));
      }
    }
    return missed;
  }

  private static List<Site> givenEdges(Sector sector) {
    Body body = sector.body();
    List<Site> sites =
        new ArrayList<>(
            List.of(
                new Site(body.index(), sector.edge(), 0),
                new Site(body.index(), body.domain().previous(sector.edge()), 1)));
    sites.removeIf(
        site ->
            !body.constraints().get(site.edge()).statesValue()
                || body.constraints().get(site.edge()).link() != null);
    return sites;
  }

  /** The flux under the bump by Green's identity, less that by the fitted gradient. */
  private double missed(Workers workers) {
    DoubleBinaryOperator cell =
        (x, y) -> radius / 6 + Math.max(0, sector.distance(x, y) - radius) / 2;
    double missed = body.domain().integrate(this::weakForm, cell, DEGREE / 2 + 1, workers);
    for (int edge = 0; edge < body.constraints().size(); edge++) {
      Constraint constraint = body.constraints().get(edge);
      for (WallRule.Panel panel :
          WallRule.of(field.problem().space(), body.index(), edge, DEGREE).panels()) {
        for (int i = 0; i < panel.parameters().length; i++) {
          double s = panel.parameters()[i];
          double bump =
              Math.pow(root(constraint.edge().curve().x(s), constraint.edge().curve().y(s)), 4);
          if (bump > 0) {
            double[] jet =
                field
                    .patchOn(edge, panel.middle())
                    .jet(constraint.edge().curve().x(s), constraint.edge().curve().y(s), 1);
            missed -=
                panel.weights()[i]
                    * bump
                    * (constraint.statesValue() || constraint.isTied()
                        ? constraint.flux(s, jet)
                        : constraint.wantedFlux(s, jet));
          }
        }
      }
    }
    double gross = body.domain().integrate((x, y) -> Math.abs(weakForm(x, y)), cell, 2, workers);
    return Math.abs(missed) > NOISE * gross ? missed : 0;
  }

  /** The bump is the fourth power of this. */
  private double root(double x, double y) {
    return Math.max(0, 1 - Math.pow(sector.distance(x, y) / radius, 4));
  }

  private double weakForm(double x, double y) {
    double root = root(x, y);
    if (root == 0) {
      return 0;
    }
    double[] at = Jet.variables(x, y, field.patchAt(x, y).jet(x, y, 1));
    double dx = (x - sector.x()) / radius;
    double dy = (y - sector.y()) / radius;
    double slopes = -16 * (dx * dx + dy * dy) * body.law().flux(at, dx, dy) / radius;
    return body.law().measure(x) * root * root * root * (slopes + root * body.law().sink(at));
  }
}
