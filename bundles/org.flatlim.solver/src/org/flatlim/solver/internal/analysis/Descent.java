package org.flatlim.solver.internal.analysis;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.flatlim.core.Workers;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.Search;
import org.flatlim.solver.internal.field.BodyField;
import org.flatlim.solver.internal.field.Field;
import org.flatlim.solver.internal.form.Datum;
import org.flatlim.solver.internal.form.Form;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.form.Law;
import org.flatlim.solver.internal.form.State;
import org.flatlim.solver.internal.space.Space;

/**
 * The length of a Newton step where the diffusion depends on the gradient. The solution makes an
 * energy least, which is convex because the flux q grows with the gradient. Along a step w from u
 * it is least at the share s for which
 *
 * <pre>
 *   integral of (q(u + s w) - q(u)) . grad w  =  integral of grad w . A grad w
 * </pre>
 *
 * <p>with A the tangent of q at u. Both integrands are positive, so a sum over the nodes is exact
 * enough. The residual would be a poor guide: at a corner it is mostly the error of the fits.
 */
final class Descent {
  private static final int CHUNK = 256;
  private static final int HALVINGS = 8;

  /** A step that is nearly whole is taken whole, so that the last ones converge fast. */
  private static final double NEARLY_WHOLE = 0.8;

  /** A node's share of the domain, with the jets there before and after the whole step. */
  private record Sample(Law law, double x, double y, double volume, double[] from, double[] to) {
    /** The flux along the step, at a share of it. */
    double work(double share) {
      double[] step = Norms.combine(to, -1, from);
      return volume
          * law.flux(
              Jet.variables(x, y, Norms.combine(from, share, step)), step[Jet.X], step[Jet.Y]);
    }

    /** The slope of that at the start. */
    double stiffness() {
      double[] step = Norms.combine(to, -1, from);
      Datum tangent = law.fluxTangent(Jet.variables(x, y, from), step[Jet.X], step[Jet.Y]);
      return volume
          * (tangent.value() * step[Jet.U]
              + tangent.dx() * step[Jet.X]
              + tangent.dy() * step[Jet.Y]);
    }
  }

  private Descent() {}

  /** Whether a form has such a diffusion. */
  static boolean suits(Form form) {
    return form.bodies().stream().anyMatch(body -> body.law().followsGradient());
  }

  /** The share to take of the step from a state to a field, at most 1. */
  static double share(State from, Field to, Workers workers) {
    Sample[] samples = samples(from, to, workers);
    double goal = Arrays.stream(samples).mapToDouble(each -> each.work(0) + each.stiffness()).sum();
    DoublePredicate falls =
        share -> Arrays.stream(samples).mapToDouble(each -> each.work(share)).sum() <= goal;
    return falls.test(NEARLY_WHOLE) ? 1 : Search.boundary(falls, 0, NEARLY_WHOLE, HALVINGS);
  }

  private static Sample[] samples(State from, Field to, Workers workers) {
    Space space = to.space();
    Sample[] samples = new Sample[space.interiorCount()];
    workers.forEach(
        samples.length,
        CHUNK,
        (first, end) -> {
          for (int unknown = first; unknown < end; unknown++) {
            int body = space.bodyOf(unknown);
            int node = unknown - space.first(body);
            BodyField field = to.bodies().get(body);
            Law law = field.cloud().body().law();
            double x = field.cloud().nodes().x(node);
            double y = field.cloud().nodes().y(node);
            double spacing = field.spacing().at(node);
            samples[unknown] =
                new Sample(
                    law,
                    x,
                    y,
                    law.measure(x) * spacing * spacing,
                    from.at(body, x, y),
                    to.at(body, x, y));
          }
        });
    return samples;
  }
}
