package org.flatlim.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkersTest {
  @ParameterizedTest
  @CsvSource({"1, 0", "1, 10", "3, 1000", "8, 7"})
  void visitsEachIndexOnce(int threads, int count) {
    AtomicIntegerArray visits = new AtomicIntegerArray(count + 1);
    new Workers(threads, Progress.NONE)
        .forEach(
            count, 7, (from, to) -> IntStream.range(from, to).forEach(visits::incrementAndGet));
    for (int i = 0; i <= count; i++) {
      assertEquals(i < count ? 1 : 0, visits.get(i));
    }
  }

  @Test
  void throwsTheEarliestFailure() {
    Workers.Chunk failing =
        (from, to) -> {
          if (from >= 30) {
            throw new IllegalStateException("at " + from);
          }
        };
    Workers workers = new Workers(4, Progress.NONE);
    assertEquals(
        "at 30",
        assertThrows(IllegalStateException.class, () -> workers.forEach(1000, 10, failing))
            .getMessage());
  }

  @Test
  void refusesNoThreads() {
    assertThrows(InputException.class, () -> new Workers(0, Progress.NONE));
  }
}
