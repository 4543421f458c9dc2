package org.flatlim.core.expression;

/**
 * A word of an expression.
 *
 * @param kind what sort of word it is
 * @param text the word in its plain spelling
 * @param start the index of its first character
 */
record Token(Kind kind, String text, int start) {
  /** The sorts of word. */
  enum Kind {
    NUMBER,
    NAME,
    SYMBOL,
    END
  }

  boolean is(String symbol) {
    return kind == Kind.SYMBOL && text.equals(symbol);
  }

  /** Where it stands, for a message. */
  String place() {
    return "at column " + (start + 1);
  }

  /** The word and where it stands, for a message. */
  String quoted() {
    return "'" + (text.length() > 60 ? text.substring(0, 60) + "..." : text) + "' " + place();
  }
}
