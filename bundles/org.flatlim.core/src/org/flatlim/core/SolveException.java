package org.flatlim.core;

/** Valid input for which no trustworthy solution was found. */
public final class SolveException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The reason and the remedy are whole sentences. */
  public SolveException(String reason, String remedy) {
    super(reason + " " + remedy);
  }

  /** A failure that another one caused, such as a contribution that threw. */
  public SolveException(String reason, String remedy, Throwable cause) {
    super(reason + " " + remedy, cause);
  }
}
