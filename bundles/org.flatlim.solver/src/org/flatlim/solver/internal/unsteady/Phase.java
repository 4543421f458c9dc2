package org.flatlim.solver.internal.unsteady;

import org.flatlim.solver.internal.form.Form;
import org.flatlim.solver.internal.form.Jet;

/**
 * The state of a system at an instant.
 *
 * @param form the form at that time
 * @param values the {@link Unknowns}
 * @param rates their derivatives in time
 * @param jets for each unknown that is a value, the last {@link Jet} read there; empty if the
 *     {@link Dependence#order()} is 0. The jets themselves are replaced, and never changed.
 * @param easing what the boundary data lag behind by
 */
public record Phase(Form form, double[] values, double[] rates, double[][] jets, Easing easing) {
  /** One whose data do not lag. */
  public Phase(Form form, double[] values, double[] rates, double[][] jets) {
    this(form, values, rates, jets, Easing.NONE);
  }

  /** The same with another form, and with jets that can be replaced apart from these. */
  public Phase with(Form other) {
    return new Phase(other, values, rates, jets.clone(), easing);
  }

  /** A new jet with the value of an unknown, and such derivatives as are kept. */
  double[] jet(int unknown) {
    double[] jet = jets.length == 0 ? new double[Jet.SIZE] : jets[unknown].clone();
    jet[Jet.U] = values[unknown];
    return jet;
  }
}
