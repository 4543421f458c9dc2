package org.flatlim.nodes.internal.index;

import java.util.Arrays;
import org.flatlim.core.geometry.Plane;

/**
 * The points of a {@link PointTree} that lie in a disk, nearest first. Work space for one thread.
 *
 * <p>The disk's radius is guessed from the last query and corrected until it holds enough points.
 * Their squared distances are spread about evenly, so a bucket sort orders them in linear time.
 */
public final class Ball {
  private static final double TIE = 1e-9;

  private final PointTree tree;
  private final double noise;
  private double x;
  private double y;
  private double radius;
  private int wanted;
  private int size;
  private int[] rawSlots = new int[0];
  private double[] rawSquares = new double[0];
  private int[] slots = new int[0];
  private double[] squares = new double[0];
  private int[] buckets = new int[0];

  /** An empty ball. */
  public Ball(PointTree tree) {
    this.tree = tree;
    PointTree.Branch box = tree.root;
    noise = 8 * Math.ulp(Math.max(Math.max(-box.minX, box.maxX), Math.max(-box.minY, box.maxY)));
  }

  /**
   * Finds at least so many of the points nearest to a centre, or all if there are fewer.
   *
   * @return how many were found; no point that ties with one of them is left out
   */
  public int fill(double centreX, double centreY, int count) {
    int total = tree.ids.length;
    int least = Math.min(count, total);
    boolean nearby = Plane.norm(centreX - x, centreY - y) < 4 * radius && count <= 4 * wanted;
    radius =
        nearby
            ? radius * Math.sqrt((double) count / wanted)
            : 0.6 * tree.extentOf(least, centreX, centreY);
    radius = Math.max(radius, noise + 1e-150);
    x = centreX;
    y = centreY;
    wanted = count;
    double tooSmall = 0;
    double tooLarge = Double.POSITIVE_INFINITY;
    int room = 3 * least + 32;
    while (true) {
      size = 0;
      reserve(room);
      if (!gather(tree.root, radius * radius, room)) {
        tooLarge = radius;
        radius = tooSmall > 0 ? Math.sqrt(tooSmall * tooLarge) : 0.6 * radius;
      } else {
        if (size >= least) {
          sort();
          int complete = size == total ? size : withoutOpenTies();
          if (complete >= least) {
            radius = 1.02 * Math.sqrt(squares[Math.min(size, least + least / 8 + 2) - 1]);
            return complete;
          }
        }
        tooSmall = radius;
        double growth = Math.min(2, 1.1 * Math.sqrt((least + 1.0) / (size + 1)));
        radius = Math.min(radius * Math.max(1.1, growth), Math.sqrt(tooSmall * tooLarge));
      }
      if (tooLarge < 1.05 * tooSmall || radius < noise) {
        radius = Math.max(tooLarge, 4 * noise);
        tooLarge = Double.POSITIVE_INFINITY;
        room *= 2;
      }
    }
  }

  /**
   * Orders the first points where they are equally far, up to rounding, by their offsets from the
   * centre, with opposite offsets side by side. The order then survives scaling and translation.
   */
  public void breakTies(int count) {
    double[] keys = rawSquares;
    for (int first = 0, end = 1; first < count; first = end++) {
      while (end < size && ties(squares[end - 1], squares[end])) {
        end++;
      }
      if (end - first == 1) {
        continue;
      }
      double slack = TIE * Math.sqrt(squares[first]) + noise;
      for (int i = first; i < end; i++) {
        int slot = slots[i];
        double key = key(tree.xs[slot] - x, tree.ys[slot] - y, slack);
        int at = i;
        for (; at > first && keys[at - 1] > key; at--) {
          keys[at] = keys[at - 1];
          slots[at] = slots[at - 1];
        }
        keys[at] = key;
        slots[at] = slot;
      }
    }
  }

  /** The index of the point of a rank, the nearest being 0. */
  public int id(int rank) {
    return tree.ids[slots[rank]];
  }

  /** The distance to the point of a rank. */
  public double distance(int rank) {
    return Math.sqrt(squares[rank]);
  }

  public int slot(int rank) {
    return slots[rank];
  }

  private boolean ties(double nearer, double farther) {
    double gap = farther - nearer;
    return gap <= 2 * TIE * farther || gap * gap <= 4 * noise * noise * farther;
  }

  private int withoutOpenTies() {
    int complete = size;
    for (double outer = radius * radius; complete > 0 && ties(squares[complete - 1], outer); ) {
      outer = squares[--complete];
    }
    return complete;
  }

  /** Grows with an offset's angle in the upper half plane; its opposite's is just smaller. */
  private static double key(double dx, double dy, double slack) {
    return (Math.abs(dy) > slack ? dy : dx) > 0 ? 3 * slack - dx : dx;
  }

  private void reserve(int room) {
    if (slots.length <= room) {
      rawSlots = new int[room + 1];
      rawSquares = new double[room + 1];
      slots = new int[room + 1];
      squares = new double[room + 1];
      buckets = new int[2 * room + 2];
    }
  }

  /** False if the disk holds more points than there is room for. */
  private boolean gather(PointTree.Branch branch, double limit, int room) {
    if (branch.squaredGap(x, y) > limit) {
      return true;
    }
    if (!branch.isLeaf()) {
      return gather(branch.low, limit, room) && gather(branch.high, limit, room);
    }
    int count = size;
    for (int slot = branch.from; slot < branch.to && count <= room; slot++) {
      double squared = tree.squaredDistance(slot, x, y);
      rawSlots[count] = slot;
      rawSquares[count] = squared;
      // Adds 1 for a point in the disk; a branch here would be mispredicted half of the time.
      count += (int) (Double.doubleToRawLongBits(squared - limit) >>> 63);
    }
    size = count;
    return count <= room;
  }

  private void sort() {
    int count = 2 * size;
    double scale = (count - 1) / (radius * radius);
    Arrays.fill(buckets, 0, count + 1, 0);
    for (int i = 0; i < size; i++) {
      buckets[(int) (rawSquares[i] * scale) + 1]++;
    }
    for (int i = 1; i < count; i++) {
      buckets[i] += buckets[i - 1];
    }
    for (int i = 0; i < size; i++) {
      int at = buckets[(int) (rawSquares[i] * scale)]++;
      slots[at] = rawSlots[i];
      squares[at] = rawSquares[i];
    }
    for (int i = 1; i < size; i++) {
      double square = squares[i];
      if (square < (1 - TIE / 16) * squares[i - 1]) {
        int slot = slots[i];
        int at = i;
        for (; at > 0 && squares[at - 1] > square; at--) {
          squares[at] = squares[at - 1];
          slots[at] = slots[at - 1];
        }
        squares[at] = square;
        slots[at] = slot;
      }
    }
  }
}
