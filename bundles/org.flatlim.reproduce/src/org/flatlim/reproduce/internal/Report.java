package org.flatlim.reproduce.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.flatlim.core.AtomicFiles;
import org.flatlim.plot.Figure;
import org.flatlim.plot.Figures;
import org.flatlim.study.Outcome;

/** The report as it grows: one HTML page that needs no other file, and its comparisons. */
public final class Report {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en"><head><meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>Flatlim: the paper recomputed</title>
      <style>
      body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 1140px; margin: 2em auto; padding: 0 1em }
      p, figcaption { max-width: 50em }
      h2 { margin-top: 2em; border-bottom: 1px solid #ccc }
      table { border-collapse: collapse; margin: 1.5em 0; font-variant-numeric: tabular-nums }
      caption, figcaption { text-align: left; font-weight: 600; padding: .3em 0 }
      th, td { padding: .15em .7em; border-bottom: 1px solid #ddd; text-align: right }
      th:first-child, td:first-child { text-align: left }
      figure { margin: 1.5em 0 }
      svg { max-width: 100%; height: auto }
      .miss { background: #fde3e0; font-weight: 600 }
      </style></head><body>
      <h1>The paper recomputed</h1>
      <p>These are the results of <cite>Numerical Stability on Local Integral Methods using RBF-QR</cite>,
      by Ponzellini Marinelli, Caruso and Portapila, as Flatlim computes them. The problems and formulae are
      corrected as the manual's page on methods lists. The nodes are Flatlim's own, and on scattered
      nodes unbalanced rows drop their farthest nodes. Where the paper gives no shape parameter ε, ours is
      the best of those named, judged by the true error.</p>
      """;

  private final boolean quick;
  private final StringBuilder body = new StringBuilder();
  private final List<List<String>> compared = new ArrayList<>();
  private String section = "";
  private int missed;

  /** An empty report, which says so if it is of a quick run. */
  public Report(boolean quick) {
    this.quick = quick;
  }

  /** How many published errors were recomputed. */
  public int compared() {
    return compared.size();
  }

  /** How many of them were missed. */
  public int missed() {
    return missed;
  }

  /** Ends a section with the count of its solves. */
  public void tally(Runs runs) {
    paragraph(
        "Solves: "
            + runs.outcomes().size()
            + ". With a warning: "
            + runs.outcomes().stream().filter(outcome -> !outcome.warnings().isEmpty()).count()
            + ". Failed, leaving a gap: "
            + runs.outcomes().stream().filter(Outcome::isFailure).count()
            + ". points.csv has each.");
  }

  /** Writes the page, and its comparisons as CSV. */
  public void write(Path page, Path table) throws IOException {
    List<List<String>> rows = new ArrayList<>(compared);
    rows.add(
        0,
        List.of(
            "problem",
            "settings",
            "measure",
            "published",
            "ours",
            "ratio",
            "verdict",
            "warnings",
            "failure"));
    writeCsv(rows, table);
    String summary =
        "<p>Published errors recomputed: "
            + compared()
            + ". <span class=\"miss\">Missed: "
            + missed
            + ".</span> An error is <em>met</em> if ours is no larger, <em>close</em> within a factor of "
            + Comparison.TOLERATED
            + ", and otherwise a <em>miss</em>."
            + (quick
                ? " This was a quick run: it leaves out the larger node sets and most shapes."
                : "")
            + "</p>\n";
    byte[] bytes = (HEAD + summary + body + "</body></html>\n").getBytes(StandardCharsets.UTF_8);
    AtomicFiles.write(page, out -> out.write(bytes));
  }

  /** Writes rows as a CSV file. */
  public static void writeCsv(List<List<String>> rows, Path file) throws IOException {
    AtomicFiles.write(
        file,
        out -> {
          try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out)) {
            rows.forEach(csv::writeRecord);
          }
        });
  }

  /** A number for a CSV file; empty if it is missing. */
  static String inFull(double number) {
    return Double.isNaN(number)
        ? ""
        : number == (int) number ? Integer.toString((int) number) : Double.toString(number);
  }

  /** A number for a reader. */
  static String format(String pattern, double number) {
    return Double.isNaN(number) ? "failed" : String.format(Locale.ROOT, pattern, number);
  }

  void section(String title, String introduction) {
    section = title;
    body.append(element("h2", title));
    paragraph(introduction);
  }

  void paragraph(String text) {
    body.append(element("p", text));
  }

  /** Figures side by side, under one caption. */
  void figures(String caption, List<? extends Figure> figures) {
    int width = figures.size() == 1 ? 760 : figures.size() % 3 == 0 ? 370 : 560;
    int height = figures.size() == 1 ? 460 : figures.size() % 3 == 0 ? 370 : 420;
    body.append("<figure>").append(element("figcaption", caption));
    figures.forEach(figure -> body.append(Figures.svg(figure, width, height)));
    body.append("</figure>\n");
  }

  void table(String caption, List<String> header, List<List<String>> rows) {
    body.append("<table>").append(element("caption", caption));
    row("<tr>", "th", header);
    rows.forEach(
        cells -> row(cells.contains("miss") ? "<tr class=\"miss\">" : "<tr>", "td", cells));
    body.append("</table>\n");
  }

  /** A table of comparisons in one norm; nothing if there are none. */
  void comparisons(String caption, List<Comparison> comparisons) {
    List<List<String>> rows = new ArrayList<>();
    for (Comparison each : comparisons) {
      Outcome outcome = each.outcome();
      rows.add(
          List.of(
              each.trial().toString(),
              format("%.2e", each.published()),
              format("%.2e", each.ours()),
              format("%.2f", each.ratio()),
              each.verdict(),
              outcome.warnings().isEmpty() ? "" : "yes"));
      compared.add(
          List.of(
              section,
              each.trial().toString(),
              each.norm().label(),
              inFull(each.published()),
              inFull(each.ours()),
              inFull(each.ratio()),
              each.verdict(),
              outcome.warnings(),
              outcome.failure()));
      missed += each.isMiss() ? 1 : 0;
    }
    if (!rows.isEmpty()) {
      table(
          caption + " (" + comparisons.get(0).norm().label() + ")",
          List.of("Settings", "Published", "Ours", "Ratio", "Verdict", "Warns"),
          rows);
    }
  }

  private void row(String start, String tag, List<String> cells) {
    body.append(start);
    cells.forEach(cell -> body.append(element(tag, cell)));
    body.append("</tr>\n");
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + text.replace("&", "&amp;").replace("<", "&lt;") + "</" + tag + ">";
  }
}
