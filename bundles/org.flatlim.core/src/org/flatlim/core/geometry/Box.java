package org.flatlim.core.geometry;

/**
 * A rectangle with sides along the axes.
 *
 * @param minX the left side
 * @param minY the bottom
 * @param maxX the right side
 * @param maxY the top
 */
public record Box(double minX, double minY, double maxX, double maxY) {
  /** The extent in x. */
  public double width() {
    return maxX - minX;
  }

  /** The extent in y. */
  public double height() {
    return maxY - minY;
  }

  /** The larger of the width and the height. */
  public double longerSide() {
    return Math.max(width(), height());
  }

  /** The length of the diagonal. */
  public double diagonal() {
    return Math.hypot(width(), height());
  }
}
