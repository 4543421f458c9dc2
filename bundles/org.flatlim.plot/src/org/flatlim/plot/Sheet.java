package org.flatlim.plot;

import org.flatlim.core.Workers;

/**
 * What a figure is drawn on, and with how much effort.
 *
 * @param width the width in points, the unit of all drawing
 * @param height the height in points
 * @param scale pixels a point
 * @param draft whether speed counts for more than detail
 * @param workers the threads that sample fields; their progress can cancel the drawing
 */
public record Sheet(double width, double height, double scale, boolean draft, Workers workers) {
  /** The width in pixels. */
  public int pixelWidth() {
    return Math.max(1, (int) Math.round(width * scale));
  }

  /** The height in pixels. */
  public int pixelHeight() {
    return Math.max(1, (int) Math.round(height * scale));
  }
}
