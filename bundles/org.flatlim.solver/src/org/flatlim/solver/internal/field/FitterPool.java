package org.flatlim.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Lends fitters to any thread. Unlike a thread-local, it does not keep a solution alive. */
final class FitterPool {
  private final Supplier<PatchFitter> factory;
  private final List<PatchFitter> idle = new ArrayList<>();

  FitterPool(Supplier<PatchFitter> factory) {
    this.factory = factory;
  }

  /** A fitter for the caller alone. One that is not given back is merely lost. */
  PatchFitter take() {
    synchronized (idle) {
      if (!idle.isEmpty()) {
        return idle.remove(idle.size() - 1);
      }
    }
    return factory.get();
  }

  void giveBack(PatchFitter fitter) {
    synchronized (idle) {
      idle.add(fitter);
    }
  }
}
