package org.flatlim.core;

/**
 * Where a piece of input came from.
 *
 * @param file the file as the user named it, or empty
 * @param line the line, from 1, or 0 when there is none
 * @param subject what stands there: an element and its attribute ({@code "equation source"}), an
 *     element alone, a flag ({@code "--shape"}), or empty
 */
public record Origin(String file, int line, String subject) {
  /** Input that has a name but no file. */
  public static Origin of(String subject) {
    return new Origin("", 0, subject);
  }

  /** The same place under another subject. */
  public Origin about(String otherSubject) {
    return new Origin(file, line, otherSubject);
  }

  /** Reads {@code file:line: subject}, without the parts that are missing. */
  @Override
  public String toString() {
    String place = line > 0 ? (file.isEmpty() ? "line " : file + ":") + line : file;
    return place.isEmpty() || subject.isEmpty() ? place + subject : place + ": " + subject;
  }
}
