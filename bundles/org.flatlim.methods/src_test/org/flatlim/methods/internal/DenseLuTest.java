package org.flatlim.methods.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Test;

/** The hand-written elimination against EJML's. */
class DenseLuTest {
  @Property(tries = 40, seed = "1")
  void solvesAsEjmlDoes(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(60);
    SimpleMatrix matrix = SimpleMatrix.random_DDRM(size, size, -1, 1, random);
    SimpleMatrix right = SimpleMatrix.random_DDRM(size, 1, -1, 1, random);
    DenseLu lu = factored(matrix.toArray2());
    double[] solution = right.getDDRM().data.clone();
    lu.solve(solution);
    double condition = matrix.conditionP2();
    SimpleMatrix expected = matrix.solve(right);
    assertArrayEquals(expected.getDDRM().data, solution, 1e-14 * condition * expected.normF());
    assertEquals(Math.log10(condition), Math.log10(lu.conditionEstimate()), 2.5);
    assertFalse(lu.isSingular());
  }

  @Test
  void aZeroPivotGivesASolutionAndSaysSo() {
    DenseLu lu = factored(new double[][] {{1, 1, 0}, {1, 1, 0}, {0, 0, 2}});
    double[] solution = {3, 3, 4};
    lu.solve(solution);
    assertArrayEquals(new double[] {3, 0, 2}, solution);
    assertTrue(lu.isSingular());
  }

  private static DenseLu factored(double[][] matrix) {
    DenseLu lu = new DenseLu(64);
    for (int i = 0; i < matrix.length; i++) {
      System.arraycopy(matrix[i], 0, lu.matrix()[i], 0, matrix.length);
    }
    lu.factor(matrix.length);
    return lu;
  }
}
