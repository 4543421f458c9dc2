package org.flatlim.post.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;
import org.flatlim.core.geometry.Box;
import org.flatlim.core.geometry.Domain;

/**
 * The points of a regular grid over a domain's bounds that lie in the domain, row after row from
 * the bottom. The grid touches all four sides of the bounds, and its cells are as square as that
 * allows.
 */
final class ResamplingGrid {
  private final Domain domain;
  private final int columns;
  private final int rows;

  /** For each place of the grid, the index of its point, or -1 outside the domain. */
  private final int[] points;

  private final double[] xs;
  private final double[] ys;

  /** A grid with so many points, two or more, along its longer side. */
  ResamplingGrid(Domain domain, int longer) {
    this.domain = domain;
    Box bounds = domain.bounds();
    double step = bounds.longerSide() / (longer - 1);
    columns = 1 + (int) Math.max(1, Math.round(bounds.width() / step));
    rows = 1 + (int) Math.max(1, Math.round(bounds.height() / step));
    points = new int[columns * rows];
    int count = 0;
    for (int place = 0; place < points.length; place++) {
      points[place] = domain.contains(x(place), y(place)) ? count++ : -1;
    }
    if (count == 0) {
      throw new InputException(
          Origin.of("grid"),
          "No point of a " + columns + " by " + rows + " grid lies in the domain.",
          "Choose a finer grid.");
    }
    xs =
        IntStream.range(0, points.length)
            .filter(place -> points[place] >= 0)
            .mapToDouble(this::x)
            .toArray();
    ys =
        IntStream.range(0, points.length)
            .filter(place -> points[place] >= 0)
            .mapToDouble(this::y)
            .toArray();
  }

  double[] xs() {
    return xs;
  }

  double[] ys() {
    return ys;
  }

  /** Four points a cell, anticlockwise, for the cells whose sides meet no wall. */
  int[] cells() {
    IntStream.Builder cells = IntStream.builder();
    for (int place = 0; place < points.length - columns; place++) {
      if (place % columns < columns - 1) {
        int[] corners = {
          points[place], points[place + 1], points[place + 1 + columns], points[place + columns]
        };
        if (isWhole(corners)) {
          Arrays.stream(corners).forEach(cells);
        }
      }
    }
    return cells.build().toArray();
  }

  private boolean isWhole(int[] corners) {
    for (int side = 0; side < 4; side++) {
      int from = corners[side];
      int to = corners[(side + 1) % 4];
      if (from < 0 || to < 0 || !domain.sees(xs[from], ys[from], xs[to], ys[to])) {
        return false;
      }
    }
    return true;
  }

  private double x(int place) {
    return between(domain.bounds().minX(), domain.bounds().maxX(), place % columns, columns - 1);
  }

  private double y(int place) {
    return between(domain.bounds().minY(), domain.bounds().maxY(), place / columns, rows - 1);
  }

  private static double between(double low, double high, int step, int steps) {
    return step == steps ? high : low + (high - low) * step / steps;
  }
}
