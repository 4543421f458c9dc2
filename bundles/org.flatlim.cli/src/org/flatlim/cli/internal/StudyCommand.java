package org.flatlim.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.flatlim.core.Origin;
import org.flatlim.core.SolveException;
import org.flatlim.core.problem.Setting;
import org.flatlim.study.Outcome;
import org.flatlim.study.Shard;
import org.flatlim.study.Study;
import org.flatlim.study.StudyChart;
import org.flatlim.study.StudyJournal;
import org.flatlim.study.StudyResults;
import org.flatlim.study.Sweep;

/** {@code flatlim study}. */
final class StudyCommand {
  static final String DEFAULT_SWEEP = "nodes=" + Sweep.USUAL_NODES;
  static final List<String> CHARTS = List.of("lines", "isolines");

  private final Invocation invocation;
  private final Arguments arguments;
  private final Outputs outputs;
  private final Shard shard;
  private final Study study;

  private StudyCommand(Invocation invocation) {
    this.invocation = invocation;
    this.arguments = invocation.arguments();
    this.outputs = new Outputs(arguments);
    outputs.requireTablesOrPictures();
    this.shard =
        Shard.parse(arguments.last(Flag.SHARD).orElse("1/1"), Origin.of(Flag.SHARD.text()));
    List<Sweep> sweeps = new ArrayList<>();
    for (String text :
        arguments.has(Flag.SWEEP) ? arguments.all(Flag.SWEEP) : List.of(DEFAULT_SWEEP)) {
      sweeps.add(Sweep.parse(text, Origin.of(Flag.SWEEP.text())));
    }
    ProblemInput input = new ProblemInput(invocation);
    this.study = new Study(input.file.text(), input::problem, input.overrides, sweeps);
    outputs.check(study.problem(), invocation.services());
  }

  static void run(Invocation invocation) {
    StudyCommand command = new StudyCommand(invocation);
    SecondProcess.takeOver(invocation, command.statedNodes());
    command.run();
  }

  /** About how many nodes this process will solve on in all. */
  private double statedNodes() {
    double each = SecondProcess.stated(study.problem().nodes());
    for (Sweep sweep : study.sweeps()) {
      if (sweep.varies(Setting.NODES)) {
        each =
            sweep.values().stream()
                .mapToDouble(value -> value.matches("\\d+") ? Double.parseDouble(value) : 0)
                .average()
                .orElse(0);
      }
    }
    return each * study.size() / shard.count();
  }

  private void run() {
    String measure = arguments.last(Flag.MEASURE).orElse(study.errorMeasure());
    Arguments.choice(Flag.MEASURE, measure, study.measures());
    StudyChart chart = chart();
    List<Path> tables = outputs.files.stream().filter(Outputs::isCsv).toList();
    if (tables.size() > 1 || tables.isEmpty() && shard.count() > 1) {
      throw Flag.OUT.refusal(
          "A study keeps its results in one CSV file.", "Name one, as in --out study.csv.");
    }
    StudyResults results =
        tables.isEmpty() ? solve(StudyResults.none(study), saved -> {}) : resume(tables.get(0));
    invocation.print(StudyReport.of(results, measure));
    for (Path file : outputs.files) {
      if (Outputs.isCsv(file)) {
        invocation.print(List.of("Wrote " + shard.file(file)));
      } else if (shard.count() == 1) {
        outputs.write(file, chart.of(results, measure));
        invocation.print(List.of("Wrote " + file));
      }
    }
    if (shard.count() > 1) {
      invocation.print(List.of("Run the same command without --shard to merge and plot."));
    }
    List<Outcome> outcomes = results.points().stream().map(results::outcome).toList();
    if (!outcomes.isEmpty() && outcomes.stream().allMatch(Outcome::isFailure)) {
      throw new SolveException("Every point failed.", "See the reasons above.");
    }
  }

  private StudyChart chart() {
    Optional<String> typed = arguments.last(Flag.CHART);
    if (typed.isEmpty()) {
      return StudyChart.suiting(study);
    }
    StudyChart chart = StudyChart.values()[Arguments.choice(Flag.CHART, typed.get(), CHARTS)];
    if (!chart.canShow(study)) {
      throw Flag.CHART.refusal(
          "Isolines need two sweeps, each over two or more numbers.", "Use --chart lines.");
    }
    return chart;
  }

  private StudyResults resume(Path table) {
    try (StudyJournal journal = new StudyJournal(table, shard)) {
      StudyResults known =
          arguments.has(Flag.RESTART)
              ? StudyResults.none(study)
              : journal.read(study, invocation::warn);
      if (arguments.has(Flag.RETRY)) {
        known = known.withoutFailures();
      }
      if (!known.points().isEmpty()) {
        invocation.print(
            List.of(
                "Resuming: "
                    + TextReport.counted(known.points().size(), "point")
                    + " done before."));
      }
      StudyResults results = solve(known, journal::record);
      journal.record(results);
      return results;
    }
  }

  private StudyResults solve(StudyResults known, Consumer<StudyResults> afterEach) {
    return known.complete(shard, invocation.services(), invocation.workers(), afterEach);
  }
}
