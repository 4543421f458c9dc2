package org.flatlim.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.ProcessBuilder.Redirect;
import java.lang.management.ManagementFactory;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;
import org.flatlim.core.problem.Analysis;
import org.flatlim.core.problem.NodeSettings;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.solution.Solution;
import org.flatlim.solver.Solver;

/**
 * Hands a long command to a second Java process, which starts more slowly and then computes faster.
 * The launcher leaves out two things that Java can add only as it starts: the module of the Vector
 * API and, for a solve, the optimising compiler. Both cost a short run more than they gain.
 */
public final class SecondProcess {
  /** The system property that tells the second process the first one's number. */
  public static final String PARENT = "flatlim.parent";

  private static final String MODULE = "jdk.incubator.vector";

  /**
   * The system property, and all the launcher's options, of a process with only the quick compiler.
   */
  private static final String QUICK = "flatlim.quick";

  private static final List<String> QUICK_OPTIONS =
      List.of("-XX:TieredStopAtLevel=1", "-D" + QUICK + "=true");

  /** The most stated nodes that are worth a try with that compiler. */
  private static final int QUICK_NODES = 15_000;

  /** From so many nodes on, a run takes seconds, and faster kernels repay a second start. */
  private static final int MANY_NODES = 200_000;

  /** About what a node takes in a table or a mesh. */
  private static final int BYTES_PER_NODE = 60;

  private SecondProcess() {}

  /** About how many nodes the settings state; 0 if that shows only in the run. */
  static long stated(NodeSettings nodes) {
    long listed = nodes.file().isEmpty() ? 0 : nodes.file().get().toFile().length();
    return nodes.interior().orElse(0) + listed / BYTES_PER_NODE;
  }

  /**
   * Solves here if that is quick, and otherwise runs the whole command in the second process and
   * exits. Steps in time, modes and Newton's method are seldom quick, and have only short stages.
   */
  static Solution solve(Invocation invocation, Problem problem, Function<Solver, Solution> solve) {
    takeOver(invocation, stated(problem.nodes()));
    boolean repeatable = problem.nodes().file().map(Files::isRegularFile).orElse(true);
    if (!Boolean.getBoolean(QUICK) || !repeatable) {
      return solve.apply(invocation.solver());
    }
    if (stated(problem.nodes()) > QUICK_NODES
        || problem.isNonlinear()
        || !(problem.analysis() instanceof Analysis.Steady)) {
      start(invocation, false);
    } else {
      Progress impatience = new Impatience(invocation.progress(), System::nanoTime);
      Workers workers = new Workers(invocation.workers().threads(), impatience);
      try {
        return solve.apply(new Solver(invocation.services(), workers));
      } catch (CancellationException tooLong) {
        invocation.progress().close();
        start(invocation, true);
      }
    }
    return solve.apply(invocation.solver());
  }

  /**
   * Runs the command in the second process and exits, if the nodes are many and this process lacks
   * the module.
   *
   * @param nodes those of all solves together
   */
  static void takeOver(Invocation invocation, double nodes) {
    if (nodes >= MANY_NODES && ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      start(invocation, true);
    }
  }

  /**
   * Returns only if the problem cannot be read twice, if the product's launcher did not start this
   * process, or if no other can be started.
   */
  private static void start(Invocation invocation, boolean vectors) {
    if (!Boolean.getBoolean("flatlim.launched")
        || Long.getLong(PARENT) != null
        || !Files.isRegularFile(invocation.arguments().file())) {
      return;
    }
    // On a terminal one stream carries both outputs, so that they keep their order.
    boolean merged = System.console() != null && Boolean.getBoolean("flatlim.terminal");
    ProcessBuilder builder = new ProcessBuilder(command(invocation.arguments().words(), vectors));
    builder.redirectInput(Redirect.INHERIT).redirectErrorStream(merged);
    builder.redirectOutput(merged ? Redirect.PIPE : Redirect.INHERIT);
    builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
    Process process;
    try {
      process = builder.start();
    } catch (IOException noProcess) {
      return;
    }
    Runtime.getRuntime().addShutdownHook(new Thread(() -> end(process)));
    relay(merged ? process.getInputStream() : process.getErrorStream(), invocation.err());
    System.exit(process.onExit().join().exitValue());
  }

  private static List<String> command(List<String> words, boolean vectors) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.removeAll(QUICK_OPTIONS);
    if (vectors && ModuleFinder.ofSystem().find(MODULE).isPresent()) {
      command.add("--add-modules=" + MODULE);
    }
    command.add("-D" + PARENT + "=" + ProcessHandle.current().pid());
    command.addAll(List.of("-jar", System.getProperty("java.class.path")));
    command.addAll(words);
    return command;
  }

  private static void end(Process process) {
    process.toHandle().destroy();
    process.onExit().join();
  }

  /** Copies the messages of a process, all but Java's warning about the module. */
  public static void relay(InputStream in, PrintStream to) {
    byte[] warning =
        ("WARNING: Using incubator modules: " + MODULE + System.lineSeparator())
            .getBytes(StandardCharsets.UTF_8);
    try (in) {
      byte[] start = in.readNBytes(warning.length);
      if (!Arrays.equals(start, warning)) {
        to.write(start);
      }
      in.transferTo(to);
    } catch (IOException broken) {
      to.println("flatlim: Messages are cut short: " + broken.getMessage());
    }
    to.flush();
  }
}
