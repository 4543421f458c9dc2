package org.flatlim.cli.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;
import org.flatlim.core.Spelling;

/**
 * A command line that fits its command. It is read here because picocli, even without annotations,
 * adds a tenth of a second to each run, and its classes are too old for class-data sharing.
 */
public final class Arguments {
  private final Command command;
  private final List<String> operands = new ArrayList<>();
  private final Map<Flag, List<String>> values = new HashMap<>();

  private Arguments(Command command) {
    this.command = command;
  }

  /**
   * Reads a command, then its operand and flags in any order. A value follows its flag after a
   * space or an equals sign, and {@code --} ends the flags.
   */
  public static Arguments read(List<String> words) {
    if (words.isEmpty()) {
      throw new InputException(
          Origin.of(""),
          "A command is missing.",
          "Choose one below."
              + System.lineSeparator().repeat(2)
              + String.join(System.lineSeparator(), Help.about(Optional.empty())));
    }
    Command command =
        switch (words.get(0)) {
          case "--help", "-h" -> Command.HELP;
          case "--version", "-V" -> Command.VERSION;
          default -> Command.named(words.get(0));
        };
    Arguments arguments = new Arguments(command);
    Deque<String> rest = new ArrayDeque<>(words.subList(1, words.size()));
    while (!rest.isEmpty()) {
      String word = rest.removeFirst();
      if (word.equals("--help") || word.equals("-h")) {
        return read(List.of("help", command.text()));
      } else if (word.equals("--")) {
        arguments.operands.addAll(rest);
        rest.clear();
      } else if (word.startsWith("-")) {
        arguments.readFlag(word, rest);
      } else {
        arguments.operands.add(word);
      }
    }
    arguments.checkOperands();
    return arguments;
  }

  /** The command. */
  public Command command() {
    return command;
  }

  Optional<String> operand() {
    return operands.isEmpty() ? Optional.empty() : Optional.of(operands.get(0));
  }

  /** The operand of a command that needs a file. */
  Path file() {
    return path(operands.get(0));
  }

  boolean has(Flag flag) {
    return values.containsKey(flag);
  }

  List<String> all(Flag flag) {
    return values.getOrDefault(flag, List.of());
  }

  /** The value of a flag that takes one; if it is repeated, the last counts. */
  Optional<String> last(Flag flag) {
    List<String> given = all(flag);
    return given.isEmpty() ? Optional.empty() : Optional.of(given.get(given.size() - 1));
  }

  List<Path> paths(Flag flag) {
    List<Path> paths = new ArrayList<>();
    for (String name : all(flag)) {
      paths.add(path(name));
    }
    return paths;
  }

  OptionalInt count(Flag flag) {
    Optional<String> text = last(flag);
    return text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(count(flag, text.get()));
  }

  /** A positive whole number in a flag's value. */
  static int count(Flag flag, String text) {
    int count;
    try {
      count = Integer.parseInt(text.strip());
    } catch (NumberFormatException notWhole) {
      count = 0;
    }
    if (count < 1) {
      throw flag.refusal("'" + text + "' is not a count.", "Give a whole number, 1 or more.");
    }
    return count;
  }

  /** The index of a flag's value among the choices. */
  static int choice(Flag flag, String typed, List<String> choices) {
    if (!choices.contains(typed)) {
      throw flag.refusal(
          "There is no '" + typed + "'.",
          suggestion(typed, choices) + "Choose one of " + String.join(", ", choices) + ".");
    }
    return choices.indexOf(typed);
  }

  static String suggestion(String typed, List<String> known) {
    return Spelling.nearest(typed, known).map(near -> "Did you mean '" + near + "'? ").orElse("");
  }

  static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException invalid) {
      throw new InputException(
          Origin.of(name),
          "This cannot be the name of a file: " + invalid.getReason() + ".",
          "Correct the name, or use a UTF-8 locale.");
    }
  }

  private void readFlag(String word, Deque<String> rest) {
    int equals = word.indexOf('=');
    Flag flag = flagNamed(equals < 0 ? word : word.substring(0, equals));
    String value = "";
    if (flag.value.isEmpty()) {
      if (equals >= 0) {
        throw flag.refusal("The flag takes no value.", "Write " + flag.text() + " alone.");
      }
    } else {
      if (equals >= 0) {
        value = word.substring(equals + 1);
      } else if (!rest.isEmpty() && !rest.getFirst().startsWith("--")) {
        value = rest.removeFirst();
      }
      if (value.isBlank()) {
        throw flag.refusal(
            "The value is missing.", "Write " + flag.text() + " " + flag.value + ".");
      }
    }
    List<String> given = new ArrayList<>(all(flag));
    given.add(value);
    values.put(flag, given);
  }

  private Flag flagNamed(String typed) {
    List<String> known = new ArrayList<>();
    for (Flag flag : command.flags) {
      if (flag.text().equals(typed)) {
        return flag;
      }
      known.add(flag.text());
    }
    throw misuse("has no flag " + typed, suggestion(typed, known));
  }

  private void checkOperands() {
    int most = command.operand.isEmpty() ? 0 : 1;
    if (operands.size() > most) {
      throw misuse(
          "has no use for '" + operands.get(most) + "'",
          most == 0 ? "" : "Put quotes around a name or value that has spaces. ");
    }
    if (operands.size() < most && !command.operand.startsWith("[")) {
      throw misuse("needs a file", "");
    }
  }

  private InputException misuse(String what, String advice) {
    String typed = "'flatlim " + command.text();
    return new InputException(
        Origin.of(""), typed + "' " + what + ".", advice + typed + " --help' shows its use.");
  }
}
