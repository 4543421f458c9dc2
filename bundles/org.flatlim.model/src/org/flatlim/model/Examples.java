package org.flatlim.model;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;
import org.flatlim.model.internal.xml.XmlReader;

/** The example problems that come with Flatlim. */
public final class Examples {
  private Examples() {}

  /** Their file names without the extension, in the order of the gallery. */
  public static List<String> names() {
    return resource("index.txt").lines().toList();
  }

  /**
   * The text of one.
   *
   * @throws InputException if there is none of that name
   */
  public static String text(String name) {
    if (!names().contains(name)) {
      throw new InputException(
          Origin.of("example"),
          "There is no example '" + name + "'.",
          "Choose one of " + String.join(", ", names()) + ".");
    }
    return resource(name + ".flatlim");
  }

  /** The name that one gives itself. */
  public static String title(String name) {
    return Objects.requireNonNull(XmlReader.read(text(name), name).attribute("name")).value();
  }

  /** What one is about, as a paragraph without line ends. */
  public static String description(String name) {
    String text = XmlReader.read(text(name), name).firstOrEmpty("description").text();
    return text.strip().replaceAll("\\s+", " ");
  }

  private static String resource(String file) {
    try (InputStream in = Examples.class.getResourceAsStream("examples/" + file)) {
      if (in == null) {
        throw new IOException("The example " + file + " is missing from this installation.");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
