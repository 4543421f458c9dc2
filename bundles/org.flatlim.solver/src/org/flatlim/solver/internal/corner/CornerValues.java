package org.flatlim.solver.internal.corner;

import java.util.Arrays;
import org.flatlim.core.geometry.Plane;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.form.Law;

/** Evaluates the functions of corners with their derivatives. Work space for one thread. */
public final class CornerValues {
  /** The exponents at a rational angle have only a few fractions, which take turns. */
  private static final int KEPT = 4;

  private double[] powerRe = new double[0];
  private double[] powerIm = new double[0];

  /**
   * E and its first two derivatives: at this point for the last few fractions, and the one in use.
   */
  private final double[][] factors = new double[KEPT + 1][6];

  private final double[] fractions = new double[KEPT];
  private double[] e = factors[0];
  private int factorCount;

  /** The polynomial, then its derivatives in z, conj z, z z, z conj z and conj z conj z. */
  private final double[] q = new double[12];

  private final double[] jet = new double[Jet.SIZE];
  private double[] jets = new double[0];
  private double zRe;
  private double zIm;
  private double inverseSquare;
  private double logarithm;
  private double argument;

  /** The source of jets at a point. */
  public Enrichment.Jets at(double x, double y) {
    return (corner, count, order, bearing) -> jets(corner, count, order, bearing, x, y);
  }

  /** As {@link Enrichment.Jets#of}, at a point. */
  double[] jets(Corner corner, int count, int order, double bearing, double x, double y) {
    place(corner, count, bearing, x, y);
    if (jets.length < count * Jet.SIZE) {
      jets = new double[count * Jet.SIZE];
    }
    for (int k = 0; k < count; k++) {
      System.arraycopy(jet(corner, k, order), 0, jets, k * Jet.SIZE, Jet.SIZE);
    }
    return jets;
  }

  /** The argument of z at the last point. */
  double argument() {
    return argument;
  }

  /** Whether that lies between a corner's walls, so that every near bearing would choose it. */
  boolean isInSector(Corner corner) {
    return corner.sector().holds(argument, Plane.norm(zRe, zIm));
  }

  private void place(Corner corner, int count, double bearing, double x, double y) {
    Sector sector = corner.sector();
    zRe = sector.byX.re() * (x - sector.x()) + sector.byY.re() * (y - sector.y());
    zIm = sector.byX.im() * (x - sector.x()) + sector.byY.im() * (y - sector.y());
    if (sector.distance(x, y) <= 4 * Math.ulp(Math.abs(x) + Math.abs(y))
        || zRe * zRe + zIm * zIm < 1e-28) {
      zRe = 0;
      zIm = 0;
    }
    inverseSquare = 1 / (zRe * zRe + zIm * zIm);
    logarithm = Math.log(zRe * zRe + zIm * zIm) / 2;
    double principal = Math.atan2(zIm, zRe);
    double turns = Math.rint((bearing - principal) / (2 * Math.PI));
    // A branch has the same bits however it was chosen, since the table keeps the first.
    argument = principal + 2 * Math.PI * turns;
    double other = principal + 2 * Math.PI * (turns + Math.copySign(1, bearing - argument));
    // A viewer at a wall looks from a little way inside, and so may see round the tip.
    double size = Plane.norm(zRe, zIm);
    if (!sector.holds(argument, size)
        && sector.holds(other, size)
        && sector.distance(x, y) < sector.reach()) {
      argument = other;
    }
    factorCount = 0;
    int degree = corner.functions[count - 1].degree;
    if (powerRe.length <= degree) {
      powerRe = new double[degree + 1];
      powerIm = new double[degree + 1];
      powerRe[0] = 1;
    }
    for (int k = 0; k < degree; k++) {
      powerRe[k + 1] = powerRe[k] * zRe - powerIm[k] * zIm;
      powerIm[k + 1] = powerRe[k] * zIm + powerIm[k] * zRe;
    }
  }

