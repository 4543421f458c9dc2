package org.flatlim.model.internal.xml;

import java.util.List;

/** XML's references, such as {@code &lt;}, in both directions. */
public final class Escapes {
  private static final String MARKS = "<>&\"'";
  private static final List<String> NAMES = List.of("lt", "gt", "amp", "quot", "apos");

  private Escapes() {}

  /** A value as it must be written between two of the given quotation marks. */
  public static String attribute(String value, char quote) {
    return escape(value, "<&\t\n\r" + quote);
  }

  /** Text as it must be written between tags. */
  public static String text(String value) {
    return escape(value, "<>&");
  }

  /** Characters that XML cannot hold become the replacement character. */
  private static String escape(String value, String special) {
    StringBuilder out = new StringBuilder();
    for (char c : value.toCharArray()) {
      if (special.indexOf(c) < 0) {
        out.append(isAllowed(c) ? c : '\uFFFD');
      } else {
        int mark = MARKS.indexOf(c);
        out.append('&').append(mark < 0 ? "#" + (int) c : NAMES.get(mark)).append(';');
      }
    }
    return out.toString();
  }

  static boolean isAllowed(int c) {
    return c < ' ' ? Cursor.isSpace((char) c) : c != 0xFFFE && c != 0xFFFF;
  }

  /** Moves past a reference, whose ampersand is behind the cursor, and returns its character. */
  static int read(Cursor in) {
    boolean numeric = in.skip("#");
    String name = in.name();
    int c = -1;
    if (numeric && name.matches("[0-9]{1,8}|x[0-9a-fA-F]{1,7}")) {
      c = name.startsWith("x") ? Integer.parseInt(name.substring(1), 16) : Integer.parseInt(name);
    } else if (!numeric && NAMES.contains(name)) {
      c = MARKS.charAt(NAMES.indexOf(name));
    }
    boolean surrogate = c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE;
    if (!Character.isValidCodePoint(c) || surrogate || !isAllowed(c) || !in.skip(";")) {
      throw in.fault(
          "The '&' here starts no reference that XML knows.",
          "Write &amp; for an ampersand and &lt; for a less-than sign.");
    }
    return c;
  }
}
