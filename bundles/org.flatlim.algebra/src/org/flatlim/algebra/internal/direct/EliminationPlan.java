package org.flatlim.algebra.internal.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flatlim.algebra.internal.dense.FrontalMatrix;
import org.flatlim.algebra.sparse.SparseRows;
import org.flatlim.core.Progress;

/** The order and the fronts of a sparse LU, and so its cost, found without any arithmetic. */
public final class EliminationPlan {
  final SparseRows rows;
  final int[] order;

  /** The new index of each old one. */
  final int[] place;

  final Front root;

  /** Each after its children, which is ascending order of their unknowns. */
  final List<Front> fronts = new ArrayList<>();

  /** Plans for a matrix whose unknowns lie at the given points. */
  public EliminationPlan(SparseRows rows, double[] x, double[] y, Progress progress) {
    this.rows = rows;
    Dissection dissection = new Dissection(rows.columns(), x, y, progress);
    order = dissection.order;
    root = dissection.root;
    root.collect(fronts);
    place = new int[order.length];
    for (int at = 0; at < order.length; at++) {
      place[order[at]] = at;
    }
    findLaterRows();
    int[] seenBy = new int[order.length];
    int[] found = new int[order.length];
    for (int index = 0; index < fronts.size(); index++) {
      progress.checkCancelled();
      findBorder(fronts.get(index), index + 1, seenBy, found);
    }
  }

  private EliminationPlan(EliminationPlan other, SparseRows rows) {
    this.rows = rows;
    order = other.order;
    place = other.place;
    root = other.root;
    fronts.addAll(other.fronts);
  }

  /** The same plan for other entries in the same columns. */
  public EliminationPlan with(SparseRows similar) {
    return new EliminationPlan(this, similar);
  }

  private void findLaterRows() {
    int[] frontOf = new int[order.length];
    for (int index = 0; index < fronts.size(); index++) {
      for (int at = fronts.get(index).from; at < fronts.get(index).to; at++) {
        frontOf[order[at]] = index;
      }
    }
    int[][] lists = new int[fronts.size()][16];
    int[] counts = new int[fronts.size()];
    for (int row = 0; row < order.length; row++) {
      enlist(row, frontOf, lists, counts);
    }
    for (int index = 0; index < fronts.size(); index++) {
      fronts.get(index).laterRows = Arrays.copyOf(lists[index], counts[index]);
    }
  }

  /** Adds a row, once, to the list of each earlier front in which it has a column. */
  private void enlist(int row, int[] frontOf, int[][] lists, int[] counts) {
    for (int column : rows.columns()[row]) {
      int front = frontOf[column];
      int count = counts[front];
      if (front < frontOf[row] && (count == 0 || lists[front][count - 1] != place[row])) {
        if (count == lists[front].length) {
          lists[front] = Arrays.copyOf(lists[front], 2 * count);
        }
        lists[front][counts[front]++] = place[row];
      }
    }
  }

  private void findBorder(Front front, int stamp, int[] seenBy, int[] found) {
    int count = 0;
    List<int[]> sources = new ArrayList<>();
    sources.add(front.laterRows);
    for (Front child : front.children) {
      sources.add(child.border);
    }
    for (int at = front.from; at < front.to; at++) {
      sources.add(placesOf(rows.columns()[order[at]]));
    }
    for (int[] source : sources) {
      for (int unknown : source) {
        if (unknown >= front.to && seenBy[unknown] != stamp) {
          seenBy[unknown] = stamp;
          found[count++] = unknown;
        }
      }
    }
    front.border = Arrays.copyOf(found, count);
    Arrays.sort(front.border);
  }

  private int[] placesOf(int[] columns) {
    int[] places = new int[columns.length];
    for (int k = 0; k < columns.length; k++) {
      places[k] = place[columns[k]];
    }
    return places;
  }

  /** The numbers in the factors. */
  long entries() {
    long entries = 0;
    for (Front front : fronts) {
      long size = front.size();
      long border = FrontalMatrix.padded(front.border.length);
      entries += size * size - border * border + 2 * size;
    }
    return entries;
  }

  /** About the most memory that the factorisation holds at once, in bytes. */
  public long bytes() {
    long largest = 0;
    for (Front front : fronts) {
      largest = Math.max(largest, front.size());
    }
    // The complements of a front's children, and of those that wait, are together about its size.
    return Double.BYTES * (entries() + 2 * largest * largest);
  }

  /** About how many floating-point operations the factorisation takes. */
  public double operations() {
    double sum = 0;
    for (Front front : fronts) {
      sum += front.operations();
    }
    return sum;
  }
}
