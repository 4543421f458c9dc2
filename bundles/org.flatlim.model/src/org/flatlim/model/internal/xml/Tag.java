package org.flatlim.model.internal.xml;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An element of an XML text. Its pieces, joined, give back that text exactly.
 *
 * @param name its name
 * @param line the line of its start tag
 * @param attributes in the order of the text
 * @param children the elements inside it
 * @param text its own character data, with references replaced
 * @param textLine the line of the first character data that is not white space, or 0
 * @param layout the text around and between the above
 */
public record Tag(
    String name,
    int line,
    List<Attribute> attributes,
    List<Tag> children,
    String text,
    int textLine,
    Layout layout) {
  /**
   * The text of an element that is neither a name, an attribute nor a child.
   *
   * @param before white space and comments in front of it; for the root, the whole prolog
   * @param startEnd the end of its start tag, from the last attribute on
   * @param tail what stands between its last child and its end tag
   * @param endTag its end tag, or empty if the start tag closes it
   * @param after comments that follow it on its line; for the root, the rest of the text
   */
  public record Layout(String before, String startEnd, String tail, String endTag, String after) {}

  /** The attribute of that name, or null. */
  public @Nullable Attribute attribute(String attributeName) {
    for (Attribute attribute : attributes) {
      if (attribute.name().equals(attributeName)) {
        return attribute;
      }
    }
    return null;
  }

  /** The children of that name, in order. */
  public List<Tag> all(String childName) {
    List<Tag> found = new ArrayList<>();
    for (Tag child : children) {
      if (child.name.equals(childName)) {
        found.add(child);
      }
    }
    return found;
  }

  /** The first child of that name or, if there is none, an empty one without a line. */
  public Tag firstOrEmpty(String childName) {
    List<Tag> found = all(childName);
    return found.isEmpty() ? empty(childName) : found.get(0);
  }

  /** An element that holds nothing and has no line. */
  public static Tag empty(String name) {
    return new Tag(name, 0, List.of(), List.of(), "", 0, new Layout("", "/>", "", "", ""));
  }
}
