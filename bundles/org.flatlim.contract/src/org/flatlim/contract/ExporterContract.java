package org.flatlim.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Locale;
import java.util.OptionalInt;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.solution.Quantity;
import org.flatlim.core.solution.Solution;
import org.flatlim.core.spi.Contribution;
import org.flatlim.core.spi.ExportOptions;
import org.flatlim.core.spi.Exporter;
import org.flatlim.core.spi.Services;
import org.junit.jupiter.api.Test;

/**
 * What Flatlim relies on in an {@link Exporter}. It writes real solutions, so the solver and the
 * node generators must be on the class path.
 */
public abstract class ExporterContract extends ContributionContract {
  private static final ExportOptions SMALL =
      new ExportOptions(Quantity.VALUE, 400, 320, OptionalInt.empty());

  /** Creates the test. */
  protected ExporterContract() {}

  /** The exporter under test. */
  protected abstract Exporter exporter();

  @Override
  final Contribution contribution() {
    return exporter();
  }

  /** It writes something that depends on the solution, and leaves the stream open. */
  @Test
  public void writesTheSolution() throws IOException {
    byte[] written = write(solution(1));
    assertTrue(written.length > 0, "Nothing was written, or it was not flushed.");
    assertFalse(Arrays.equals(written, write(solution(2))), "Two solutions gave the same file.");
  }

  /** The file is the same again, also where the decimal sign is a comma. */
  @Test
  public void isRepeatableInAnyLocale() throws IOException {
    Solution solution = solution(1);
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.US);
      byte[] first = write(solution);
      Locale.setDefault(Locale.GERMANY);
      assertArrayEquals(first, write(solution));
    } finally {
      Locale.setDefault(before);
    }
  }

  /** A stream that fails makes the export fail. */
  @Test
  public void passesOnAFailedWrite() {
    Solution solution = solution(1);
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int data) throws IOException {
            throw new IOException("The disk is full.");
          }
        };
    assertThrows(IOException.class, () -> exporter().write(solution, SMALL, full));
  }

  private static Solution solution(double side) {
    return Samples.solve(
        Samples.problem(side, 300, MethodSettings.DEFAULT.withDegree(4)),
        Services.fromClassPath(),
        1);
  }

  private byte[] write(Solution solution) throws IOException {
    ByteArrayOutputStream out =
        new ByteArrayOutputStream() {
          @Override
          public void close() {
            throw new AssertionError("The exporter closed the stream.");
          }
        };
    exporter().write(solution, SMALL, out);
    return out.toByteArray();
  }
}
