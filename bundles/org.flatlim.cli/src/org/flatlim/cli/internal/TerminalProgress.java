package org.flatlim.cli.internal;

import java.io.PrintStream;
import org.flatlim.core.Progress;

/**
 * Shows progress on one line of a terminal, once work has lasted a moment, and elsewhere nothing.
 */
public final class TerminalProgress implements Progress, AutoCloseable {
  private static final long PAUSE_NANOS = 150_000_000;
  private static final int BAR = 20;
  private static final int LONGEST_STAGE = 48;

  private final PrintStream err;
  private final boolean terminal;
  private long lastShown = System.nanoTime();
  private int shownLength;

  /** The launcher says in {@code flatlim.terminal} whether standard error is a terminal. */
  public TerminalProgress(PrintStream err) {
    this(err, err == System.err && isTerminal());
  }

  TerminalProgress(PrintStream err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  private static boolean isTerminal() {
    String told = System.getProperty("flatlim.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }

  @Override
  public void report(String stage, double fraction) {
    if (terminal) {
      showAt(System.nanoTime(), stage, fraction);
    }
  }

  synchronized void showAt(long nanos, String stage, double fraction) {
    if (nanos - lastShown < PAUSE_NANOS) {
      return;
    }
    lastShown = nanos;
    int percent = (int) Math.max(0, Math.min(100, 100 * fraction));
    int filled = percent * BAR / 100;
    String line =
        "["
            + "#".repeat(filled)
            + ".".repeat(BAR - filled)
            + "] "
            + percent
            + "% "
            + stage.substring(0, Math.min(stage.length(), LONGEST_STAGE));
    err.print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())));
    err.flush();
    shownLength = line.length();
  }

  /** Wipes the line, so that other output can follow. A later report draws it again. */
  @Override
  public synchronized void close() {
    if (shownLength > 0) {
      err.print("\r" + " ".repeat(shownLength) + "\r");
      err.flush();
      shownLength = 0;
    }
  }
}
