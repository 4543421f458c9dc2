package org.flatlim.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.flatlim.study.Outcome;
import org.flatlim.study.Study;
import org.flatlim.study.StudyResults;
import org.flatlim.study.StudyTable;

/** A study's results as a table for a person, with each distinct failure or warning as a note. */
final class StudyReport {
  private StudyReport() {}

  static List<String> of(StudyResults results, String measure) {
    Study study = results.study();
    StudyTable cells = new StudyTable(results, measure);
    Table table = new Table("  ");
    List<String> header = new ArrayList<>(cells.header());
    header.add("");
    table.add(header);
    Map<String, String> notes = new LinkedHashMap<>();
    for (int point : results.points()) {
      Outcome outcome = results.outcome(point);
      List<String> row = new ArrayList<>(cells.row(point));
      String note = outcome.isFailure() ? outcome.failure() : outcome.warnings();
      if (!note.isEmpty()) {
        notes.putIfAbsent(note, "[" + (notes.size() + 1) + "]");
        row.add((outcome.isFailure() ? "failed " : "warning ") + notes.get(note));
      }
      table.add(row);
    }
    List<String> lines = new ArrayList<>(List.of(study.problem().name()));
    lines.addAll(table.lines());
    lines.addAll(cells.conclusions());
    notes.forEach((note, mark) -> lines.add(mark + " " + note));
    return lines;
  }
}
