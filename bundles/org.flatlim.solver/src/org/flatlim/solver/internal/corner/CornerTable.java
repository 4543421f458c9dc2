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
  /** Nearer stencils and higher degrees will ask for about so many more functions. */
  private static final int SPARE = 2;

  /** What is known at a point of one corner, on the branch of an argument; and of further ones. */
  private record Entry(
      Corner corner, double argument, int count, int order, double[] jets, @Nullable Entry next) {}

  private final @Nullable Entry[] entries;

  /** For so many points. */
  public CornerTable(int points) {
    entries = new @Nullable Entry[points];
  }

  /** New work space for one thread. */
  public Cursor cursor() {
    return new Cursor();
  }

  /** The jets at one point after another. */
  public final class Cursor implements Enrichment.Jets {
    private final CornerValues values = new CornerValues();
    private int point;
    private double x;
    private double y;

    private Cursor() {}

    /** Moves to a point, which has a number or else -1. */
    public Cursor at(int number, double pointX, double pointY) {
      point = number;
      x = pointX;
      y = pointY;
      return this;
    }

    @Override
    public double[] of(Corner corner, int count, int order, double bearing) {
      if (point < 0) {
        return values.jets(corner, count, order, bearing, x, y);
      }
      Entry first = entries[point];
      Entry known = first;
      while (known != null
          && !(known.corner() == corner && Math.abs(bearing - known.argument()) < Math.PI - 1e-9)) {
        known = known.next();
      }
      if (known != null && known.count() >= count && known.order() >= order) {
        return known.jets();
      }
      int most =
          Math.min(corner.size(), Math.max(count + SPARE, known == null ? 0 : known.count()));
      int highest = Math.max(order, known == null ? 0 : known.order());
      double[] jets = values.jets(corner, most, highest, bearing, x, y);
      if (values.isInSector(corner)) {
        double[] kept = Arrays.copyOf(jets, most * Jet.SIZE);
        entries[point] =
            new Entry(corner, values.argument(), most, highest, kept, without(first, known));
      }
      return jets;
    }
  }

  private static @Nullable Entry without(@Nullable Entry list, @Nullable Entry entry) {
    if (list == null || entry == null) {
      return list;
    }
    return list == entry
        ? list.next()
        : new Entry(
            list.corner(),
            list.argument(),
            list.count(),
            list.order(),
            list.jets(),
            without(list.next(), entry));
  }
}
