package org.flatlim.core.spi;

import java.util.OptionalInt;
import org.flatlim.core.solution.Quantity;

/**
 * What an export should show. An exporter uses what applies to its format.
 *
 * @param quantity the field of a picture
 * @param width the width of a picture, in pixels
 * @param height the height of a picture, in pixels
 * @param grid if present, data are resampled to a grid with this many points along its longer side
 */
public record ExportOptions(Quantity quantity, int width, int height, OptionalInt grid) {
  /** The solution itself, at the nodes. */
  public static final ExportOptions DEFAULT =
      new ExportOptions(Quantity.VALUE, 1000, 800, OptionalInt.empty());
}
