package org.flatlim.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeastSquaresTest {
  /** Shared, so that every test also meets work space that another size has used. */
  private static final LeastSquares QR = new LeastSquares();

  private static void factor(DMatrixRMaj a) {
    QR.reset(a.getNumRows(), a.getNumCols());
    for (int row = 0; row < a.getNumRows(); row++) {
      QR.setRow(row, CommonOps_DDRM.extractRow(a, row, null).data);
    }
    QR.factor();
  }

  private static DMatrixRMaj random(int rows, int columns, Random random) {
    return new DMatrixRMaj(rows, columns, true, random.doubles(rows * columns, -1, 1).toArray());
  }

  private static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.mult(a, b, null);
  }

  @Property(tries = 60, seed = "1")
  void agreesWithEjml(
      @ForAll @IntRange(min = 1, max = 50) int columns, @ForAll @IntRange(max = 50) int extra) {
    Random random = new Random(100 * columns + extra);
    DMatrixRMaj a = random(columns + extra, columns, random);
    DMatrixRMaj inverse = new DMatrixRMaj(columns, columns + extra);
    CommonOps_DDRM.pinv(a, inverse);
    DMatrixRMaj data = random(columns + extra, 1, random);
    DMatrixRMaj b = random(columns, 1, random);
    factor(a);
    double[] coefficients = new double[columns];
    double[] z = new double[columns + extra];
    QR.fit(data.data, coefficients);
    QR.leastNorm(b.data, z);
    assertEquals(columns, QR.rank());
    assertArrayEquals(times(inverse, data).data, coefficients, 1e-9);
    assertArrayEquals(times(CommonOps_DDRM.transpose(inverse, null), b).data, z, 1e-9);
  }

  @Property(tries = 40, seed = "3")
  void rowsOfOneEntryActAsWholeOnes(
      @ForAll @IntRange(min = 1, max = 30) int columns, @ForAll @IntRange(max = 30) int lone) {
    Random random = new Random(100 * columns + lone);
    DMatrixRMaj a = random(columns + lone, columns, random);
    QR.reset(columns + lone, columns);
    for (int row = 0; row < columns + lone; row++) {
      if (row < columns) {
        QR.setRow(row, CommonOps_DDRM.extractRow(a, row, null).data);
      } else {
        int column = lone % 2 == 0 ? (row - columns) * columns / lone : random.nextInt(columns);
        QR.setLoneEntry(row, column, 0.5);
        Arrays.fill(a.data, row * columns, (row + 1) * columns, 0);
        a.set(row, column, 0.5);
      }
    }
    QR.factor();
    DMatrixRMaj data = random(columns + lone, 1, random);
    DMatrixRMaj expected = new DMatrixRMaj(columns, 1);
    CommonOps_DDRM.solve(a, data, expected);
    double[] coefficients = new double[columns];
    QR.fit(data.data, coefficients);
    assertArrayEquals(expected.data, coefficients, 1e-9);
  }

  @Property(tries = 40, seed = "2")
  void dropsDependentColumns(
      @ForAll @IntRange(min = 2, max = 12) int dependent, @ForAll boolean zero) {
    Random random = new Random(dependent);
    DMatrixRMaj a = random(20, 13, random);
    for (int row = 0; row < 20; row++) {
      a.set(row, dependent, zero ? 0 : 3 * a.get(row, 0) - a.get(row, dependent - 1));
    }
    DMatrixRMaj truth = random(13, 1, random);
    truth.set(dependent, 0);
    factor(a);
    double[] coefficients = new double[13];
    QR.fit(times(a, truth).data, coefficients);
    assertEquals(12, QR.rank());
    assertArrayEquals(truth.data, coefficients, 1e-12);
    DMatrixRMaj shortest = times(a, truth);
    double[] z = new double[20];
    QR.leastNorm(times(CommonOps_DDRM.transpose(a, null), shortest).data, z);
    assertArrayEquals(shortest.data, z, 1e-12);
  }

  @Test
  void keepsTheDigitsOfLightRows() {
    Random random = new Random(3);
    DMatrixRMaj a = random(90, 45, random);
    for (int row = 0; row < 90; row++) {
      CommonOps_DDRM.scaleRow(Math.pow(10, -row / 5.0), a, row);
    }
    DMatrixRMaj truth = random(45, 1, random);
    factor(a);
    double[] coefficients = new double[45];
    QR.fit(times(a, truth).data, coefficients);
    assertArrayEquals(truth.data, coefficients, 1e-11);
  }

  @Test
  void conditionIgnoresTheScaleOfColumns() {
    factor(new DMatrixRMaj(new double[][] {{1, 1e9}, {0, 1e3}, {0, 0}}));
    assertEquals(1e6, QR.conditionEstimate(), 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void badEntriesAreNotMistakenForDependence(double bad) {
    factor(new DMatrixRMaj(new double[][] {{1, 2}, {3, bad}, {5, 7}}));
    double[] coefficients = new double[2];
    QR.fit(new double[] {1, 2, 3}, coefficients);
    assertTrue(Double.isNaN(coefficients[1]));
  }

  @Test
  void refusesTooFewRows() {
    assertThrows(IllegalArgumentException.class, () -> QR.reset(2, 3));
  }
}
