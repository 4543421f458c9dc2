package org.flatlim.study;

import static org.flatlim.study.Squares.SERVICES;
import static org.flatlim.study.Squares.WORKERS;
import static org.flatlim.study.Squares.invented;
import static org.flatlim.study.Squares.study;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.flatlim.core.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyJournalTest {
  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Path table() {
    return folder.resolve("my study.csv");
  }

  /** Runs a shard until it ends or has solved some points, and tells how many it solved. */
  private int run(Study study, Shard shard, int most) {
    AtomicInteger solved = new AtomicInteger();
    try (StudyJournal journal = new StudyJournal(table(), shard)) {
      StudyResults known = journal.read(study, warnings::add);
      journal.record(
          known.complete(
              shard,
              SERVICES,
              WORKERS,
              results -> {
                journal.record(results);
                if (solved.incrementAndGet() == most) {
                  throw new CancellationException();
                }
              }));
    } catch (CancellationException interrupted) {
      return most;
    }
    return solved.get();
  }

  @Test
  void anInterruptedOrWidenedStudySolvesOnlyWhatIsLeft() throws IOException {
    assertEquals(2, run(study("a", "k=1..3"), Shard.WHOLE, 2));
    assertEquals(1, run(study("a", "k=1..3"), Shard.WHOLE, 9));
    assertEquals(2, run(study("a", "k=0..4"), Shard.WHOLE, 9));
    assertEquals(6, Files.readAllLines(table()).size());
  }

  @Test
  void shardsShareThePointsAndMerge() throws IOException {
    Study study = study("a", "k=1..5");
    assertEquals(2, run(study, new Shard(1, 3), 9));
    assertEquals(1, run(study, new Shard(3, 3), 9));
    assertTrue(Files.exists(folder.resolve("my study.3-of-3.csv")));
    assertEquals(2, run(study, Shard.WHOLE, 9));
    assertEquals(6, Files.readAllLines(table()).size());
    assertEquals(List.of(), warnings);
  }

  @Test
  void resultsOfAnotherProblemAreNeitherMixedInNorLost() throws IOException {
    run(study("a", "k=1,2"), new Shard(1, 2), 9);
    assertEquals(2, run(study("b", "k=1,2"), Shard.WHOLE, 9));
    assertTrue(warnings.get(0).contains("1-of-2"));
    String before = Files.readString(table());
    assertThrows(InputException.class, () -> run(study("c", "k=1,2"), Shard.WHOLE, 9));
    assertThrows(InputException.class, () -> run(study("b", "k=1"), Shard.WHOLE, 9));
    assertEquals(before, Files.readString(table()));
  }

  @Test
  void outcomesSurviveTheFileAndTextStaysText() throws IOException {
    Study study = study("a", "k=-1,-pi,3");
    StudyResults written = invented(study, point -> point == 2 ? Double.NaN : Math.PI * 1e-9);
    StudyCsv.write(written, table());
    StudyResults read = new StudyJournal(table(), Shard.WHOLE).read(study, warnings::add);
    written.points().forEach(point -> assertEquals(written.outcome(point), read.outcome(point)));
    List<String> lines = Files.readAllLines(table());
    assertEquals("k,interiorNodes,error.relativeL2,order,warnings,failure,key", lines.get(0));
    assertTrue(
        lines.get(1).startsWith("-1,100,") && lines.get(1).contains(",'=1+1,"), lines.get(1));
    assertTrue(lines.get(2).startsWith("'-pi,"));
  }

  @Test
  void aDamagedFileIsReadOrRefusedAsInput() throws IOException {
    Study study = study("a", "k=1..3");
    StudyCsv.write(invented(study, point -> point == 1 ? Double.NaN : 0.5), table());
    String whole = Files.readString(table());
    Random random = new Random(2);
    for (int run = 0; run < 1000; run++) {
      StringBuilder text = new StringBuilder(whole);
      int at = random.nextInt(text.length());
      Files.writeString(
          table(),
          text.replace(at, at + random.nextInt(40), List.of("", ",", "\"", "\n").get(run % 4)));
      try {
        assertTrue(StudyCsv.read(table()).size() <= 3);
      } catch (InputException refused) {
        assertEquals(table().toString(), refused.origin().file());
      }
    }
  }
}
