package org.flatlim.solver.internal.field;

import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.geometry.Box;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.solver.internal.rows.Cloud;
import org.flatlim.solver.internal.wls.Monomials;

/**
 * Patches that each serve many nodes, on a quadtree that grows as it is asked. Every patch is
 * checked against all the nodes of its cell, so a cell with a peak or a slit in it gets none.
 *
 * <p>A large cell's patch is as good as any if it matches its nodes to rounding. One that is merely
 * close, or a leaf's, is rough; its errors change sign and all but cancel in an integral.
 */
final class CellTree {
  private static final double EXACT = 3e-13;
  private static final double CLOSE = 1e-10;
  private static final double ROUGH = 1e-5;
  private static final double LEAF_REACH = 0.9;
  private static final int DEEPEST = 60;

  private final Domain domain;
  private final NodeSet nodes;
  private final double[] values;
  private final FitterPool fitters;
  private final int degree;
  private final double size;
  private final Cell root;

  CellTree(Cloud cloud, double[] values, double size, FitterPool fitters, int degree) {
    this.domain = cloud.domain();
    this.nodes = cloud.nodes();
    this.values = values;
    this.fitters = fitters;
    this.degree = degree;
    this.size = size;
    int[] all = new int[values.length];
    for (int node = 0; node < all.length; node++) {
      all[node] = node;
    }
    Box bounds = domain.bounds();
    double half = bounds.longerSide() / 2;
    root = new Cell(bounds.minX() + half, bounds.minY() + half, half, 0, all);
  }

  /** A patch that holds at a point, or null. */
  @Nullable
  Patch find(double x, double y, boolean rough) {
    Cell cell = root;
    while (!cell.isLeaf) {
      Patch patch = cell.patchAt(x, y);
      if (patch != null && (rough || cell.exact)) {
        return patch;
      }
      cell = cell.children()[cell.quadrant(x, y)];
    }
    return rough ? cell.patchAt(x, y) : null;
  }

  private final class Cell {
    private final double centreX;
    private final double centreY;
    private final double half;
    private final int depth;
    private final int[] members;
    private final boolean isLeaf;
    private volatile Cell @Nullable [] children;
    private volatile boolean fitted;
    private @Nullable Patch patch;
    private int anchor;
    private boolean clear;
    private boolean exact;

    Cell(double centreX, double centreY, double half, int depth, int[] members) {
      this.centreX = centreX;
      this.centreY = centreY;
      this.half = half;
      this.depth = depth;
      this.members = members;
      isLeaf = 3 * members.length <= 2 * Monomials.count(degree) || depth == DEEPEST;
    }

    int quadrant(double x, double y) {
      return (x < centreX ? 0 : 1) + (y < centreY ? 0 : 2);
    }

    @Nullable
    Patch patchAt(double x, double y) {
      if (!fitted) {
        fit();
      }
      Patch found = patch;
      if (found == null || !found.reaches(x, y, isLeaf ? LEAF_REACH : 1.1)) {
        return null;
      }
      return clear || domain.sees(nodes.x(anchor), nodes.y(anchor), x, y) ? found : null;
    }

    Cell[] children() {
      Cell[] known = children;
      return known != null ? known : split();
    }

    private synchronized Cell[] split() {
      Cell[] parts = children;
      if (parts != null) {
        return parts;
      }
      int[] counts = new int[4];
      for (int node : members) {
        counts[quadrant(nodes.x(node), nodes.y(node))]++;
      }
      parts = new Cell[4];
      for (int q = 0; q < 4; q++) {
        double x = centreX + (q % 2 - 0.5) * half;
        double y = centreY + (q / 2 - 0.5) * half;
        parts[q] = new Cell(x, y, half / 2, depth + 1, new int[counts[q]]);
      }
      for (int node : members) {
        int q = quadrant(nodes.x(node), nodes.y(node));
        parts[q].members[--counts[q]] = node;
      }
      children = parts;
      return parts;
    }

    private synchronized void fit() {
      if (fitted) {
        return;
      }
      // With nodes to spare, the check below is a test and not a foregone conclusion.
      boolean large =
          members.length >= (PatchFitter.REGION_OVERSAMPLING + 1) * Monomials.count(degree);
      if (large || isLeaf && members.length > 0) {
        Box box = extent();
        anchor = nearestMember(box.minX() + box.width() / 2, box.minY() + box.height() / 2);
        clear = domain.distance(centreX, centreY, 1.5 * half) >= 1.5 * half;
        PatchFitter fitter = fitters.take();
        Patch candidate =
            isLeaf ? fitter.widelyAbout(anchor) : fitter.overRegion(members, box, degree);
        fitters.giveBack(fitter);
        double limit = (isLeaf ? ROUGH : CLOSE) * size;
        double miss = miss(candidate, limit);
        patch = miss <= limit ? candidate : null;
        exact = miss <= EXACT * size;
      }
      fitted = true;
    }

    /** The largest difference from a node's value, or the first that passes the limit. */
    private double miss(Patch candidate, double limit) {
      double largest = 0;
      for (int k = 0; k < members.length && largest <= limit; k++) {
        double x = nodes.x(members[k]);
        double y = nodes.y(members[k]);
        if (!isLeaf || candidate.reaches(x, y, LEAF_REACH)) {
          largest = Math.max(largest, Math.abs(candidate.value(x, y) - values[members[k]]));
        }
      }
      return largest;
    }

    private Box extent() {
      double minX = Double.POSITIVE_INFINITY;
      double minY = minX;
      double maxX = -minX;
      double maxY = -minX;
      for (int node : members) {
        minX = Math.min(minX, nodes.x(node));
        minY = Math.min(minY, nodes.y(node));
        maxX = Math.max(maxX, nodes.x(node));
        maxY = Math.max(maxY, nodes.y(node));
      }
      return new Box(minX, minY, maxX, maxY);
    }

    private int nearestMember(double x, double y) {
      int nearest = members[0];
      double least = Double.POSITIVE_INFINITY;
      for (int node : members) {
        double dx = nodes.x(node) - x;
        double dy = nodes.y(node) - y;
        if (dx * dx + dy * dy < least) {
          least = dx * dx + dy * dy;
          nearest = node;
        }
      }
      return nearest;
    }
  }
}
