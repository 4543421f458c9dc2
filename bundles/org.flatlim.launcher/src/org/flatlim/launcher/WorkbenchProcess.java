package org.flatlim.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The main class of the process that {@link Workbench} starts. */
public final class WorkbenchProcess {
  private WorkbenchProcess() {}

  /** Takes Eclipse's own arguments. */
  public static void main(String[] args) throws IOException {
    // Switch Workspace writes a new command line, and refuses unless the native launcher set this.
    System.setProperty("eclipse.vm", "java");
    int code = Equinox.run(Installation.current(), List.of(args));
    List<String> relaunch = System.getProperty("eclipse.exitdata", "").lines().toList();
    int flag = relaunch.lastIndexOf("-data");
    if (flag >= 0 && flag + 1 < relaunch.size()) {
      Files.writeString(
          Path.of(System.getProperty(Workbench.NEXT_WORKSPACE)), relaunch.get(flag + 1));
    }
    System.exit(code);
  }
}
