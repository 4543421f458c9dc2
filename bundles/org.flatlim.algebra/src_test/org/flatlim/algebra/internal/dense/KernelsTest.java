package org.flatlim.algebra.internal.dense;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.flatlim.algebra.RowOperations;
import org.junit.jupiter.api.Test;

class KernelsTest {
  private static final int SIZE = 41;
  private final Kernels scalar = new ScalarKernels();

  private static DMatrixRMaj random(int rows, int columns, Random random) {
    return DMatrixRMaj.wrap(rows, columns, random.doubles(rows * columns, -1, 1).toArray());
  }

  /** Feeds each kernel's output to the next, and returns everything that they wrote. */
  private static double[][] runAll(Kernels kernels, int from, int to) {
    Random random = new Random(SIZE * from + to);
    double[][] rows = new double[SIZE + 2][];
    Arrays.setAll(rows, row -> random(SIZE, 4, random).data);
    double[] strip = rows[SIZE];
    double[] block = rows[SIZE + 1];
    kernels.project(rows[0], strip, from, to, block);
    kernels.subtract(rows[0], strip, from, to, block);
    kernels.laneProducts(strip, to & 3, from, to, block);
    kernels.subtractLane(strip, from & 3, from, to, block);
    kernels.addCombination(rows, from / 2, to, block, strip, from, to);
    kernels.subtractOuter(rows, from / 2, to, block, strip, from, to);
    return rows;
  }

  @Test
  void vectorKernelsGiveTheBitsOfTheScalarOnes() {
    Optional<Kernels> vector = KernelChoice.vectorKernels();
    assumeTrue(vector.isPresent(), "needs jdk.incubator.vector and vectors of four doubles");
    for (int from = 0; from < 6; from++) {
      for (int to = from; to <= SIZE; to++) {
        assertArrayEquals(runAll(scalar, from, to), runAll(vector.get(), from, to));
      }
    }
  }

  @Property(tries = 20, seed = "1")
  void stripKernelsAreMatrixProducts(@ForAll @IntRange(min = 1, max = SIZE) int rows) {
    Random random = new Random(rows);
    DMatrixRMaj panel = random(rows, 4, random);
    DMatrixRMaj strip = random(rows, 4, random);
    DMatrixRMaj block = CommonOps_DDRM.multTransA(panel, strip, null);
    double[] found = new double[16];
    scalar.project(panel.data, strip.data, 0, rows, found);
    assertArrayEquals(block.data, found, 1e-13);
    DMatrixRMaj expected = strip.copy();
    CommonOps_DDRM.multAdd(-1, panel, block, expected);
    scalar.subtract(panel.data, strip.data, 0, rows, block.data);
    assertArrayEquals(expected.data, strip.data, 1e-13);
  }

  @Property(tries = 20, seed = "2")
  void rowOperationsAreMatrixProducts(@ForAll @IntRange(min = 1, max = SIZE) int count) {
    Random random = new Random(count);
    DMatrixRMaj matrix = random(count, SIZE, random);
    DMatrixRMaj factors = random(count, 1, random);
    double[][] rows = matrix.get2DData();
    DMatrixRMaj combination = CommonOps_DDRM.multTransA(factors, matrix, null);
    double[] target = new double[SIZE];
    RowOperations.addCombination(rows, 0, count, factors.data, target, 0, SIZE);
    assertArrayEquals(combination.data, target, 1e-13);
    CommonOps_DDRM.multAdd(-1, factors, combination, matrix);
    RowOperations.subtractOuter(rows, 0, count, factors.data, target, 0, SIZE);
    assertArrayEquals(matrix.data, new DMatrixRMaj(rows).data, 1e-13);
  }
}
