package org.flatlim.solver.internal.unsteady;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.flatlim.core.InputException;
import org.flatlim.core.SolveException;
import org.flatlim.core.Workers;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.spi.Stencil;
import org.flatlim.solver.internal.MessageText;
import org.flatlim.solver.internal.assemble.BodyProblem;
import org.flatlim.solver.internal.form.Body;
import org.flatlim.solver.internal.form.Datum;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.form.Law;
import org.flatlim.solver.internal.space.CornerPoints;
import org.flatlim.solver.internal.space.Walls;

/**
 * Gives the data that one body's rows read, for any state and time.
 *
 * <p>The rows were made for one linear equation with its conditions. Each datum is what that left
 * side makes of the solution, less what the true equation or condition misses by. So all that is
 * nonlinear, or has changed since, goes into the data and the weights can stay. Derivatives whose
 * factors have not changed cancel, and need not be known.
 */
final class BodyData {
  private static final int CHUNK = 512;

  /** The step of a difference in u, as a share of the solution's size. */
  private static final double STEP = 1e-7;

  private final BodyProblem frozen;
  private final Unknowns unknowns;
  private final Dependence dependence;
  private final Potential potential;
  private final int index;
  private final NodeSet nodes;
  private final CornerPoints points;

  /** The capacity over the diffusion at each node, if nothing but the rates can change. */
  private final double[] storage;

  /**
   * The derivatives of the data.
   *
   * @param byValue of each datum, in the value at its site
   * @param byTie of each site's datum, in the unknown that it is tied to
   * @param byRate of each node's g, in the rate there
   */
  record Slopes(double[] byValue, double[] byTie, double[] byRate) {}

  BodyData(BodyProblem frozen, Unknowns unknowns, Dependence dependence) {
    this.frozen = frozen;
    this.unknowns = unknowns;
    this.dependence = dependence;
    index = frozen.cloud().body().index();
    potential = unknowns.potential(index);
    nodes = frozen.cloud().nodes();
    points = frozen.walls().points();
    storage = new double[dependence.time() || dependence.nonlinear() ? 0 : nodes.size()];
    Body body = frozen.cloud().body();
    Arrays.setAll(
        storage,
        node ->
            frozen.statesEquation(node)
                ? storage(body, node, variables(node, new double[Jet.SIZE]))
                : 0);
  }

  /** New data. */
  double[] of(Phase phase, Workers workers) {
    double[] data = new double[frozen.slots()];
    int sites = frozen.sites();
    Body body = phase.form().bodies().get(index);
    boolean fixed = storage.length > 0;
    workers.forEach(
        sites,
        fixed ? sites : CHUNK,
        (from, to) -> {
          for (int site = from; site < to; site++) {
            int unknown = unknowns.value(index, site);
            data[site] =
                fixed || site < nodes.interiorCount()
                    ? potential.of(frozen.datumAt(site, phase.values()))
                    : condition(body, site, phase.jet(unknown), phase.values())
                        + phase.easing().lag(index, site);
            if (site < nodes.size() && frozen.statesEquation(site)) {
              double rate = phase.rates()[unknown];
              data[sites + site] =
                  fixed
                      ? frozen.datumAt(sites + site, phase.values()) + storage[site] * rate
                      : equation(body, site, phase.jet(unknown), rate);
            }
          }
        });
    return data;
  }

  /**
   * The data of u, from those that the rows read.
   *
   * @param jets what the rows read at the site of an unknown
   */
  double[] ofSolution(Phase phase, double[] data, IntFunction<double[]> jets) {
    if (potential == Potential.PLAIN) {
      return data;
    }
    Body body = phase.form().bodies().get(index);
    double[] plain = new double[data.length];
    for (int site = 0; site < frozen.sites(); site++) {
      int unknown = unknowns.value(index, site);
      double[] level = Arrays.copyOf(new double[] {phase.values()[unknown]}, Jet.SIZE);
      double slope = potential.slope(level[Jet.U]);
      if (!(body.law().meanDiffusion(variables(site, level)) > 0)) {
        throw fault(body, variables(site, level));
      }
      plain[site] =
          site >= nodes.interiorCount() && frozen.condition(site).kind() == Stencil.Kind.FLUX
              ? leftSide(site, level) + (data[site] - leftSide(site, potential.of(level))) / slope
              : level[Jet.U];
      if (site < nodes.size() && frozen.statesEquation(site)) {
        double[] jet = jets.apply(unknown);
        jet[Jet.U] = potential.of(level[Jet.U]);
        int slot = frozen.sites() + site;
        plain[slot] =
            frozen.image(site, potential.inverse(jet, level[Jet.U]))
                + (data[slot] - frozen.image(site, jet)) / slope;
      }
    }
    return plain;
  }

  /** The data of a function that need not meet the equation or the conditions. */
  double[] ofFunction(IntFunction<double[]> jets) {
    double[] data = new double[frozen.slots()];
    for (int site = 0; site < frozen.sites(); site++) {
      double[] jet = jets.apply(site);
      data[site] = site < nodes.interiorCount() ? jet[Jet.U] : leftSide(site, jet);
      if (site < nodes.size() && frozen.statesEquation(site)) {
        data[frozen.sites() + site] = frozen.image(site, jet);
      }
    }
    return data;
  }

