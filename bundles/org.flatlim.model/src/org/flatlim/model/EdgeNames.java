package org.flatlim.model;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** The list of edge names in the {@code on} attribute of a condition. */
public final class EdgeNames {
  private EdgeNames() {}

  /** The names, which spaces of any kind, commas or semicolons separate. Null has none. */
  public static List<String> split(@Nullable String on) {
    List<String> names = new ArrayList<>();
    String text = on == null ? "" : on + " ";
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ',' || c == ';' || Character.isWhitespace(c) || Character.isSpaceChar(c)) {
        if (i > start) {
          names.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return names;
  }
}
