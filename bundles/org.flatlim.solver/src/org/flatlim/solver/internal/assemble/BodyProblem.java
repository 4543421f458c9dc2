package org.flatlim.solver.internal.assemble;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.Workers;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.geometry.Plane;
import org.flatlim.core.spi.Stencil;
import org.flatlim.solver.internal.form.Body;
import org.flatlim.solver.internal.form.Constraint;
import org.flatlim.solver.internal.form.Datum;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.form.Law;
import org.flatlim.solver.internal.form.Link;
import org.flatlim.solver.internal.form.State;
import org.flatlim.solver.internal.form.Symmetry;
import org.flatlim.solver.internal.form.Terms;
import org.flatlim.solver.internal.space.Cloud;
import org.flatlim.solver.internal.space.CornerPoints;
import org.flatlim.solver.internal.space.Space;
import org.flatlim.solver.internal.space.Walls;

/**
 * A linear equation and its conditions at one body's nodes: all that stencils are made from.
 * Immutable.
 */
public final class BodyProblem {
  private static final int BATCH = 256;

  /** Two unit normals whose sum is shorter than this point opposite ways. */
  private static final double OPPOSED = 1e-3;

  private final Space space;
  private final Cloud cloud;
  private final State state;
  private final double load;
  private final boolean mirrored;
  private final Datum[] conditions;

  /** What a unit of each boundary node's unknown adds to the right side of its condition. */
  private final double[] ties;

  /**
   * The {@link Terms} g, bx, by, c, stretch and shear, in batches of nodes that are evaluated on
   * first use. The first is NaN where the equation cannot be stated.
   */
  private final AtomicReferenceArray<double @Nullable [][]> batches;

