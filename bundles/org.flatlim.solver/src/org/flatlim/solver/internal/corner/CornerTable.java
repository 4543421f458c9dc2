package org.flatlim.solver.internal.corner;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.solver.internal.form.Jet;

/**
 * The jets of corner functions at the numbered points of one body, computed on first use. Dozens of
 * stencils hold each point, at every degree. Safe for any number of threads: they may repeat one
 * another's work, but get the same bits.
 */
public final class CornerTable {
  /** What is known at a point of one corner, on the branch of an argument; and of further ones. */
  private record Entry(
      Corner corner, double argument, int count, int order, double[] jets, @Nullable Entry next) {}

  private final @Nullable Entry[] entries;

  /** For so many points. */
  public CornerTable(int points) {
    entries = new @Nullable Entry[points];
  }

  /** The jets at a numbered point, from some work space if they are not yet known. */
  public Enrichment.Jets at(int point, double x, double y, CornerValues values) {
    return (corner, count, order, bearing) -> {
      for (Entry entry = entries[point]; entry != null; entry = entry.next()) {
        if (entry.corner() == corner
            && entry.count() >= count
            && entry.order() >= order
            && Math.abs(bearing - entry.argument()) < Math.PI - 1e-9) {
          return entry.jets();
        }
      }
      double[] jets = values.jets(corner, count, order, bearing, x, y);
      if (values.isInSector(corner)) {
        entries[point] =
            new Entry(
                corner,
                values.argument(),
                count,
                order,
                Arrays.copyOf(jets, count * Jet.SIZE),
                entries[point]);
      }
      return jets;
    };
  }
}
