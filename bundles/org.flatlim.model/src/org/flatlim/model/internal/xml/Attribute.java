package org.flatlim.model.internal.xml;

/**
 * An attribute, with what it means and how it is written.
 *
 * @param name its name
 * @param value its value, with references such as {@code &lt;} replaced
 * @param line the line of its name
 * @param opening the text from the white space before its name up to and with its opening quote
 * @param raw the text between its quotes
 */
public record Attribute(String name, String value, int line, String opening, String raw) {
  /** The quotation mark around the value. */
  public char quote() {
    return opening.charAt(opening.length() - 1);
  }
}
