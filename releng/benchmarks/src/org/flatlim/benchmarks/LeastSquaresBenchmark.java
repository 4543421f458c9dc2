package org.flatlim.benchmarks;

import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.flatlim.algebra.LeastSquares;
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

/** A polynomial fit to twice as many data as terms, by Flatlim's QR and by EJML's. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 5, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class LeastSquaresBenchmark {
  @Param({"8", "12"})
  public int degree;

  private final LeastSquares qr = new LeastSquares();
  private final LinearSolverDense<DMatrixRMaj> library = LinearSolverFactory_DDRM.qr(1, 1);
  private final DMatrixRMaj matrix = new DMatrixRMaj();
  private final DMatrixRMaj data = new DMatrixRMaj();
  private final DMatrixRMaj coefficients = new DMatrixRMaj();
  private double[][] rows = new double[0][];

  @Setup
  public void fill() {
    int terms = (degree + 1) * (degree + 2) / 2;
    Random random = new Random(1);
    matrix.set(2 * terms, terms, true, random.doubles(2 * terms * terms).toArray());
    data.set(2 * terms, 1, true, random.doubles(2 * terms).toArray());
    coefficients.reshape(terms, 1);
    rows = matrix.get2DData();
  }

  @Benchmark
  public double scalar() {
    qr.reset(rows.length, rows[0].length);
    for (int row = 0; row < rows.length; row++) {
      qr.setRow(row, rows[row]);
    }
    qr.factor();
    qr.fit(data.data, coefficients.data);
    return coefficients.get(0);
  }

  @Benchmark
  @Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
  public double vector() {
    return scalar();
  }

  @Benchmark
  public double ejml() {
    library.setA(matrix);
    library.solve(data, coefficients);
    return coefficients.get(0);
  }
}
