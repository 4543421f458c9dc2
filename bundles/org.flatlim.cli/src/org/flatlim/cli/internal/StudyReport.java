package org.flatlim.cli.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flatlim.study.Outcome;
import org.flatlim.study.Study;
import org.flatlim.study.StudyResults;
import org.flatlim.study.StudyTable;

/**
 * A study's results as a table for a person, with failures and warnings as notes. Of warnings that
 * differ only in their numbers, the first stands for all.
 */
final class StudyReport {
  private StudyReport() {}

  static List<String> of(StudyResults results, String measure) {
    Study study = results.study();
    StudyTable cells = new StudyTable(results, measure);
    Table table = new Table("  ");
    List<String> header = new ArrayList<>(cells.header());
    header.add("");
    table.add(header);
    Map<String, String> marks = new HashMap<>();
    List<String> notes = new ArrayList<>();
    for (int point : results.points()) {
      Outcome outcome = results.outcome(point);
      List<String> row = new ArrayList<>(cells.row(point));
      String note = outcome.isFailure() ? outcome.failure() : outcome.warnings();
      if (!note.isEmpty()) {
        String kind = outcome.isFailure() ? note : note.replaceAll("-?\\d[\\d.eE+-]*", "#");
        if (!marks.containsKey(kind)) {
          marks.put(kind, "[" + (marks.size() + 1) + "]");
          notes.add(marks.get(kind) + " " + note);
        }
        row.add((outcome.isFailure() ? "failed " : "warning ") + marks.get(kind));
      }
      table.add(row);
    }
    List<String> lines = new ArrayList<>(List.of(study.problem().name()));
    lines.addAll(table.lines());
    lines.addAll(cells.conclusions());
    lines.addAll(notes);
    return lines;
  }
}
