package org.flatlim.algebra.internal.direct;

import java.util.List;
import org.flatlim.algebra.internal.dense.FrontalMatrix;

/** One step of a sparse elimination: a separator, or a leaf of the dissection. */
final class Front {
  /** The unknowns that it eliminates are those from here in the new order. */
  final int from;

  /** One past the last of them. */
  final int to;

  /** The fronts that must be eliminated before. */
  final List<Front> children;

  /** The later unknowns that the elimination touches, in the new order, ascending. */
  int[] border = new int[0];

  /** The later rows, in the new order, that have an entry in one of its columns. */
  int[] laterRows = new int[0];

  Front(int from, int to, List<Front> children) {
    this.from = from;
    this.to = to;
    this.children = children;
  }

  /** Appends the fronts of this subtree, each after its children. */
  void collect(List<Front> fronts) {
    for (Front child : children) {
      child.collect(fronts);
    }
    fronts.add(this);
  }

  /** The order of its dense matrix. */
  int size() {
    return FrontalMatrix.padded(to - from) + FrontalMatrix.padded(border.length);
  }

  /** About how many floating-point operations its elimination takes. */
  double operations() {
    double all = size();
    double left = FrontalMatrix.padded(border.length);
    return 2 * (all * all * all - left * left * left) / 3;
  }
}
