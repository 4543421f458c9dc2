package org.flatlim.ui.canvas.internal.drawing;

import org.flatlim.core.geometry.Curve;

/** Finds the point of a line or an arc that is nearest to another. */
public final class Nearest {
  private static final int SAMPLES = 32;

  private Nearest() {}

  /** Its parameter: the best of some samples, improved by projecting on the tangent. */
  public static double parameter(Curve curve, double x, double y) {
    double best = 0;
    for (int i = 1; i <= SAMPLES; i++) {
      double s = (double) i / SAMPLES;
      if (Math.hypot(curve.x(s) - x, curve.y(s) - y)
          < Math.hypot(curve.x(best) - x, curve.y(best) - y)) {
        best = s;
      }
    }
    for (int step = 0; step < 8; step++) {
      double dx = curve.dx(best);
      double dy = curve.dy(best);
      best += ((x - curve.x(best)) * dx + (y - curve.y(best)) * dy) / (dx * dx + dy * dy);
      best = Math.max(0, Math.min(1, best));
    }
    return best;
  }
}
