package org.flatlim.nodes.internal.spacing;

import java.util.function.DoubleBinaryOperator;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Plane;

/** Samples a spacing function over a domain, to count its nodes before any is made. One use. */
final class SpacingSampler {
  /** Each sample stands for a cell of so many spacings squared, at most. */
  private static final int CELL = 48;

  private final Domain domain;
  private final DoubleBinaryOperator given;
  private final Origin origin;
  private double least = Double.POSITIVE_INFINITY;
  private double most;
  private long samples;

  SpacingSampler(Domain domain, DoubleBinaryOperator given, Origin origin) {
    this.domain = domain;
    this.given = given;
    this.origin = origin;
  }

  /** About how many nodes the spacing gives; refuses more than the limit. */
  int count(Progress progress) {
    double widest = Math.sqrt(domain.area()) / 8 + domain.bounds().diagonal() / 256;
    // A rough look refuses a spacing that is far too fine without sampling it closely.
    double nodes = count(widest, Integer.MAX_VALUE, progress);
    return (int) Math.ceil(CELL * least < widest ? count(widest, CELL, progress) : nodes);
  }

  private double count(double widest, int cell, Progress progress) {
    double nodes =
        domain.integrate(
            (x, y) -> {
              double size = sample(x, y);
              return 1 / (Spacing.HEXAGON * size * size);
            },
            (x, y) -> Math.min(widest, cell * sample(x, y)),
            2,
            new Workers(1, progress));
    Demand.checkLimit(nodes, origin);
    return nodes;
  }

  /** The spacing, which refuses a value that is not positive. */
  Spacing spacing() {
    return this::checked;
  }

  /** The one spacing that {@link #count} met everywhere; refuses one that varied. */
  Spacing evenSpacing(String generator) {
    if (most > least * (1 + 1e-9)) {
      throw new InputException(
          origin,
          "The generator '" + generator + "' cannot grade its nodes, but the spacing varies.",
          "Choose quasi-uniform or repel, or give a constant spacing or a number of nodes.");
    }
    return new Spacing.Even(least);
  }

  private double sample(double x, double y) {
    Demand.checkLimit(++samples * 5.0, origin);
    double size = checked(x, y);
    least = Math.min(least, size);
    most = Math.max(most, size);
    return size;
  }

  private double checked(double x, double y) {
    double size = given.applyAsDouble(x, y);
    if (!(size > 0 && size < Double.POSITIVE_INFINITY)) {
      throw new InputException(
          origin,
          "The spacing is " + Plane.text(size) + " at " + Plane.text(x, y) + ".",
          "Make it positive and finite on the whole domain, the boundary included.");
    }
    return Math.max(size, 100 * domain.rounding());
  }
}
