package org.flatlim.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.Workers;

/**
 * Integrates over a domain. Its box is cut into cells of the size asked for. A cell that the
 * boundary passes through is cut into upright {@link Strip}s, whose floors and roofs are sides of
 * the cell or parts of the true curves.
 */
final class Cubature {
  /** The box is first cut into so many tasks, if the cells are that small. */
  private static final int TASK_LEVELS = 8;

  private static final int PIECES_PER_CELL = 12;

  /** The part of a piece that lies in a cell, by its range in x and one of its points. */
  private record Clip(Piece piece, double left, double right, double x, double y) {}

  private final CurvedDomain domain;
  private final DoubleBinaryOperator function;
  private final DoubleBinaryOperator cellSize;
  private final GaussLegendre rule;
  private final GaussLegendre curvedRule;

  Cubature(
      CurvedDomain domain,
      DoubleBinaryOperator function,
      DoubleBinaryOperator cellSize,
      int points) {
    this.domain = domain;
    this.function = function;
    this.cellSize = cellSize;
    this.rule = GaussLegendre.of(points);
    this.curvedRule = GaussLegendre.of(points + 2);
  }

  double sum(Workers workers) {
    List<Box> tasks = new ArrayList<>();
    plan(domain.bounds(), 0, tasks);
    double[] sums = new double[tasks.size()];
    workers.forEach(
        sums.length,
        4,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            sums[i] = over(tasks.get(i), false);
          }
        });
    double sum = 0;
    for (double part : sums) {
      sum += part;
    }
    return sum;
  }

  private void plan(Box cell, int level, List<Box> tasks) {
    Box[] halves = level < TASK_LEVELS ? halves(cell, clips(cell)) : new Box[0];
    if (halves.length == 0) {
      tasks.add(cell);
    }
    for (Box half : halves) {
      plan(half, level + 1, tasks);
    }
  }

  private double over(Box cell, boolean knownInside) {
    List<Clip> clips = knownInside ? List.of() : clips(cell);
    if (!knownInside && clips.isEmpty() && !domain.contains(middleX(cell), middleY(cell))) {
      return 0;
    }
    Box[] halves = halves(cell, clips);
    if (halves.length > 0) {
      return over(halves[0], clips.isEmpty()) + over(halves[1], clips.isEmpty());
    }
    return clips.isEmpty()
        ? new Strip(cell, null, null).integrate(function, rule, rule, cell.minX(), cell.maxX())
        : overStrips(cell, clips);
  }

  /** The two parts of a cell that is too large or too crowded; none otherwise. */
  private Box[] halves(Box cell, List<Clip> clips) {
    double wanted = Double.POSITIVE_INFINITY;
    if (domain.contains(middleX(cell), middleY(cell))) {
      wanted = cellSize.applyAsDouble(middleX(cell), middleY(cell));
    }
    double longer = cell.longerSide();
    if (clips.size() > PIECES_PER_CELL && longer > 1e-6 * domain.bounds().diagonal()) {
      wanted = Math.min(wanted, 0.75 * longer);
    }
    for (int i = 0; i < clips.size() && wanted >= longer; i++) {
      wanted = Math.min(wanted, cellSize.applyAsDouble(clips.get(i).x(), clips.get(i).y()));
    }
    if (!(longer > wanted) || longer < 64 * domain.rounding()) {
      return new Box[0];
    }
    double parts = Math.min(1e6, Math.ceil(longer / wanted));
    double share = Math.floor(parts / 2) / parts;
    if (cell.width() >= cell.height()) {
      double x = cell.minX() + share * cell.width();
      return new Box[] {
        new Box(cell.minX(), cell.minY(), x, cell.maxY()),
        new Box(x, cell.minY(), cell.maxX(), cell.maxY())
      };
    }
    double y = cell.minY() + share * cell.height();
    return new Box[] {
      new Box(cell.minX(), cell.minY(), cell.maxX(), y),
      new Box(cell.minX(), y, cell.maxX(), cell.maxY())
    };
  }

  private List<Clip> clips(Box cell) {
    List<Piece> near = new ArrayList<>();
    domain.tree().collect(cell, near);
    List<Clip> clips = new ArrayList<>();
    for (Piece piece : near) {
      boolean rightward = piece.bx > piece.ax;
      boolean upward = piece.by > piece.ay;
      double from = piece.from;
      double to = piece.to;
      if (piece.ax != piece.bx) {
        from = piece.atX(rightward ? cell.minX() : cell.maxX());
        to = piece.atX(rightward ? cell.maxX() : cell.minX());
      }
      if (piece.ay != piece.by) {
        from = Math.max(from, piece.atY(upward ? cell.minY() : cell.maxY()));
        to = Math.min(to, piece.atY(upward ? cell.maxY() : cell.minY()));
      }
      if (from <= to) {
        double startX = from == piece.from ? piece.ax : piece.curve.x(from);
        double endX = to == piece.to ? piece.bx : piece.curve.x(to);
        clips.add(
            new Clip(
                piece,
                Math.min(startX, endX),
                Math.max(startX, endX),
                startX,
                piece.curve.y(from)));
      }
    }
    return clips;
  }

  private double overStrips(Box cell, List<Clip> clips) {
    double[] cuts = new double[2 * clips.size() + 1];
    for (int i = 0; i < clips.size(); i++) {
      cuts[2 * i] = clips.get(i).left();
      cuts[2 * i + 1] = clips.get(i).right();
    }
    cuts[cuts.length - 1] = cell.maxX();
    Arrays.sort(cuts);
    double sum = 0;
    double left = cell.minX();
    for (double cut : cuts) {
      double right = Math.min(cut, cell.maxX());
      if (right - left > 1e-13 * cell.width() + 2 * Math.ulp(right)) {
        sum += overColumn(cell, clips, left, right);
        left = right;
      }
    }
    return sum;
  }

  /** Integrates between two values of x, between which no piece starts, ends or leaves the cell. */
  private double overColumn(Box cell, List<Clip> clips, double left, double right) {
    double x = (left + right) / 2;
    @Nullable Piece[] walls = new @Nullable Piece[clips.size() + 2];
    double[] heights = new double[walls.length];
    heights[0] = cell.minY();
    int count = 1;
    for (Clip clip : clips) {
      if (clip.left() < x && x < clip.right()) {
        double y = clip.piece().curve.y(clip.piece().atX(x));
        int at = count++;
        for (; at > 1 && heights[at - 1] > y; at--) {
          heights[at] = heights[at - 1];
          walls[at] = walls[at - 1];
        }
        heights[at] = y;
        walls[at] = clip.piece();
      }
    }
    heights[count] = cell.maxY();
    double sum = 0;
    for (int i = 0; i < count; i++) {
      if (heights[i + 1] - heights[i] > 2 * Math.ulp(heights[i])
          && domain.tree().winding(x, (heights[i] + heights[i + 1]) / 2) != 0) {
        sum +=
            new Strip(cell, walls[i], walls[i + 1])
                .integrate(function, rule, curvedRule, left, right);
      }
    }
    return sum;
  }

  private static double middleX(Box cell) {
    return (cell.minX() + cell.maxX()) / 2;
  }

  private static double middleY(Box cell) {
    return (cell.minY() + cell.maxY()) / 2;
  }
}
