package org.flatlim.model.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What each element may hold. It mirrors the Ecore model, to which a test ties it, because starting
 * EMF takes many times as long as reading a file.
 */
public final class Grammar {
  /**
   * What one element may hold.
   *
   * @param required the attributes that it needs
   * @param optional its other attributes
   * @param children the elements that can stand in it
   */
  public record Rule(List<String> required, List<String> optional, List<String> children) {
    /** All its attributes. */
    public List<String> attributes() {
      List<String> all = new ArrayList<>(required);
      all.addAll(optional);
      return all;
    }
  }

  /** The elements of a problem that may appear only once. */
  public static final List<String> SINGLE = words("description domain equation exact nodes method");

  private static final String SHAPES = "rectangle circle path curve";

  /** The rules by element name. */
  public static final Map<String, Rule> RULES =
      Map.ofEntries(
          rule(
              "problem",
              "",
              "format name",
              "description parameter domain hole equation dirichlet neumann robin exact nodes"
                  + " method probe"),
          rule("description", "", "", ""),
          rule("parameter", "name value", "", ""),
          rule("domain", "", "", SHAPES),
          rule("hole", "", "", SHAPES),
          rule("rectangle", "x0 y0 x1 y1", "name", ""),
          rule("circle", "x y radius", "name", ""),
          rule("path", "x y", "name", "line arc curve"),
          rule("line", "x y", "name", ""),
          rule("arc", "x y centerX centerY", "name clockwise", ""),
          rule("curve", "x y from to", "name", ""),
          rule("equation", "", "diffusion velocityX velocityY reaction source", ""),
          rule("dirichlet", "on value", "", ""),
          rule("neumann", "on flux", "", ""),
          rule("robin", "on coefficient flux", "", ""),
          rule("exact", "u", "", ""),
          rule("nodes", "", "generator interior spacing seed file", ""),
          rule("method", "", "name rbf shape stencil degree boundary tolerance", ""),
          rule("probe", "name x y", "", ""));

  private Grammar() {}

  /** The rule of an element that exists. */
  static Rule of(String element) {
    return Objects.requireNonNull(RULES.get(element));
  }

  private static Map.Entry<String, Rule> rule(
      String element, String required, String optional, String children) {
    return Map.entry(element, new Rule(words(required), words(optional), words(children)));
  }

  private static List<String> words(String text) {
    return text.isEmpty() ? List.of() : List.of(text.split(" "));
  }
}
