package org.flatlim.methods.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.spi.Stencil;

/**
 * The weights of the mean over the circle, by a direct solve with Gaussians in as many digits as it
 * takes. It shares no formula with the product: derivatives are differences with a tiny step, and
 * the mean comes from the Bessel function I₀.
 */
final class PreciseGaussians {
  private static final BigDecimal STEP = new BigDecimal("1e-15");

  private record Point(BigDecimal x, BigDecimal y, BigDecimal weight) {}

  private final MathContext digits;
  private final BigDecimal shapeSquared;

  PreciseGaussians(double shape, int precision) {
    digits = new MathContext(precision);
    shapeSquared = BigDecimal.valueOf(shape).pow(2);
  }

  double[] weights(List<Stencils.Datum> data, double radius, BoundaryStencil boundary) {
    int n = data.size();
    BigDecimal[][] system = new BigDecimal[n][n + 1];
    BigDecimal radiusSquared = new BigDecimal(radius).pow(2);
    for (int p = 0; p < n; p++) {
      Arrays.fill(system[p], BigDecimal.ZERO);
      Stencils.Datum own = data.get(p);
      for (Point centre :
          points(boundary == BoundaryStencil.HERMITE ? own : Stencils.Datum.at(own.x(), own.y()))) {
        for (int i = 0; i < n; i++) {
          for (Point point : points(data.get(i))) {
            BigDecimal square =
                point.x().subtract(centre.x()).pow(2).add(point.y().subtract(centre.y()).pow(2));
            system[p][i] =
                system[p][i].add(
                    gaussian(square).multiply(point.weight().multiply(centre.weight())), digits);
          }
        }
        BigDecimal square = centre.x().pow(2).add(centre.y().pow(2));
        BigDecimal bessel = series(shapeSquared.pow(2).multiply(square).multiply(radiusSquared), 2);
        system[p][n] =
            system[p][n].add(
                gaussian(square.add(radiusSquared)).multiply(bessel).multiply(centre.weight()),
                digits);
      }
    }
    return solve(system);
  }

  private static List<Point> points(Stencils.Datum datum) {
    BigDecimal x = new BigDecimal(datum.x());
    BigDecimal y = new BigDecimal(datum.y());
    BigDecimal value = new BigDecimal(datum.value());
    if (datum.kind() == Stencil.Kind.UNKNOWN) {
      return List.of(new Point(x, y, value));
    }
    BigDecimal curve = new BigDecimal(datum.laplace()).divide(STEP.pow(2));
    BigDecimal dx = new BigDecimal(datum.dx() / 2).divide(STEP);
    BigDecimal dy = new BigDecimal(datum.dy() / 2).divide(STEP);
    return List.of(
        new Point(x, y, value.subtract(curve.multiply(BigDecimal.valueOf(4)))),
        new Point(x.add(STEP), y, curve.add(dx)),
        new Point(x.subtract(STEP), y, curve.subtract(dx)),
        new Point(x, y.add(STEP), curve.add(dy)),
        new Point(x, y.subtract(STEP), curve.subtract(dy)));
  }

  private BigDecimal gaussian(BigDecimal square) {
    return BigDecimal.ONE.divide(series(shapeSquared.multiply(square, digits), 1), digits);
  }

  /** The sum of z^k / (k!)^power. */
  private BigDecimal series(BigDecimal z, int power) {
    BigDecimal sum = BigDecimal.ONE;
    BigDecimal term = BigDecimal.ONE;
    BigDecimal negligible = BigDecimal.ONE.scaleByPowerOfTen(-digits.getPrecision());
    for (int k = 1; term.compareTo(negligible) > 0; k++) {
      term = term.multiply(z, digits).divide(BigDecimal.valueOf(k).pow(power), digits);
      sum = sum.add(term, digits);
    }
    return sum;
  }

  private double[] solve(BigDecimal[][] rows) {
    int n = rows.length;
    for (int k = 0; k < n; k++) {
      for (int i = k + 1; i < n; i++) {
        BigDecimal factor = rows[i][k].divide(rows[k][k], digits);
        for (int j = k + 1; j <= n; j++) {
          rows[i][j] = rows[i][j].subtract(factor.multiply(rows[k][j]), digits);
        }
      }
    }
    double[] weights = new double[n];
    for (int k = n - 1; k >= 0; k--) {
      BigDecimal weight = rows[k][n].divide(rows[k][k], digits);
      weights[k] = weight.doubleValue();
      for (int i = 0; i < k; i++) {
        rows[i][n] = rows[i][n].subtract(weight.multiply(rows[i][k]), digits);
      }
    }
    return weights;
  }
}
