package org.flatlim.study;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flatlim.core.AtomicFiles;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;

/**
 * A study's results as CSV in UTF-8, a row for each point that is done: the swept values, the
 * measures at full precision, the observed order of the error, warnings, the failure, and the key
 * by which the point is known again.
 */
public final class StudyCsv {
  private static final List<String> LAST_COLUMNS = List.of("order", "warnings", "failure", "key");
  private static final String FORMULA_STARTS = "=+-@\t\r'";
  private static final long LARGEST_BYTES = 256 << 20;

  private StudyCsv() {}

  /**
   * Writes a file whole, or leaves the old one as it was.
   *
   * @throws InputException if it cannot be written
   */
  public static void write(StudyResults results, Path file) {
    try {
      AtomicFiles.write(file, out -> out.write(text(results).getBytes(StandardCharsets.UTF_8)));
    } catch (IOException failure) {
      throw AtomicFiles.refusal(file, failure);
    }
  }

  private static String text(StudyResults results) throws IOException {
    Study study = results.study();
    List<Integer> points = results.points();
    List<String> measures =
        study.measures().stream()
            .filter(
                name ->
                    points.stream().anyMatch(point -> !Double.isNaN(results.measure(point, name)))
                        || name.equals(Outcome.NODES))
            .toList();
    Convergence convergence = new Convergence(results, study.errorMeasure());
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      List<String> header = new ArrayList<>();
      study.sweeps().forEach(sweep -> header.add(inert(sweep.name())));
      header.addAll(measures);
      header.addAll(LAST_COLUMNS);
      csv.writeRecord(header);
      for (int point : points) {
        Outcome outcome = results.outcome(point);
        List<String> row = new ArrayList<>();
        study.values(point).forEach(value -> row.add(inert(value)));
        measures.forEach(name -> row.add(cell(outcome.measure(name))));
        row.add(cell(convergence.steps.getOrDefault(point, Double.NaN)));
        row.addAll(List.of(inert(outcome.warnings()), inert(outcome.failure()), study.key(point)));
        csv.writeRecord(row);
      }
    }
    return text.toString();
  }

  /** The outcomes in a file by their keys, whatever study they belong to; none if it is missing. */
  static Map<String, Outcome> read(Path file) {
    Map<String, Outcome> outcomes = new HashMap<>();
    if (!Files.exists(file)) {
      return outcomes;
    }
    int line = 0;
    try (CsvReader<CsvRecord> csv = CsvReader.builder().detectBomHeader(true).ofCsvRecord(file)) {
      if (Files.size(file) > LARGEST_BYTES) {
        throw unreadable(file, 0, "it is too large");
      }
      List<String> header = List.of();
      for (CsvRecord record : csv) {
        line = (int) record.getStartingLineNumber();
        List<String> cells = record.getFields().stream().map(String::strip).toList();
        if (cells.stream().allMatch(String::isEmpty)) {
          continue;
        }
        if (header.isEmpty()) {
          header = cells;
          if (!header.contains(Outcome.NODES)
              || !header
                  .subList(Math.max(0, header.size() - LAST_COLUMNS.size()), header.size())
                  .equals(LAST_COLUMNS)) {
            throw unreadable(
                file,
                line,
                "its first line is not a header that ends in " + String.join(",", LAST_COLUMNS));
          }
        } else if (cells.size() != header.size()) {
          throw unreadable(file, line, "the row does not match the header");
        } else {
          outcomes.put(cells.get(cells.size() - 1), outcome(header, cells));
        }
      }
    } catch (NumberFormatException notANumber) {
      throw unreadable(file, line, "a measure is not a number (" + notANumber.getMessage() + ")");
    } catch (IOException | UncheckedIOException | CsvParseException failure) {
      throw unreadable(file, line, String.valueOf(failure.getMessage()));
    }
    return outcomes;
  }

  private static Outcome outcome(List<String> header, List<String> cells) {
    int end = header.size() - LAST_COLUMNS.size();
    Map<String, Double> measures = new HashMap<>();
    for (int column = header.lastIndexOf(Outcome.NODES); column < end; column++) {
      if (!cells.get(column).isEmpty()) {
        measures.put(header.get(column), Double.parseDouble(cells.get(column)));
      }
    }
    return new Outcome(measures, original(cells.get(end + 1)), original(cells.get(end + 2)));
  }

  private static InputException unreadable(Path file, int line, String why) {
    return new InputException(
        new Origin(file.toString(), line, ""),
        "The file does not hold a study's results: " + why + ".",
        "A study resumes only from a file as it wrote it, not as a spreadsheet changed it."
            + " Choose another file, or overwrite this one with --restart.");
  }

  private static String cell(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    return Double.isNaN(value) ? "" : Double.toString(value);
  }

  /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
  private static String inert(String text) {
    boolean formula = !text.isEmpty() && FORMULA_STARTS.indexOf(text.charAt(0)) >= 0;
    return formula && !text.matches("[+-][0-9.]+([eE][+-]?[0-9]+)?") ? "'" + text : text;
  }

  private static String original(String cell) {
    return cell.startsWith("'") ? cell.substring(1) : cell;
  }
}
