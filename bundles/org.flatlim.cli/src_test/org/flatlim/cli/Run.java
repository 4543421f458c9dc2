package org.flatlim.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.flatlim.core.spi.Services;

/** What a command returned and printed. */
record Run(int exit, String out, String err) {
  static final Services SERVICES = Services.fromClassPath();
  static final String POISSON = example("poisson-mixed");

  static String example(String name) {
    return "../../examples/" + name + ".flatlim";
  }

  static Run flatlim(Object... words) {
    return with(SERVICES, words);
  }

  /** A string that starts with a dash is cut at its spaces; anything else is one word. */
  static Run with(Services services, Object... words) {
    String[] args =
        Stream.of(words)
            .map(String::valueOf)
            .flatMap(word -> word.startsWith("-") ? Stream.of(word.split(" ")) : Stream.of(word))
            .toArray(String[]::new);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit =
        Main.run(
            args,
            services,
            new PrintStream(out, true, StandardCharsets.UTF_8),
            new PrintStream(err, true, StandardCharsets.UTF_8));
    return new Run(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Asserts success, and that standard output holds each of some texts. */
  Run shows(String... texts) {
    assertEquals(0, exit, err);
    for (String text : texts) {
      assertTrue(out.contains(text), out);
    }
    return this;
  }

  /** Asserts an exit code, and a message that holds a text and no stack trace. */
  Run fails(int code, String text) {
    assertEquals(code, exit, out + err);
    assertTrue(err.contains(text) && !err.contains("\tat "), err);
    return this;
  }

  /** The values of the strictly parsed JSON, by paths such as {@code /error/max}. */
  Map<String, String> json() {
    shows();
    Map<String, String> values = new HashMap<>();
    try (JsonParser parser = new JsonFactory().createParser(out)) {
      while (parser.nextToken() != null) {
        if (parser.currentToken().isScalarValue()) {
          values.put(parser.getParsingContext().pathAsPointer().toString(), parser.getText());
        }
      }
    } catch (IOException invalid) {
      throw new UncheckedIOException(invalid);
    }
    return values;
  }

  double number(String path) {
    return Double.parseDouble(json().get(path));
  }
}
