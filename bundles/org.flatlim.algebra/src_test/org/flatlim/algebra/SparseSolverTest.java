package org.flatlim.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.flatlim.algebra.internal.direct.Factoriser;
import org.flatlim.core.Progress;
import org.flatlim.core.SolveException;
import org.flatlim.core.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SparseSolverTest {
  private static final Workers TWO = new Workers(2, Progress.NONE);

  private static int solveAndCheck(GridSystem system, double tolerance) {
    SparseSolver.Result result = system.solve(TWO);
    assertArrayEquals(system.solution(), result.x(), tolerance);
    return result.iterations();
  }

  private static String failure(GridSystem system) {
    return assertThrows(SolveException.class, () -> system.solve(TWO)).getMessage();
  }

  @Property(tries = 25, seed = "1")
  void factorsAgreeWithEjmlWithoutIteration(@ForAll @IntRange(min = 2, max = 22) int side) {
    GridSystem system = GridSystem.garbage(side, side);
    int size = side * side;
    DMatrixRMaj dense = new DMatrixRMaj(size, size);
    DMatrixRMaj rhs = new DMatrixRMaj(size, 1);
    for (int row = 0; row < size; row++) {
      double[] values = system.rows().values()[row];
      for (int k = 0; k < values.length; k++) {
        dense.set(row, system.rows().columns()[row][k], values[k] / values[1]);
      }
      rhs.set(row, system.rhs()[row] / values[1]);
    }
    DMatrixRMaj expected = new DMatrixRMaj(size, 1);
    assertTrue(CommonOps_DDRM.solve(dense, rhs, expected));
    double[] found = new double[size];
    Factoriser.withinHeap(TWO)
        .factor(system.rows(), system.layout().x(), system.layout().y())
        .apply(system.rhs(), found);
    assertArrayEquals(expected.data, found, 1e-7);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 5, 40, 100, 300})
  void iterationsDoNotGrowWithSize(int side) {
    assertTrue(solveAndCheck(GridSystem.transport(side, 0, 0), 1e-11) <= 25);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 0", "5, 0", "200, 0", "0, -0.003", "0, -0.4", "0, 100"})
  void solvesConvectionAndWaves(double velocity, double reaction) {
    assertTrue(solveAndCheck(GridSystem.transport(80, velocity, reaction), 1e-10) <= 80);
  }

  @Test
  void solvesGarbageAfterAShortAttempt() {
    assertTrue(solveAndCheck(GridSystem.garbage(70, 1), 1e-7) <= 20);
  }

  @Test
  void survivesDiagonalsThatAreZeroOrOfTheWrongSign() {
    GridSystem system = GridSystem.transport(80, 0, 0);
    for (int row = 0; row < system.rhs().length; row += 397) {
      system.rows().values()[row][0] = -(row % 2);
    }
    system.updateRhs();
    solveAndCheck(system, 1e-10);
  }

  @Test
  void coordinatesDoNotDecideTheSolution() {
    GridSystem system = GridSystem.transport(40, 5, 0);
    Arrays.fill(system.layout().x(), 0);
    Arrays.fill(system.layout().y(), 0);
    solveAndCheck(system, 1e-11);
  }

  @ParameterizedTest
  @CsvSource({"270, 0", "120, 50"})
  void givesTheSameBitsOnAnyThreads(int side, double velocity) {
    GridSystem system = GridSystem.transport(side, velocity, 0);
    assertArrayEquals(
        system.solve(new Workers(1, Progress.NONE)).x(),
        system.solve(new Workers(5, Progress.NONE)).x());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-200, 1e200})
  void servesLaterRightHandSidesOfAnySize(double factor) {
    GridSystem system = GridSystem.transport(50, 0, 0);
    SparseSolver solver = new SparseSolver(system.rows(), system.layout(), TWO);
    double[] first = solver.solve(system.rhs(), new double[2500]).x();
    double[] x =
        solver.solve(Arrays.stream(system.rhs()).map(b -> factor * b).toArray(), first).x();
    assertArrayEquals(Arrays.stream(first).map(u -> factor * u).toArray(), x, 1e-12 * factor);
  }

  @Test
  void aGoodStartSavesIterations() {
    GridSystem system = GridSystem.transport(50, 0, 0);
    SparseSolver solver = new SparseSolver(system.rows(), system.layout(), TWO);
    assertTrue(solver.solve(system.rhs(), system.solution()).iterations() <= 2);
  }

  @ParameterizedTest
  @ValueSource(ints = {6, 20, 60, 200})
  void refusesASingularMatrix(int side) {
    GridSystem system = GridSystem.transport(side, 0, 0);
    for (double[] values : system.rows().values()) {
      values[0] -= Arrays.stream(values).sum();
    }
    Arrays.fill(system.rhs(), 1);
    assertTrue(failure(system).contains("singular"));
  }

  @Test
  void namesTheNodeOfABadRow() {
    GridSystem system = GridSystem.transport(5, 0, 0);
    system.rhs()[7] = Double.POSITIVE_INFINITY;
    assertTrue(failure(system).contains("(2.0, 1.0)"));
    system.rows().values()[8][1] = Double.NaN;
    assertTrue(failure(system).contains("(3.0, 1.0)"));
  }

  @Test
  void refusesFactorsThatDoNotFit() {
    GridSystem system = GridSystem.garbage(100, 2);
    SparseSolver solver =
        new SparseSolver(
            system.rows(), system.layout(), new Factoriser(TWO, bytes -> bytes < 4 << 20));
    SolveException refusal =
        assertThrows(SolveException.class, () -> solver.solve(system.rhs(), new double[10_000]));
    assertTrue(refusal.getMessage().contains("MB do not fit"));
  }

  @Test
  void iteratesOnWhenFactorsDoNotFit() {
    GridSystem system = GridSystem.transport(100, 0, -0.012);
    AtomicBoolean refused = new AtomicBoolean();
    Factoriser tight =
        new Factoriser(TWO, bytes -> bytes < 4 << 20 || refused.getAndSet(true) && bytes < 0);
    double[] x =
        new SparseSolver(system.rows(), system.layout(), tight)
            .solve(system.rhs(), new double[10_000])
            .x();
    assertTrue(refused.get());
    assertArrayEquals(system.solution(), x, 1e-9);
  }

  @Test
  void reportsProgressAndCanBeCancelled() {
    AtomicBoolean halfDone = new AtomicBoolean();
    Progress progress =
        new Progress() {
          @Override
          public void report(String stage, double fraction) {
            halfDone.set(fraction > 0.3 && fraction < 1);
          }

          @Override
          public boolean isCancelled() {
            return halfDone.get();
          }
        };
    assertThrows(
        CancellationException.class,
        () -> GridSystem.transport(60, 0, 0).solve(new Workers(2, progress)));
  }
}
