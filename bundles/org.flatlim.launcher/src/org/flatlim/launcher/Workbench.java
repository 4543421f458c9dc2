package org.flatlim.launcher;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.flatlim.cli.internal.SecondProcess;

/** Starts the workbench in a Java process of its own, and again whenever it asks to restart. */
final class Workbench {
  /** The property that names the file in which the workbench leaves the workspace to reopen. */
  static final String NEXT_WORKSPACE = "flatlim.nextWorkspace";

  private static final String VECTOR_API = "jdk.incubator.vector";
  private static final Set<Integer> RESTART_CODES = Set.of(23, 24);

  private Workbench() {}

  /** Takes an optional problem file, then Eclipse's own arguments; gives the exit code. */
  static int run(List<String> arguments) throws IOException, InterruptedException {
    List<String> eclipseArguments = new ArrayList<>(arguments);
    String workspace = takeWorkspace(eclipseArguments);
    List<String> firstStart = new ArrayList<>();
    if (!eclipseArguments.isEmpty() && !eclipseArguments.get(0).startsWith("-")) {
      Path file = Path.of(eclipseArguments.remove(0));
      if (!Files.isRegularFile(file)) {
        System.err.println(file + ": There is no such file. Check its name and folder.");
        return 2;
      }
      firstStart.add("-Dflatlim.open=" + file.toRealPath());
    }
    if (lacksDisplay()) {
      System.err.println(
          "The workbench needs a display, and DISPLAY is not set. 'flatlim solve' needs none.");
      return 1;
    }
    Path next = Files.createTempFile("flatlim", ".workspace");
    next.toFile().deleteOnExit();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
    while (true) {
      List<String> command = javaCommand();
      command.addAll(firstStart);
      command.add("-D" + NEXT_WORKSPACE + "=" + next);
      command.addAll(List.of(WorkbenchProcess.class.getName(), "-data", workspace));
      command.addAll(eclipseArguments);
      Process process =
          new ProcessBuilder(command).inheritIO().redirectError(Redirect.PIPE).start();
      // A browser that the workbench opened may hold the pipe for longer than the workbench lives.
      Thread relay = new Thread(() -> SecondProcess.relay(process.getErrorStream(), System.err));
      relay.setDaemon(true);
      relay.start();
      int code = process.waitFor();
      relay.join(1000);
      if (!RESTART_CODES.contains(code)) {
        return code;
      }
      firstStart.clear();
      workspace = Files.size(next) == 0 ? workspace : Files.readString(next);
    }
  }

  /** Removes {@code -data FOLDER} from the arguments, and gives that folder or the default. */
  private static String takeWorkspace(List<String> arguments) {
    int flag = arguments.indexOf("-data");
    if (flag >= 0 && flag + 1 < arguments.size()) {
      arguments.remove(flag);
      return arguments.remove(flag);
    }
    return Objects.requireNonNullElse(
        System.getenv("FLATLIM_WORKSPACE"),
        Path.of(System.getProperty("user.home"), "flatlim-workspace").toString());
  }

  private static boolean lacksDisplay() {
    return System.getProperty("os.name", "").equals("Linux")
        && System.getenv().getOrDefault("DISPLAY", "").isEmpty()
        && System.getenv().getOrDefault("WAYLAND_DISPLAY", "").isEmpty();
  }

  private static List<String> javaCommand() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:MaxRAMPercentage=80", "-Dfile.encoding=UTF-8"));
    if (ModuleFinder.ofSystem().find(VECTOR_API).isPresent()) {
      command.add("--add-modules=" + VECTOR_API);
    }
    if (System.getProperty("os.name", "").startsWith("Mac")) {
      command.add("-XstartOnFirstThread");
    }
    String usersOptions = System.getenv().getOrDefault("JAVA_OPTS", "").strip();
    if (!usersOptions.isEmpty()) {
      command.addAll(List.of(usersOptions.split("\\s+")));
    }
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    return command;
  }
}
