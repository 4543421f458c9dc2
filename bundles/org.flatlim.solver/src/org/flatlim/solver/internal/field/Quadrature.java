package org.flatlim.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.flatlim.core.Workers;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.solver.internal.corner.Corner;
import org.flatlim.solver.internal.corner.Enrichment;
import org.flatlim.solver.internal.form.Law;
import org.flatlim.solver.internal.scan.Demand;
import org.flatlim.solver.internal.scan.SizeField;
import org.flatlim.solver.internal.space.Cloud;
import org.flatlim.solver.internal.space.LocalSpacing;
import org.flatlim.solver.internal.space.Space;

/**
 * Gauss rules over one body, as fine as its nodes, and finer toward singular corners. They carry
 * the measure.
 */
public final class Quadrature {
  /** Spacings across a cell, for each Gauss point across it. */
  private static final double SPACINGS_A_POINT = 0.9;

  /** From so many nodes on, two coarser rules are tried first. */
  private static final int MANY = 20_000;

  private static final double AGREEMENT = 1e-11;

  /** The share of a cell's part that a Gauss rule misses at a singular corner. */
  private static final double MISSED = 1e-3;

  /** A low guess at the area that belongs to a node, in its spacing squared. */
  private static final double CELL_AREA = 0.5;

  private final Cloud cloud;
  private final LocalSpacing spacing;
  private final List<Corner> corners;
  private final int degree;
  private final int points;
  private final Workers workers;

  /** Rules that suit a degree. */
  public Quadrature(Space space, int body, LocalSpacing spacing, int degree, Workers workers) {
    cloud = space.clouds().get(body);
    corners = space.walls(body).enriched();
    this.spacing = spacing;
    this.degree = degree;
    this.workers = workers;
    points = Math.max(4, degree / 2 + 1);
  }

  Quadrature(BodyField field, int degree, Workers workers) {
    this(field.problem().space(), field.cloud().body().index(), field.spacing(), degree, workers);
  }

  /**
   * The integral of a function.
   *
   * @param gradients how many factors of the gradient of u it may hold; -1 if it holds no u at all
   */
  public double of(DoubleBinaryOperator function, int gradients) {
    return of(function, gradients, (x, y) -> Double.POSITIVE_INFINITY);
  }

  /** The same, with points no farther apart than a spacing. */
  double of(DoubleBinaryOperator function, int gradients, DoubleBinaryOperator widest) {
    List<Demand> demands = new ArrayList<>();
    for (Corner corner : gradients < 0 ? List.<Corner>of() : corners) {
      double power =
          Math.max(
              0.2,
              2 + (gradients == 0 ? corner.exponent(0) : gradients * (corner.exponent(0) - 1)));
      double least =
          Math.sqrt(cloud.domain().area())
              * Math.pow(Enrichment.accuracy(degree) / MISSED, 1 / power);
      demands.add(
          new Demand(
              corner.sector().x(),
              corner.sector().y(),
              0,
              Math.max(least, 100 * cloud.domain().rounding()) / points));
    }
    SizeField graded = new SizeField(widest, 0.8 / points).with(demands);
    if (cloud.nodes().interiorCount() >= MANY) {
      double coarse = sum(function, graded, 4);
      if (Math.abs(coarse - sum(function, graded, 7)) <= AGREEMENT * roughSize(function)) {
        return coarse;
      }
    }
    return sum(function, graded, 1);
  }

  /** About the integral of a function's size. */
  public double roughSize(DoubleBinaryOperator function) {
    double side = Math.sqrt(cloud.domain().area()) / 4;
    Law law = cloud.body().law();
    return cloud
        .domain()
        .integrate(
            (x, y) -> law.measure(x) * Math.abs(function.applyAsDouble(x, y)),
            (x, y) -> side,
            3,
            workers);
  }

  /**
   * The same for data that may be narrow: the nodes crowd where they are, and a few cells miss
   * them.
   */
  double sizeOfData(DoubleBinaryOperator function) {
    NodeSet nodes = cloud.nodes();
    int stride = 1 + nodes.interiorCount() / MANY;
    double sum = 0;
    for (int node = 0; node < nodes.interiorCount(); node += stride) {
      double size = Math.abs(function.applyAsDouble(nodes.x(node), nodes.y(node)));
      double area = CELL_AREA * stride * spacing.at(node) * spacing.at(node);
      sum += Double.isFinite(size) ? cloud.body().law().measure(nodes.x(node)) * area * size : 0;
    }
    return Math.max(sum, roughSize(function));
  }

  private double sum(DoubleBinaryOperator function, SizeField graded, double coarsening) {
    Law law = cloud.body().law();
    return cloud
        .domain()
        .integrate(
            (x, y) -> law.measure(x) * function.applyAsDouble(x, y),
            (x, y) ->
                points
                    * Math.min(
                        coarsening * SPACINGS_A_POINT * spacing.at(x, y),
                        graded.applyAsDouble(x, y)),
            points,
            workers);
  }
}
