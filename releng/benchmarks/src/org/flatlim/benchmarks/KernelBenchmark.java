package org.flatlim.benchmarks;

import java.util.concurrent.TimeUnit;
import org.flatlim.algebra.internal.dense.KernelChoice;
import org.flatlim.algebra.internal.dense.Kernels;
import org.flatlim.algebra.internal.dense.ScalarKernels;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each vector kernel beside its scalar twin, on operands of the size that stencils have. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class KernelBenchmark {
  private static final int LENGTH = 90;
  private static final int ROWS = 25;
  private static final int COLUMNS = 64;

  @Param({"scalar", "vector"})
  public String kind = "";

  // Zeros take as long as other numbers, and stay in range however often they are updated.
  private final double[] panel = new double[4 * LENGTH];
  private final double[] strip = new double[4 * LENGTH];
  private final double[] block = new double[16];
  private final double[][] rows = new double[ROWS][COLUMNS];
  private Kernels kernels = new ScalarKernels();

  // Not constants, so that the loops are compiled for any length, as in use.
  private int from;
  private int length = LENGTH;

  @Setup
  public void choose() {
    if (kind.equals("vector")) {
      kernels = KernelChoice.vectorKernels().orElseThrow();
    }
  }

  @Benchmark
  public void laneProducts() {
    kernels.laneProducts(strip, 1, from, length, block);
  }

  @Benchmark
  public void subtractLane() {
    kernels.subtractLane(strip, 1, from, length, block);
  }

  @Benchmark
  public void project() {
    kernels.project(panel, strip, from, length, block);
  }

  @Benchmark
  public void subtract() {
    kernels.subtract(panel, strip, from, length, block);
  }

  @Benchmark
  public void addCombination() {
    kernels.addCombination(rows, from, rows.length, panel, strip, from, rows[0].length);
  }

  @Benchmark
  public void subtractOuter() {
    kernels.subtractOuter(rows, from, rows.length, panel, strip, from, rows[0].length);
  }
}
