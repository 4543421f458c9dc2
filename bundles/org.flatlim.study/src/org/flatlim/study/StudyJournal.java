package org.flatlim.study;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.flatlim.core.AtomicFiles;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;

/**
 * Keeps a study's CSV file up to date, so that an interrupted study can resume from it. Each shard
 * writes a file of its own, and the whole study merges them. For one thread.
 */
public final class StudyJournal implements AutoCloseable {
  private static final long PAUSE_NANOS = 1_000_000_000;

  private final Path table;
  private final Shard shard;
  private long lastSaved = System.nanoTime() - PAUSE_NANOS;
  private Optional<StudyResults> unsaved = Optional.empty();

  /** A journal for one shard of the study whose file is {@code table}. */
  public StudyJournal(Path table, Shard shard) {
    this.table = table;
    this.shard = shard;
  }

  /**
   * What is done already, according to the study's file and to this shard's or, for the whole
   * study, every shard's.
   *
   * @param warnings hears of rows that are left out of files that this journal only reads
   * @throws InputException if the file to be written holds rows that are not of this study
   */
  public StudyResults read(Study study, Consumer<String> warnings) {
    Map<String, Outcome> outcomes = new HashMap<>();
    for (Path file : files()) {
      Map<String, Outcome> rows = StudyCsv.read(file);
      int foreign = rows.size() - new StudyResults(study, rows).points().size();
      String which =
          foreign
              + " of its "
              + rows.size()
              + " rows belong to another problem, other flags or other values";
      if (foreign > 0 && file.equals(shard.file(table))) {
        throw new InputException(
            new Origin(file.toString(), 0, ""),
            "The study cannot resume from this file: " + which + ".",
            "Choose another file, or discard them with --restart.");
      } else if (foreign > 0) {
        warnings.accept(file + ": " + which + ", and are left out.");
      }
      rows.forEach(
          (key, row) -> outcomes.merge(key, row, (old, other) -> old.isFailure() ? other : old));
    }
    return new StudyResults(study, outcomes);
  }

  /** Saves results, unless the last save was under a second ago: that is the most work at risk. */
  public void record(StudyResults results) {
    unsaved = Optional.of(results);
    if (System.nanoTime() - lastSaved >= PAUSE_NANOS) {
      close();
    }
  }

  /** Saves what is not saved yet. */
  @Override
  public void close() {
    Optional<StudyResults> results = unsaved;
    unsaved = Optional.empty();
    results.ifPresent(latest -> StudyCsv.write(latest, shard.file(table)));
    lastSaved = System.nanoTime();
  }

  private List<Path> files() {
    if (shard.count() > 1) {
      return List.of(shard.file(table), table);
    }
    try (Stream<Path> siblings = Files.list(table.toAbsolutePath().getParent())) {
      Stream<Path> shards =
          siblings
              .filter(file -> Shard.isFileOf(table, file))
              .sorted()
              .map(file -> table.resolveSibling(file.getFileName()));
      return Stream.concat(Stream.of(table), shards).toList();
    } catch (IOException failure) {
      throw AtomicFiles.refusal(table, failure);
    }
  }
}