  BodyProblem(Space space, Cloud cloud, State state, double load, Workers workers) {
    this.space = space;
    this.cloud = cloud;
    this.state = state;
    this.load = load;
    mirrored = Symmetry.isEvenAboutAxis(space.form(), cloud.body());
    NodeSet nodes = cloud.nodes();
    conditions = new Datum[walls().points().end() - nodes.interiorCount()];
    ties = new double[conditions.length];
    workers.forEach(
        ties.length,
        BATCH,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            state(nodes.interiorCount() + k);
          }
        });
    batches = new AtomicReferenceArray<>((nodes.size() + BATCH - 1) / BATCH);
    if (cloud.body().law().isNonlinear()) {
      workers.forEach(batches.length(), 1, (from, to) -> termsNear(from * BATCH));
    }
  }

  private BodyProblem(BodyProblem other) {
    space = other.space;
    cloud = other.cloud;
    state = State.ZERO;
    load = other.load;
    mirrored = other.mirrored;
    conditions = other.conditions;
    ties = other.ties;
    batches = other.batches;
  }

  private BodyProblem(BodyProblem other, Space space, double[] data, double[] unknowns) {
    this.space = space;
    cloud = space.clouds().get(other.cloud.body().index());
    state = State.ZERO;
    load = other.load;
    mirrored = other.mirrored;
    ties = other.ties;
    conditions = new Datum[other.conditions.length];
    for (int k = 0, site = cloud.nodes().interiorCount(); k < conditions.length; k++, site++) {
      Datum left = other.conditions[k];
      double tied = unknown(site) < 0 ? 0 : ties[k] * unknowns[unknown(site)];
      conditions[k] = new Datum(left.kind(), left.value(), left.dx(), left.dy(), data[site] - tied);
    }
    batches = new AtomicReferenceArray<>(other.batches.length());
    for (int from = 0; from < cloud.nodes().size(); from += BATCH) {
      double[][] terms = other.termsNear(from).clone();
      terms[0] = terms[0].clone();
      for (int node = from; node < Math.min(from + BATCH, cloud.nodes().size()); node++) {
        terms[0][node - from] = other.statesEquation(node) ? data[sites() + node] : Double.NaN;
      }
      batches.set(from / BATCH, terms);
    }
  }

  /** The same left sides at the nodes, with other data in the order of {@link #slots()}. */
  BodyProblem withData(Space other, double[] data, double[] unknowns) {
    return new BodyProblem(this, other, data, unknowns);
  }

  /** The number of nodes and {@link CornerPoints}. */
  public int sites() {
    return cloud.nodes().interiorCount() + conditions.length;
  }

  /**
   * The number of data: each site's value, or the right side of its condition with the tie; then g
   * at each node.
   */
  public int slots() {
    return sites() + cloud.nodes().size();
  }

  /** One of those data, for some values of the unknowns. */
  public double datumAt(int slot, double[] unknowns) {
    if (slot >= sites()) {
      return term(0, slot - sites());
    }
    int unknown = unknown(slot);
    return slot < cloud.nodes().interiorCount()
        ? unknowns[unknown]
        : condition(slot).rightSide() + (unknown < 0 ? 0 : tie(slot) * unknowns[unknown]);
  }

  /** Whether stencils reach across the axis. Those that end at it can make errors grow along it. */
  boolean isMirrored() {
    return mirrored;
  }

  /** Whether the equation is stated at a node. */
  public boolean statesEquation(int node) {
    return !Double.isNaN(term(0, node));
  }

  /** The g with which a function that has a {@link Jet} meets the equation at a node. */
  public double image(int node, double[] jet) {
    double[][] terms = termsNear(node);
    int k = node % BATCH;
    double sum = jet[Jet.XX] + jet[Jet.YY];
    if (terms.length > 1) {
      sum -= terms[1][k] * jet[Jet.X] + terms[2][k] * jet[Jet.Y] + terms[3][k] * jet[Jet.U];
    }
    if (terms.length > 4) {
      sum += terms[4][k] * (jet[Jet.XX] - jet[Jet.YY]) + 2 * terms[5][k] * jet[Jet.XY];
    }
    return sum;
  }

  /** The constraints of a body, as data at points of its edges. */
  @FunctionalInterface
  public interface Statements {
    /** That at a parameter of an edge. */
    Datum at(int edge, double s);
  }

  /** What a boundary node or one of the {@link CornerPoints} makes of its edges' statements. */
  public Datum conditionOf(int site, Statements statements) {
    int edge = walls().points().edge(site);
    int before = cloud.domain().previous(edge);
    return switch (walls().role(site)) {
      case NEITHER -> new Datum(Stencil.Kind.FLUX, 0, 0, 0, 0);
      case BEFORE -> statements.at(before, 1);
      case OWN -> statements.at(edge, walls().points().parameter(site));
      case BOTH -> mean(statements.at(before, 1), statements.at(edge, 0));
    };
  }

  /** The same at the nodes, without the state, which would keep every earlier iterate alive. */
  public BodyProblem atNodesOnly() {
    return new BodyProblem(this);
  }

  /** All nodes and unknowns. */
  public Space space() {
    return space;
  }

  /** The body's nodes. */
  public Cloud cloud() {
    return cloud;
  }

  /** What its boundary nodes state. */
  public Walls walls() {
    return space.walls(cloud.body().index());
  }

  /** The condition at a boundary node or one of the {@link CornerPoints}, without its tie. */
  public Datum condition(int node) {
    return conditions[node - cloud.nodes().interiorCount()];
  }

  /** The unknown that a node's datum holds, or -1. */
  public int unknown(int node) {
    return space.unknown(cloud.body().index(), node);
  }

  /** What a unit of a boundary node's unknown adds to the right side of its condition. */
  public double tie(int node) {
    return ties[node - cloud.nodes().interiorCount()];
  }

  /**
   * Refuses coefficients that are undefined at more interior nodes than a single point explains.
   */
  public void checkTerms() {
    NodeSet nodes = cloud.nodes();
    for (int node = 0, undefined = 0; node < nodes.interiorCount(); node++) {
      if (Double.isNaN(term(0, node)) && ++undefined > 1) {
        requireTerms(node);
      }
    }
  }

  /** Refuses coefficients that are undefined at a node. */
  void requireTerms(int node) {
    newTerms()
        .require(
            new double[] {cloud.nodes().x(node)},
            new double[] {cloud.nodes().y(node)},
            1,
            Terms.Part.ALL);
  }

  /** The size of the drift at a node, over the diffusion. */
  public double speed(int node) {
    return Plane.norm(term(1, node), term(2, node));
  }

  /** The reaction at a node, over the diffusion. */
  public double reaction(int node) {
    return term(3, node);
  }

  /** New work space for the equation's terms. */
  Terms newTerms() {
    return cloud.body().law().terms(cloud.body().index(), state, load);
  }

  /** One of g, bx, by, c, stretch and shear at a node. */
  double term(int which, int node) {
    double[][] terms = termsNear(node);
    return which < terms.length ? terms[which][node % BATCH] : 0;
  }

  boolean fixesLevel() {
    NodeSet nodes = cloud.nodes();
    for (int node = nodes.interiorCount(); node < nodes.size(); node++) {
      Constraint constraint = walls().constraint(node);
      Link link = constraint.link();
      if (link != null
          ? constraint.statesValue() && link.factor() != 1
          : !constraint.isTied() && condition(node).value() != 0) {
        return true;
      }
    }
    Law law = cloud.body().law();
    for (int node = 0;
        node < nodes.interiorCount() && (law.isNonlinear() || !law.equation().reaction().isZero());
        node++) {
      if (Math.abs(term(3, node)) > 0) {
        return true;
      }
    }
    return false;
  }

  private double[][] termsNear(int node) {
    double[][] known = batches.get(node / BATCH);
    if (known == null) {
      known = evaluate(node / BATCH * BATCH);
      batches.set(node / BATCH, known);
    }
    return known;
  }

  /**
   * A term may be singular on the boundary or at a point. At a corner the equation can contradict
   * the conditions.
   */
  private double[][] evaluate(int from) {
    NodeSet nodes = cloud.nodes();
    int count = Math.min(BATCH, nodes.size() - from);
    double[] x = new double[count];
    double[] y = new double[count];
    for (int k = 0; k < count; k++) {
      x[k] = nodes.x(from + k);
      y[k] = nodes.y(from + k);
      if (from + k >= nodes.interiorCount() && cloud.body().law().isNonlinear()) {
        double[] inside = cloud.body().inside(nodes.edge(from + k), nodes.parameter(from + k));
        x[k] = x[k] == 0 ? 0 : inside[0];
        y[k] = inside[1];
      }
    }
    Terms terms = newTerms();
    terms.evaluate(x, y, count, Terms.Part.ALL);
    for (int k = 0; k < count; k++) {
      boolean onBoundary = from + k >= nodes.interiorCount();
      if (!terms.isDefined(k, Terms.Part.ALL)
          || onBoundary
              && (walls().isCorner(from + k)
                  || cloud.body().law().axisymmetric() && x[k] <= cloud.domain().rounding())) {
        terms.g[k] = Double.NaN;
      }
    }
    double[][] all = {terms.g, terms.bx, terms.by, terms.c, terms.stretch, terms.shear};
    return Arrays.copyOf(all, !terms.hasLower() ? 1 : cloud.body().law().isAnisotropic() ? 6 : 4);
  }

  /** Whether a boundary node's value is read from across a link. */
  boolean borrowsValue(int node) {
    Constraint constraint = walls().constraint(node);
    return constraint.link() != null && constraint.statesValue();
  }

  private void state(int node) {
    Body body = cloud.body();
    int edge = walls().points().edge(node);
    double s = walls().points().parameter(node);
    int k = node - cloud.nodes().interiorCount();
    conditions[k] = conditionOf(node, this::datum);
    Constraint constraint = walls().constraint(node);
    if (unknown(node) >= 0) {
      ties[k] =
          constraint.statesValue()
              ? 1
              : space.unit(body.index(), node)
                  / constraint.conductance(s, body.jetAt(state, edge, s));
    }
  }

  private Datum datum(int edge, double s) {
    Constraint constraint = cloud.body().constraints().get(edge);
    return constraint.datum(
        s, cloud.body().jetAt(constraint.statesValue() ? State.ZERO : state, edge, s));
  }

  /** Two conditions of a kind are averaged, unless their normals cancel. */
  private static Datum mean(Datum a, Datum b) {
    double length =
        a.kind() == Stencil.Kind.DIRICHLET ? 2 : Plane.norm(a.dx() + b.dx(), a.dy() + b.dy());
    return length < OPPOSED
        ? b
        : new Datum(
                a.kind(),
                a.value() + b.value(),
                a.dx() + b.dx(),
                a.dy() + b.dy(),
                a.rightSide() + b.rightSide())
            .over(length);
  }
}
