package org.flatlim.study;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;

/**
 * A share of a study's points, for one job of an array: every {@code count}th point.
 *
 * @param number which share, from 1 to {@code count}
 * @param count how many shares there are
 */
public record Shard(int number, int count) {
  /** All the points. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Reads {@code number/count}. */
  public static Shard parse(String text, Origin origin) {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text.strip());
    if (parts.matches()) {
      Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
      if (shard.number >= 1 && shard.number <= shard.count) {
        return shard;
      }
    }
    throw new InputException(
        origin, "'" + text + "' is not a shard.", "Count from 1, as in 1/4, 2/4, 3/4 and 4/4.");
  }

  /** Its own file beside the study's: {@code study.2-of-4.csv} for {@code study.csv}. */
  public Path file(Path table) {
    return count == 1
        ? table
        : table.resolveSibling(stem(table) + "." + number + "-of-" + count + ".csv");
  }

  boolean holds(int point) {
    return point % count == number - 1;
  }

  /** Whether a file has the name of some shard's file. */
  static boolean isFileOf(Path table, Path file) {
    return String.valueOf(file.getFileName())
        .matches(Pattern.quote(stem(table)) + "\\.\\d+-of-\\d+\\.csv");
  }

  private static String stem(Path table) {
    return String.valueOf(table.getFileName()).replaceFirst("(?i)\\.csv$", "");
  }
}