  Slopes slopes(Phase phase) {
    int sites = frozen.sites();
    Slopes slopes =
        new Slopes(new double[frozen.slots()], new double[sites], new double[nodes.size()]);
    Body body = phase.form().bodies().get(index);
    double size = unknowns.max(phase.values());
    double step = STEP * (size > 0 ? size : 1);
    boolean varies = !dependence.fixedMatrix();
    for (int site = 0; site < sites; site++) {
      int unknown = unknowns.value(index, site);
      double[] jet = phase.jet(unknown);
      double[] moved = jet.clone();
      moved[Jet.U] += step;
      if (site < nodes.interiorCount()) {
        slopes.byValue()[site] = potential.slope(jet[Jet.U]);
      } else {
        slopes.byTie()[site] =
            frozen.unknown(site) < 0
                ? 0
                : tie(body, site, jet)
                    * (frozen.condition(site).kind() == Stencil.Kind.DIRICHLET
                        ? potential.slope(jet[Jet.U])
                        : 1);
        slopes.byValue()[site] =
            !varies
                ? 0
                : (condition(body, site, moved, phase.values())
                        - condition(body, site, jet, phase.values()))
                    / step;
      }
      if (site < nodes.size() && frozen.statesEquation(site)) {
        double rate = phase.rates()[unknown];
        slopes.byRate()[site] = storage(body, site, variables(site, jet));
        slopes.byValue()[sites + site] =
            !varies
                ? 0
                : (equation(body, site, moved, rate) - equation(body, site, jet, rate)) / step;
      }
    }
    return slopes;
  }

  private double condition(Body body, int site, double[] jet, double[] values) {
    Datum now = frozen.conditionOf(site, (edge, s) -> body.constraints().get(edge).datum(s, jet));
    double tied =
        frozen.unknown(site) < 0 ? 0 : tie(body, site, jet) * values[frozen.unknown(site)];
    double datum =
        now.kind() == Stencil.Kind.DIRICHLET
            ? potential.of(tied + now.rightSide())
            : tied
                + leftSide(site, potential.of(jet))
                - now.miss(jet) * potential.slope(jet[Jet.U]);
    if (!Double.isFinite(datum)) {
      throw fault(body, variables(site, jet));
    }
    return datum;
  }

  private double leftSide(int site, double[] jet) {
    Datum datum = frozen.condition(site);
    return datum.value() * jet[Jet.U] + datum.dx() * jet[Jet.X] + datum.dy() * jet[Jet.Y];
  }

  private double tie(Body body, int node, double[] jet) {
    if (dependence.order() == 0
        || potential != Potential.PLAIN
        || frozen.condition(node).kind() == Stencil.Kind.DIRICHLET) {
      return frozen.tie(node);
    }
    double conductance =
        frozen.walls().role(node) == Walls.Role.BEFORE
            ? body.before(points.edge(node)).conductance(1, jet)
            : body.constraints().get(points.edge(node)).conductance(points.parameter(node), jet);
    return unknowns.space().unit(index, node) / conductance;
  }

  private double equation(Body body, int node, double[] jet, double rate) {
    Law law = body.law();
    double[] at = variables(node, jet);
    double miss = law.sink(at) - (dependence.order() > 0 ? law.divergence(at, jet) : 0);
    double diffusion = diffusion(body, at);
    double g =
        frozen.image(node, potential.of(jet))
            + (capacity(body, node, at) * rate + miss) / diffusion;
    if (!(Double.isFinite(g) && diffusion > 0)) {
      throw fault(body, at);
    }
    return g;
  }

  private double storage(Body body, int node, double[] at) {
    return capacity(body, node, at) / diffusion(body, at);
  }

  /** That of the rows' potential. */
  private double diffusion(Body body, double[] at) {
    return potential == Potential.PLAIN ? body.law().meanDiffusion(at) : potential.unit();
  }

  private double capacity(Body body, int node, double[] at) {
    Expression capacity = body.material().capacity();
    double value = capacity.at(at);
    if (value > 0 && value < Double.POSITIVE_INFINITY
        || value == 0 && node >= nodes.interiorCount()) {
      return value;
    }
    throw blame(
        capacity,
        "The capacity is " + MessageText.number(value),
        at,
        "Make it positive throughout the domain, at all times and for every u.");
  }

  private RuntimeException fault(Body body, double[] at) {
    for (Expression part : body.law().parts()) {
      if (!Double.isFinite(part.at(at))) {
        return blame(
            part,
            "The value is " + MessageText.number(part.at(at)),
            at,
            "Look for a division by zero, or a root or logarithm of a negative number.");
      }
    }
    return blame(
        body.law().equation().diffusion(),
        "The flux does not grow with the gradient",
        at,
        "Make the diffusion positive throughout the domain, at all times and for every u.");
  }

  /** A value that depends on the solution may be the fault of one trial only. */
  private RuntimeException blame(Expression part, String what, double[] at, String remedy) {
    String place =
        what + " at " + MessageText.point(at[Variable.X.ordinal()], at[Variable.Y.ordinal()]);
    return dependence.nonlinear()
        ? new SolveException(
            part.origin()
                + ": "
                + place
                + ", where u = "
                + MessageText.number(at[Variable.U.ordinal()])
                + ".",
            remedy)
        : new InputException(part.origin(), place + ".", remedy);
  }

  private double[] variables(int site, double[] jet) {
    return Jet.variables(points.x(site), points.y(site), jet);
  }
}
