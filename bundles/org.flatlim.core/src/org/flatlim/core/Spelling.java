package org.flatlim.core;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds what a misspelt name was meant to be. */
public final class Spelling {
  private Spelling() {}

  /**
   * The first of the known names that are fewest slips from a typed one, if any is close. A slip is
   * a wrong, missing or extra letter, or two letters swapped; case does not count.
   */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String lower = typed.toLowerCase(Locale.ROOT);
    int fewest = Math.min(2, (typed.length() + 1) / 3) + 1;
    Optional<String> best = Optional.empty();
    for (String name : known) {
      if (name.length() <= 100 && Math.abs(name.length() - typed.length()) < fewest) {
        int slips = slips(lower, name.toLowerCase(Locale.ROOT));
        if (slips < fewest) {
          fewest = slips;
          best = Optional.of(name);
        }
      }
    }
    return best;
  }

  private static int slips(String a, String b) {
    int[][] slips = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          slips[i][j] = i + j;
          continue;
        }
        int replaced = slips[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        slips[i][j] = Math.min(replaced, Math.min(slips[i - 1][j], slips[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          slips[i][j] = Math.min(slips[i][j], slips[i - 2][j - 2] + 1);
        }
      }
    }
    return slips[a.length()][b.length()];
  }
}