  /** At the tip itself, derivatives are taken as zero. */
  private double[] jet(Corner corner, int index, int order) {
    CornerFunction function = corner.functions[index];
    function.polynomial(powerRe, powerIm, 0, 0, q, 0);
    if (zRe == 0 && zIm == 0) {
      Arrays.fill(jet, 0);
      jet[Jet.U] =
          function.fraction > 0 && !function.resonant
              ? -q[0] / function.fraction
              : function.exponent == 0 ? -q[1] * corner.sector().angle / 2 : 0;
      return jet;
    }
    if (function.resonant) {
      resonantFactor(function.fraction);
    } else {
      factor(function.fraction);
    }
    jet[Jet.U] = re(0, 0);
    if (order > 0) {

      derivatives(corner.sector(), function, order);
    }
    return jet;
  }

  private void derivatives(Sector sector, CornerFunction function, int order) {
    function.polynomial(powerRe, powerIm, 1, 0, q, 2);
    if (function.holomorphic) {
      q[4] = 0;
      q[5] = 0;
    } else {
      function.polynomial(powerRe, powerIm, 0, 1, q, 4);
    }
    // The derivatives along the real and the imaginary axis of z.
    double along = re(2, 0) + re(0, 2) + re(0, 4);
    double across = im(0, 4) - im(2, 0) - im(0, 2);
    Complex byX = sector.byX;
    Complex byY = sector.byY;
    jet[Jet.X] = along * byX.re() + across * byX.im();
    jet[Jet.Y] = along * byY.re() + across * byY.im();
    if (order > 1) {
      function.polynomial(powerRe, powerIm, 2, 0, q, 6);
      function.polynomial(powerRe, powerIm, 1, 1, q, 8);
      function.polynomial(powerRe, powerIm, 0, 2, q, 10);
      double pure = re(4, 0) + 2 * re(2, 2) + re(0, 6) + re(0, 10);
      double mixed = 2 * (re(2, 4) + re(0, 8));
      double[] hessian = {
        mixed + pure, im(0, 10) - im(4, 0) - 2 * im(2, 2) - im(0, 6), mixed - pure
      };
      jet[Jet.XX] = Law.product(hessian, byX.re(), byX.im(), byX.re(), byX.im());
      jet[Jet.XY] = Law.product(hessian, byX.re(), byX.im(), byY.re(), byY.im());
      jet[Jet.YY] = Law.product(hessian, byY.re(), byY.im(), byY.re(), byY.im());
    }
  }

  private double re(int ofE, int ofQ) {
    return e[ofE] * q[ofQ] - e[ofE + 1] * q[ofQ + 1];
  }

  private double im(int ofE, int ofQ) {
    return e[ofE] * q[ofQ + 1] + e[ofE + 1] * q[ofQ];
  }

  private void factor(double d) {
    for (int k = 0; k < Math.min(factorCount, KEPT); k++) {
      if (Math.abs(fractions[k] - d) < 1e-14) {
        e = factors[k];
        return;
      }
    }
    fractions[factorCount % KEPT] = d;
    e = factors[factorCount++ % KEPT];
    if (d == 0) {
      e[0] = logarithm;
      e[1] = argument;
    } else {
      double growth = Math.abs(d) > 0.05 ? Math.exp(d * logarithm) - 1 : Math.expm1(d * logarithm);
      double sine = Math.sin(d * argument / 2);
      double cosine = Math.cos(d * argument / 2);
      e[0] = (growth - 2 * sine * sine * (growth + 1)) / d;
      e[1] = 2 * sine * cosine * (growth + 1) / d;
    }
    overZ(1 + d * e[0], d * e[1], 2);
    overZ((d - 1) * e[2], (d - 1) * e[3], 4);
  }

  /** The derivative of the power in its exponent, or the second at a whole one. */
  private void resonantFactor(double d) {
    e = factors[KEPT];
    Complex log = new Complex(logarithm, argument);
    Complex power = Complex.polar(Math.exp(d * logarithm), d * argument);
    Complex value = d == 0 ? log.times(log).times(0.5) : power.times(log);
    Complex first = d == 0 ? log : value.times(d).plus(power);
    Complex second =
        d == 0 ? new Complex(1 - logarithm, -argument) : first.times(d - 1).plus(power.times(d));
    e[0] = value.re();
    e[1] = value.im();
    overZ(first.re(), first.im(), 2);
    overZ(second.re(), second.im(), 4);
    overZ(e[4], e[5], 4);
  }

  private void overZ(double re, double im, int at) {
    e[at] = (re * zRe + im * zIm) * inverseSquare;
    e[at + 1] = (im * zRe - re * zIm) * inverseSquare;
  }
}
