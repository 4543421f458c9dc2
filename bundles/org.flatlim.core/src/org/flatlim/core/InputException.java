package org.flatlim.core;

/** Input that cannot be used: where it stands, why not, and what to do. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Origin origin;
  private final String reason;
  private final String remedy;

  /** The reason and the remedy are whole sentences. */
  public InputException(Origin origin, String reason, String remedy) {
    super((origin.toString().isEmpty() ? "" : origin + ": ") + reason + " " + remedy);
    this.origin = origin;
    this.reason = reason;
    this.remedy = remedy;
  }

  /** Where the input stands. */
  public Origin origin() {
    return origin;
  }

  /** Why it cannot be used. */
  public String reason() {
    return reason;
  }

  /** What the user can do. */
  public String remedy() {
    return remedy;
  }
}
