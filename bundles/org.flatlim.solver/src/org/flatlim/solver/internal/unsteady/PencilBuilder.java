package org.flatlim.solver.internal.unsteady;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.flatlim.algebra.sparse.SparseRows;
import org.flatlim.solver.internal.assemble.Gauge;
import org.flatlim.solver.internal.assemble.LinearProblem;
import org.flatlim.solver.internal.form.Jet;

/** Gathers the rows of a pencil, by the chain rule through the data. Work space for one thread. */
final class PencilBuilder {
  private final LinearProblem problem;
  private final Unknowns unknowns;
  private final List<BodyData.Slopes> slopes;

  /** For each unknown its place in the row, plus one; zero if it is not there. */
  private final int[] places;

  private final int[] columns;
  private final double[] stiffness;
  private final double[] mass;
  private int count;

  PencilBuilder(LinearProblem problem, Unknowns unknowns, List<BodyData.Slopes> slopes) {
    this.problem = problem;
    this.unknowns = unknowns;
    this.slopes = slopes;
    places = new int[unknowns.size()];
    columns = new int[places.length];
    stiffness = new double[places.length];
    mass = new double[places.length];
  }

  /** The tangent of the negative residual, at some data. */
  Pencil build(Gauges gauges, Phase phase, double[][] data) {
    int size = places.length;
    int[][] pattern = new int[size][];
    Pencil pencil =
        new Pencil(
            new SparseRows(pattern, new double[size][]),
            new SparseRows(pattern, new double[size][]),
            gauges.layout);
    for (int row = 0; row < size; row++) {
      count = 0;
      add(row, 0, 0);
      double own = -1;
      if (gauges.isTie(row)) {
        own =
            gauges.ties[row - unknowns.space().interiorCount()].linearise(
                phase.form(), data, this::addGauge);
      } else if (gauges.isGiven(row)) {
        Potential potential = unknowns.potential(gauges.bodies[row]);
        double given = potential.inverse(data[gauges.bodies[row]][gauges.sites[row]]);
        addDatum(gauges.bodies[row], gauges.sites[row], 1 / potential.slope(given));
      } else {
        addGauge(Objects.requireNonNull(gauges.ofValues[row]), Jet.U, 1);
        own = -unknowns.potential(gauges.bodies[row]).slope(phase.values()[row]);
      }
      add(row, own, 0);
      pattern[row] = Arrays.copyOf(columns, count);
      pencil.stiffness().values()[row] = Arrays.copyOf(stiffness, count);
      pencil.mass().values()[row] = Arrays.copyOf(mass, count);
      for (int column : pattern[row]) {
        places[column] = 0;
      }
    }
    return pencil;
  }

  private void addGauge(Gauge gauge, int entry, double factor) {
    for (int k = 0; k < gauge.slots().length; k++) {
      addDatum(gauge.body(), gauge.slots()[k], factor * gauge.weights()[entry][k]);
    }
  }

  private void addDatum(int body, int slot, double weight) {
    BodyData.Slopes own = slopes.get(body);
    int sites = own.byTie().length;
    double byValue = own.byValue()[slot];
    if (slot >= sites) {
      add(
          unknowns.value(body, slot - sites),
          weight * byValue,
          weight * own.byRate()[slot - sites]);
      return;
    }
    if (byValue != 0) {
      add(unknowns.value(body, slot), weight * byValue, 0);
    }
    if (own.byTie()[slot] != 0) {
      add(problem.bodies().get(body).unknown(slot), weight * own.byTie()[slot], 0);
    }
  }

  private void add(int column, double byValue, double byRate) {
    if (places[column] == 0) {
      columns[count] = column;
      stiffness[count] = 0;
      mass[count] = 0;
      places[column] = ++count;
    }
    stiffness[places[column] - 1] -= byValue;
    mass[places[column] - 1] -= byRate;
  }
}
