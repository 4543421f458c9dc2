package org.flatlim.solver.internal.assemble;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.solution.StencilReport;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.corner.CornerValues;
import org.flatlim.solver.internal.form.Body;
import org.flatlim.solver.internal.form.Constraint;
import org.flatlim.solver.internal.form.Datum;
import org.flatlim.solver.internal.form.Link;
import org.flatlim.solver.internal.form.Site;
import org.flatlim.solver.internal.local.LocalFit;
import org.flatlim.solver.internal.local.Monomials;
import org.flatlim.solver.internal.space.Space;

/**
 * The rows of the unknowns that links and floating conditions add. Each states a value or a flux on
 * an edge by the fit about that point, within one body. Work space for one thread.
 */
final class TieRows {
  private final LinearProblem problem;
  private final Space space;
  private final int degree;
  private final boolean enriched;
  private final LocalFit fit;
  private final CornerValues cornerValues = new CornerValues();
  private @Nullable NodeStencil stencil;
  private int stencilBody = -1;

  TieRows(LinearProblem problem, Scheme scheme) {
    this.problem = problem;
    space = problem.space();
    degree = scheme.degree() < 2 ? 2 : Math.max(4, scheme.degree());
    enriched = scheme.usesCornerFunctions();
    fit = new LocalFit(degree, LocalFit.polynomialDegree(degree), false);
  }

  /**
   * Overwrites a row with that of a linked node: what it states is a multiple of the same at its
   * image.
   */
  void linked(Space.Tie tie, SparseRow row) {
    Constraint own = space.walls(tie.body()).constraint(tie.node());
    Link link = Objects.requireNonNull(own.link());
    Site image = link.image().apply(space.walls(tie.body()).points().parameter(tie.node()));
    row.start(space.unknown(tie.body(), tie.node()), 1);
    row.addKnown(link.jump());
    double weight = link.factor() / space.unit(tie.body(), tie.node());
    subtract(image, new double[] {image.s()}, new double[] {weight}, own.statesValue(), row);
  }

  /**
   * Overwrites a row with that of a floating condition: the flux through its edges is the total.
   */
  void floating(int index, SparseRow row) {
    row.start(space.firstLevel() + index, 0);
    row.mergeAll();
    Map<Site, WallRule.Panel> panels = new LinkedHashMap<>();
    double conductance = 0;
    for (Body body : space.form().bodies()) {
      for (int edge = 0; edge < body.constraints().size(); edge++) {
        Constraint constraint = body.constraints().get(edge);
        for (WallRule.Panel panel :
            constraint.floating() == index
                ? WallRule.of(space, body.index(), edge, degree).panels()
                : List.<WallRule.Panel>of()) {
          double s = panel.middle();
          panels.put(new Site(body.index(), edge, s), panel);
          conductance +=
              constraint.conductance(s, body.jetAt(problem.state(), edge, s))
                  * body.law().measure(constraint.edge().curve().x(s));
        }
      }
    }
    row.addKnown(space.form().floating().get(index).total() / conductance);
    for (Map.Entry<Site, WallRule.Panel> entry : panels.entrySet()) {
      WallRule.Panel panel = entry.getValue();
      subtract(
          entry.getKey(),
          panel.parameters(),
          Norms.combine(new double[panel.weights().length], -1 / conductance, panel.weights()),
          false,
          row);
    }
  }

  /** The fit about a boundary node, with nodes renumbered. */
  StencilReport report(int body, int node, IntUnaryOperator numbering) {
    NodeStencil about = stencilIn(body);
    NodeSet nodes = space.clouds().get(body).nodes();
    about.gatherAt(nodes.edge(node), nodes.parameter(node), LocalFit.nodesFor(degree));
    fit.factor(about);
    return StencilReports.of(about, fit.weights(), fit.condition(), numbering);
  }

  /** Puts on a row's right side a weighted sum of values or fluxes at parameters near a site. */
  private void subtract(
      Site site, double[] parameters, double[] weights, boolean ofValues, SparseRow row) {
    NodeStencil about = stencilIn(site.body());
    about.gatherAt(site.edge(), site.s(), LocalFit.nodesFor(degree));
    fit.factor(about);
    Body body = space.form().bodies().get(site.body());
    Constraint constraint = space.form().constraint(site);
    Monomials monomials = new Monomials(fit.extent());
    double[] ofMonomials = new double[Monomials.upTo(fit.extent())];
    double[] ofCorners = new double[about.cornerFunctions()];
    double[] atPoint = new double[ofCorners.length];
    double scale = about.scale();
    for (int k = 0; k < parameters.length; k++) {
      double s = parameters[k];
      double x = constraint.edge().curve().x(s);
      double y = constraint.edge().curve().y(s);
      Datum datum =
          (ofValues
                  ? Datum.ofValue(0)
                  : constraint.fluxTangent(s, body.jetAt(problem.state(), site.edge(), s)))
              .over(1 / weights[k]);
      monomials.addOperator(
          (x - about.centreX()) / scale,
          (y - about.centreY()) / scale,
          datum.value(),
          datum.dx() / scale,
          datum.dy() / scale,
          0,
          ofMonomials);
      about
          .enrichment()
          .apply(
              cornerValues.at(x, y),
              site.edge(),
              new double[] {datum.value(), datum.dx(), datum.dy()},
              1,
              atPoint);
      ofCorners = Norms.combine(ofCorners, 1, atPoint);
      row.addKnown(-datum.rightSide());
    }
    fit.aimAt(ofMonomials, ofCorners);
    row.subtract(1, about, fit.weights(), fit.size(), fit.constant());
  }

  private NodeStencil stencilIn(int body) {
    NodeStencil known = stencil;
    if (known == null || stencilBody != body) {
      known =
          new NodeStencil(
              problem.bodies().get(body), BoundaryStencil.HERMITE, true, enriched ? degree : 0);
      stencil = known;
      stencilBody = body;
    }
    return known;
  }
}
