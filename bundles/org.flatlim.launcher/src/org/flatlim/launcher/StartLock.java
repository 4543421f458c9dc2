package org.flatlim.launcher;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Lets one command at a time start Equinox. Each start has p2 rewrite its record of the dropins,
 * and two at once, as in a job array, can each lose a plug-in.
 */
public final class StartLock {
  private static @Nullable FileChannel held;

  private StartLock() {}

  /** Waits for the other commands to have started. A file system without locks is not waited on. */
  static void acquire(Installation installation) {
    try {
      Path file =
          Files.createDirectories(installation.configuration().toPath()).resolve("start.lock");
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      held = channel;
      channel.lock();
    } catch (IOException unsupported) {
      // One command alone starts safely without it.
    }
  }

  /** Lets the next command start. The lock is with this class's twin on the flat class path. */
  static void releaseFromEquinox() throws ReflectiveOperationException {
    Class.forName(StartLock.class.getName(), true, ClassLoader.getSystemClassLoader())
        .getMethod("release")
        .invoke(null);
  }

  /** Gives up the lock, if this class holds it. */
  public static void release() throws IOException {
    FileChannel channel = held;
    if (channel != null) {
      channel.close();
    }
  }
}
