package org.flatlim.solver.internal.unsteady;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Variable;
import org.flatlim.solver.internal.form.Body;
import org.flatlim.solver.internal.form.Form;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.form.Law;

/**
 * What one body's rows are applied to. For a diffusion D that depends on u alone it is Kirchhoff's
 * potential U, whose slope in u is D over its value at some reference; for any other it is u.
 *
 * <p>The flux is then a constant times the gradient of U, so the equation holds no square of a
 * gradient, which would blow up in the thin layer after a rough start. Such a layer also overshoots
 * for a while, into values at which D may mean nothing, so the slope is kept positive. Safe for any
 * number of threads.
 */
final class Potential {
  /** For rows that are applied to u itself. */
  static final Potential PLAIN = new Potential(null, 0);

  private static final int MOST_STEPS = 100;

  private final @Nullable Expression diffusion;
  private final double reference;
  private final double unit;
  private final Primitive primitive;

  private Potential(@Nullable Expression diffusion, double reference) {
    this.diffusion = diffusion;
    this.reference = reference;
    unit = diffusion == null ? 1 : at(diffusion, reference);
    primitive = new Primitive(offset -> slope(reference + offset));
  }

  /** That of a body, about the value at which rows are first made. */
  static Potential of(Form form, Body body) {
    return suits(body.law())
        ? new Potential(
            body.law().equation().diffusion(), form.start().at(body.index(), 0, 0)[Jet.U])
        : PLAIN;
  }

  /** Whether a law has a potential other than u. */
  static boolean suits(Law law) {
    return law.tensor().isEmpty()
        && Arrays.stream(Variable.values())
            .allMatch(each -> law.equation().diffusion().uses(each) == (each == Variable.U));
  }

  /** The jet that rows are made for, in place of some state's. The equation is that of U. */
  double[] frozen(double[] jet) {
    return this == PLAIN ? jet : Arrays.copyOf(new double[] {reference}, Jet.SIZE);
  }

  /** The jet that has the same flux as one of U, by the true diffusion. */
  double[] atReference(double[] jet) {
    return this == PLAIN ? jet : new double[] {reference, jet[Jet.X], jet[Jet.Y]};
  }

  /** The diffusion at the reference. */
  double unit() {
    return unit;
  }

  /** U at a value of u. */
  double of(double u) {
    return this == PLAIN ? u : reference + primitive.at(u - reference);
  }

  /** Its derivative. */
  double slope(double u) {
    Expression known = diffusion;
    double slope = known == null ? 1 : Math.abs(at(known, u) / unit);
    return slope > 0 && slope < Double.POSITIVE_INFINITY ? slope : 1;
  }

  /** Its second derivative. */
  double bend(double u) {
    Expression known = diffusion;
    double bend = known == null ? 0 : at(known.derivative(Variable.U), u) / unit;
    return Double.isFinite(bend) ? bend : 0;
  }

  /** The u that has a potential, by Newton's method within a shrinking bracket. */
  double inverse(double potential) {
    double low = Double.NEGATIVE_INFINITY;
    double high = -low;
    double u = potential;
    for (int step = 0; step < MOST_STEPS && this != PLAIN; step++) {
      double miss = of(u) - potential;
      if (!(Math.abs(miss) > 2 * Math.ulp(Math.abs(potential) + Math.abs(reference)))) {
        break;
      }
      low = miss < 0 ? u : low;
      high = miss > 0 ? u : high;
      double next = u - miss / slope(u);
      u = next >= low && next <= high ? next : (low + high) / 2;
    }
    return u;
  }

  /** The {@link Jet} of U from that of u. */
  double[] of(double[] jet) {
    double u = jet[Jet.U];
    return this == PLAIN ? jet : chained(jet, of(u), slope(u), bend(u));
  }

  /** The jet of u from that of U, and the value of u. */
  double[] inverse(double[] jet, double u) {
    double slope = slope(u);
    return this == PLAIN ? jet : chained(jet, u, 1 / slope, -bend(u) / (slope * slope * slope));
  }

  private static double[] chained(double[] jet, double value, double slope, double bend) {
    double[] outer = new double[Jet.SIZE];
    outer[Jet.U] = value;
    outer[Jet.X] = slope * jet[Jet.X];
    outer[Jet.Y] = slope * jet[Jet.Y];
    outer[Jet.XX] = slope * jet[Jet.XX] + bend * jet[Jet.X] * jet[Jet.X];
    outer[Jet.XY] = slope * jet[Jet.XY] + bend * jet[Jet.X] * jet[Jet.Y];
    outer[Jet.YY] = slope * jet[Jet.YY] + bend * jet[Jet.Y] * jet[Jet.Y];
    return outer;
  }

  private static double at(Expression expression, double u) {
    return expression.at(Jet.variables(0, 0, new double[] {u, 0, 0}));
  }
}
