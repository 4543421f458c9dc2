package org.flatlim.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flatlim.cli.Main;
import org.flatlim.cli.internal.SecondProcess;
import org.flatlim.core.spi.Services;
import org.flatlim.plugins.DropinFolder;
import org.flatlim.plugins.Providers;

/** The main class of the product's {@code lib/flatlim.jar}, which the launch scripts run. */
public final class Launcher {
  private Launcher() {}

  /** Takes the arguments of the {@code flatlim} command. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Installation installation = Installation.current();
    String command = args.length == 0 ? "" : args[0];
    String rehearsalFolder = System.getProperty("flatlim.rehearse");
    System.setProperty("flatlim.launched", "true");
    System.setProperty(DropinFolder.HOME_PROPERTY, installation.home().getPath());
    endWithParent();
    if (rehearsalFolder != null) {
      installation.needsEquinox();
      services(installation);
      Rehearsal.run(Path.of(rehearsalFolder));
      System.exit(0);
    } else if (command.equals("workbench") && !asksForHelp(args)) {
      System.exit(Workbench.run(List.of(args).subList(1, args.length)));
    } else if (command.equals("-application")) {
      System.exit(Equinox.runHeadless(installation, List.of(args)));
    } else if (installation.needsEquinox()) {
      List<String> arguments = new ArrayList<>(List.of("-application", CommandLineApplication.ID));
      arguments.addAll(List.of(args));
      StartLock.acquire(installation);
      System.exit(Equinox.runHeadless(installation, arguments));
    } else {
      System.exit(Main.run(args, services(installation), System.out, System.err));
    }
  }

  /** The built-in contributions, and those of the plain jars that have been dropped in. */
  private static Services services(Installation installation) {
    Providers dropped = installation.dropins().loadPlainJars();
    return Services.fromClassPath().with(dropped.contributions(), dropped.faults());
  }

  /** A process that took over a long command does not outlive the one that the user sees. */
  private static void endWithParent() {
    Long parent = Long.getLong(SecondProcess.PARENT);
    if (parent != null) {
      ProcessHandle.of(parent).ifPresent(first -> first.onExit().thenRun(() -> System.exit(1)));
    }
  }

  private static boolean asksForHelp(String[] args) {
    return List.of(args).contains("--help") || List.of(args).contains("-h");
  }
}
