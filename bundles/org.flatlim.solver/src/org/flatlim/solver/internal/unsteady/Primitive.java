package org.flatlim.solver.internal.unsteady;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.geometry.GaussLegendre;

/**
 * The integral from zero of a positive function, which may jump or kink. Each octave of the
 * argument is cut, on first use, into cells on which a Gauss rule is exact to rounding. Safe for
 * any number of threads.
 */
final class Primitive {
  private static final GaussLegendre RULE = GaussLegendre.of(4);
  private static final double ACCURACY = 1e-14;

  /** Arguments below this power of two lie in one cell. */
  private static final int LOWEST = -100;

  /**
   * An octave that would need more cells than this is cut again with fewer digits, so that what is
   * lost is spread over all of it. Each kink takes up to a hundred.
   */
  private static final int MOST_CELLS = 1 << 15;

  private static final double LOOSER = 100;

  /** The sizes of the arguments that end its cells, ascending, and the integrals up to them. */
  private record Octave(double[] ends, double[] sums) {}

  private final DoubleUnaryOperator function;

  /** By the power of two above the lowest; for positive arguments, and then for negative ones. */
  private final AtomicReferenceArray<@Nullable Octave> octaves =
      new AtomicReferenceArray<>(2 * (Double.MAX_EXPONENT - LOWEST));

  Primitive(DoubleUnaryOperator function) {
    this.function = function;
  }

  /** The integral up to an argument; NaN if that is not finite. */
  double at(double argument) {
    int exponent = Math.getExponent(argument);
    if (exponent < LOWEST || exponent >= Double.MAX_EXPONENT) {
      return exponent < LOWEST ? gauss(0, argument) : Double.NaN;
    }
    double sign = Math.signum(argument);
    Octave octave = octave(exponent, sign);
    int found = Arrays.binarySearch(octave.ends(), Math.abs(argument));
    int cell = found < 0 ? -found - 2 : found;
    return octave.sums()[cell] + gauss(sign * octave.ends()[cell], argument);
  }

  private Octave octave(int exponent, double sign) {
    int place = 2 * (exponent - LOWEST) + (sign < 0 ? 1 : 0);
    Octave known = octaves.get(place);
    if (known == null) {
      double start = Math.scalb(1.0, exponent);
      double[] below =
          exponent == LOWEST
              ? new double[] {gauss(0, sign * start)}
              : octave(exponent - 1, sign).sums();
      for (double accuracy = ACCURACY; known == null; accuracy *= LOOSER) {
        known = cut(start, sign, below[below.length - 1], accuracy);
      }
      octaves.set(place, known);
    }
    return known;
  }

  /** Null if the cells would be too many. */
  private @Nullable Octave cut(double start, double sign, double before, double accuracy) {
    DoubleStream.Builder ends = DoubleStream.builder().add(start);
    DoubleStream.Builder sums = DoubleStream.builder().add(before);
    double sum = before;
    double width = start;
    int cells = 0;
    for (double from = start; from < 2 * start; ) {
      double to = Math.min(2 * start, from + width);
      double whole = gauss(sign * from, sign * to);
      if (width > accuracy * start
          && Math.abs(lobatto(sign * from, sign * to) - whole) > accuracy * Math.abs(sum + whole)) {
        width /= 2;
      } else if (cells == MOST_CELLS) {
        return null;
      } else {
        sum += whole;
        ends.add(to);
        sums.add(sum);
        cells++;
        from = to;
        width *= 2;
      }
    }
    return new Octave(ends.build().toArray(), sums.build().toArray());
  }

  /** Lobatto's rule has points on the ends, so it disagrees with Gauss's wherever a jump lies. */
  private double lobatto(double from, double to) {
    double middle = (from + to) / 2;
    double reach = Math.sqrt(3.0 / 7) * (to - from) / 2;
    return (to - from)
        / 180
        * (9 * (function.applyAsDouble(from) + function.applyAsDouble(to))
            + 49 * (function.applyAsDouble(middle - reach) + function.applyAsDouble(middle + reach))
            + 64 * function.applyAsDouble(middle));
  }

  private double gauss(double from, double to) {
    double sum = 0;
    for (int i = 0; i < RULE.size(); i++) {
      sum += RULE.weight(i) * function.applyAsDouble(from + RULE.point(i) * (to - from));
    }
    return sum * (to - from);
  }
}
