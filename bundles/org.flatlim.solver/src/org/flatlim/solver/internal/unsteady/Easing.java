package org.flatlim.solver.internal.unsteady;

import java.util.ArrayList;
import java.util.List;

/**
 * Spreads the jumps of boundary data over a time that the nodes can follow. Immutable.
 *
 * <p>A sudden jump starts a layer of no width. A linear equation forgets what the nodes make of it,
 * but other terms can multiply it until no step succeeds. So the data lag behind by the jump times
 * {@code (1 - s)^3 (1 - 5 s)}, for s from 0 to 1. Its mean is zero, so that about as much flows in
 * as with the sudden jump.
 *
 * @param jumps those whose spans have not ended
 * @param time the time that it is read at
 */
public record Easing(List<Jump> jumps, double time) {
  /** Of data that are taken as they are. */
  static final Easing NONE = new Easing(List.of(), 0);

  /**
   * The jump of all data at one time.
   *
   * @param time that time
   * @param span how long it is spread over
   * @param lags by body and site, the datum before less that after
   */
  record Jump(double time, double span, double[][] lags) {}

  /** The same at a later time. */
  public Easing at(double later) {
    return jumps.isEmpty()
        ? this
        : new Easing(
            jumps.stream().filter(jump -> later < jump.time() + jump.span()).toList(), later);
  }

  Easing with(Jump jump) {
    List<Jump> all = new ArrayList<>(jumps);
    all.add(jump);
    return new Easing(all, jump.time());
  }

  /** What is added to a site's datum. */
  double lag(int body, int site) {
    double sum = 0;
    for (Jump jump : jumps) {
      double s = (time - jump.time()) / jump.span();
      sum += jump.lags()[body][site] * (1 - s) * (1 - s) * (1 - s) * (1 - 5 * s);
    }
    return sum;
  }
}
