package org.flatlim.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeastSquaresTest {
  /** Shared, so that every test also meets work space that another size has used. */
  private static final LeastSquares QR = new LeastSquares();

  private static void factor(SimpleMatrix a) {
    QR.reset(a.getNumRows(), a.getNumCols());
    for (int row = 0; row < a.getNumRows(); row++) {
      QR.setRow(row, a.getRow(row).toArray2()[0]);
    }
    QR.factor();
  }

  private static SimpleMatrix random(int rows, int columns, Random random) {
    return new SimpleMatrix(rows, columns, true, random.doubles(rows * columns, -1, 1).toArray());
  }

  private static double[] flat(SimpleMatrix vector) {
    return vector.getDDRM().data;
  }

  @Property(tries = 60, seed = "1")
  void agreesWithEjml(
      @ForAll @IntRange(min = 1, max = 50) int columns, @ForAll @IntRange(max = 50) int extra) {
    Random random = new Random(100 * columns + extra);
    SimpleMatrix a = random(columns + extra, columns, random);
    SimpleMatrix inverse = a.pseudoInverse();
    SimpleMatrix data = random(columns + extra, 1, random);
    SimpleMatrix b = random(columns, 1, random);
    factor(a);
    double[] coefficients = new double[columns];
    double[] z = new double[columns + extra];
    QR.fit(flat(data), coefficients);
    QR.leastNorm(flat(b), z);
    assertEquals(columns, QR.rank());
    assertArrayEquals(flat(inverse.mult(data)), coefficients, 1e-9);
    assertArrayEquals(flat(inverse.transpose().mult(b)), z, 1e-9);
  }

  @Property(tries = 40, seed = "2")
  void dropsDependentColumns(
      @ForAll @IntRange(min = 2, max = 12) int dependent, @ForAll boolean zero) {
    Random random = new Random(dependent);
    SimpleMatrix a = random(20, 13, random);
    a.setColumn(dependent, a.getColumn(0).minus(a.getColumn(dependent - 1)).scale(zero ? 0 : 3));
    SimpleMatrix truth = random(13, 1, random);
    truth.set(dependent, 0);
    factor(a);
    double[] coefficients = new double[13];
    QR.fit(flat(a.mult(truth)), coefficients);
    assertEquals(12, QR.rank());
    assertArrayEquals(flat(truth), coefficients, 1e-12);
    SimpleMatrix shortest = a.mult(truth);
    double[] z = new double[20];
    QR.leastNorm(flat(a.transpose().mult(shortest)), z);
    assertArrayEquals(flat(shortest), z, 1e-12);
  }

  @Test
  void keepsTheDigitsOfLightRows() {
    Random random = new Random(3);
    SimpleMatrix a = random(90, 45, random);
    for (int row = 0; row < 90; row++) {
      a.setRow(row, a.getRow(row).scale(Math.pow(10, -row / 5.0)));
    }
    SimpleMatrix truth = random(45, 1, random);
    factor(a);
    double[] coefficients = new double[45];
    QR.fit(flat(a.mult(truth)), coefficients);
    assertArrayEquals(flat(truth), coefficients, 1e-11);
  }

  @Test
  void conditionIgnoresTheScaleOfColumns() {
    factor(new SimpleMatrix(new double[][] {{1, 1e9}, {0, 1e3}, {0, 0}}));
    assertEquals(1e6, QR.conditionEstimate(), 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void badEntriesAreNotMistakenForDependence(double bad) {
    factor(new SimpleMatrix(new double[][] {{1, 2}, {3, bad}, {5, 7}}));
    double[] coefficients = new double[2];
    QR.fit(new double[] {1, 2, 3}, coefficients);
    assertTrue(Double.isNaN(coefficients[1]));
  }

  @Test
  void refusesTooFewRows() {
    assertThrows(IllegalArgumentException.class, () -> QR.reset(2, 3));
  }
}
