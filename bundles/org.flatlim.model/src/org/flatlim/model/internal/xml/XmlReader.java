package org.flatlim.model.internal.xml;

import java.util.ArrayList;
import java.util.List;
import org.flatlim.core.InputException;

/**
 * Reads XML without a DTD. Unlike the JDK's parsers it keeps the layout inside tags, gives each
 * attribute its line and explains the slips of typing.
 */
public final class XmlReader {
  private static final int DEPTH = 16;
  private static final int ATTRIBUTES = 64;

  private final Cursor in;

  private XmlReader(String text, String file) {
    in = new Cursor(text, file);
  }

  /**
   * The root element of a text.
   *
   * @throws InputException if the text is not well-formed, or has a DTD
   */
  public static Tag read(String text, String file) {
    return new XmlReader(text, file).document();
  }

  private Tag document() {
    skipSpaceAndRemarks();
    if (in.atEnd()) {
      throw in.fault(
          0, "The file is empty: it has no <problem> element.", "Start from one of the examples.");
    }
    if (in.peek() != '<' || in.at("</")) {
      throw in.expected("<problem>", "A problem file is XML; start from one of the examples.");
    }
    Tag root = element(in.since(0), 0);
    if (!in.atEnd()) {
      throw in.fault(
          "Something follows the closing </" + root.name() + ">.",
          "Move it inside, or delete it. A file holds one problem.");
    }
    return root;
  }

  private Tag element(String before, int depth) {
    int line = in.line();
    in.skip("<");
    if (in.skip("!")) {
      throw in.name().equalsIgnoreCase("DOCTYPE")
          ? in.fault("The file has a DTD, which is refused.", "Delete the <!DOCTYPE ...>.")
          : in.fault("This '<!' starts no comment.", "Write comments as <!-- text -->.");
    }
    String name = in.name();
    if (name.isEmpty()) {
      throw in.expected("an element's name after '<'", "In text, write &lt; for '<'.");
    }
    if (depth >= DEPTH) {
      throw in.fault(
          "Elements are nested past the limit of " + DEPTH + " levels.",
          "Check that each ends with /> or an end tag.");
    }
    List<Attribute> attributes = new ArrayList<>();
    String startEnd = startTag(name, attributes);
    List<Tag> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    int textLine = 0;
    String tail = "";
    String endTag = "";
    if (!startEnd.endsWith("/>")) {
      int gap = in.position();
      while (!in.at("</")) {
        if (in.atEnd()) {
          throw unclosed(name, line, "The file ends");
        } else if (in.peek() == '<' && !atRemark() && !in.at("<![CDATA[")) {
          children.add(element(in.since(gap), depth + 1));
          gap = in.position();
        } else if (!skipRemark()) {
          textLine = textLine == 0 && !Cursor.isSpace(in.peek()) ? in.line() : textLine;
          character(text);
        }
      }
      tail = in.since(gap);
      endTag = endTag(name, line);
    }
    Tag.Layout layout = new Tag.Layout(before, startEnd, tail, endTag, after(depth));
    return new Tag(name, line, attributes, children, text.toString(), textLine, layout);
  }

  /** Collects the attributes and returns the end of the tag. */
  private String startTag(String element, List<Attribute> attributes) {
    while (true) {
      int start = in.position();
      boolean spaced = in.skipSpace();
      if (in.skip(">") || in.skip("/>")) {
        return in.since(start);
      }
      int line = in.line();
      String name = in.name();
      if (name.isEmpty()) {
        throw in.expected(
            "an attribute or the end of <" + element + ">",
            "End the tag with > or />, and check its quotes.");
      }
      if (!spaced) {
        throw in.fault(
            "There is no space before '" + name + "' in <" + element + ">.",
            "Put one in, and check that the value before it has both its quotes.");
      }
      for (Attribute other : attributes) {
        if (other.name().equals(name)) {
          throw in.fault("<" + element + "> has '" + name + "' twice.", "Delete one of them.");
        }
      }
      if (attributes.size() == ATTRIBUTES) {
        throw in.fault(
            "<" + element + "> is past the limit of " + ATTRIBUTES + " attributes.",
            "Check that this is a problem file.");
      }
      attributes.add(attribute(name, line, start));
    }
  }

  private Attribute attribute(String name, int line, int start) {
    in.skipSpace();
    if (!in.skip("=")) {
      throw in.expected("'=' after " + name, "Write " + name + "=\"...\".");
    }
    in.skipSpace();
    char quote = in.peek();
    if (quote != '"' && quote != '\'') {
      throw in.expected("a quote before the value of " + name, "Write " + name + "=\"...\".");
    }
    in.next();
    String opening = in.since(start);
    int valueStart = in.position();
    StringBuilder value = new StringBuilder();
    while (in.peek() != quote) {
      if (in.atEnd() || in.peek() == '<') {
        throw unendedValue(name, line, value.toString().strip());
      }
      char c = in.next();
      value.appendCodePoint(c == '&' ? Escapes.read(in) : Cursor.isSpace(c) ? ' ' : c);
    }
    String raw = in.since(valueStart);
    in.next();
    return new Attribute(name, value.toString(), line, opening, raw);
  }

  private InputException unendedValue(String name, int line, String value) {
    return in.atEnd() || value.endsWith(">")
        ? in.fault(
            line, "The value of " + name + " has no closing quote.", "End it with a straight one.")
        : in.fault(
            "The value of " + name + " holds a '<', which XML does not allow.",
            "Write &lt; instead, or turn the comparison round and use >.");
  }

  private void character(StringBuilder text) {
    if (in.skip("<![CDATA[")) {
      text.append(in.through("]]>", "CDATA section"));
    } else {
      char c = in.next();
      text.appendCodePoint(c == '&' ? Escapes.read(in) : c);
    }
  }

  private String endTag(String name, int startLine) {
    int start = in.position();
    in.skip("</");
    String found = in.name();
    if (!found.equals(name)) {
      throw unclosed(name, startLine, "</" + found + "> on line " + in.line() + " comes");
    }
    in.skipSpace();
    if (!in.skip(">")) {
      throw in.expected("'>'", "Write </" + name + ">.");
    }
    return in.since(start);
  }

  private InputException unclosed(String name, int line, String event) {
    return in.fault(
        line,
        event + " before this <" + name + "> is closed.",
        "Close it with </" + name + ">, or end its tag with /> if it holds nothing.");
  }

  private String after(int depth) {
    int start = in.position();
    if (depth == 0) {
      skipSpaceAndRemarks();
    }
    while (in.skipBlanksBefore("<!--")) {
      skipRemark();
    }
    return in.since(start);
  }

  private void skipSpaceAndRemarks() {
    do {
      in.skipSpace();
    } while (skipRemark());
  }

  private boolean atRemark() {
    return in.at("<!--") || in.at("<?");
  }

  /** Moves past a comment or a processing instruction, if one starts here. */
  private boolean skipRemark() {
    if (in.skip("<!--")) {
      in.through("-->", "comment");
    } else if (in.skip("<?")) {
      in.through("?>", "declaration");
    } else {
      return false;
    }
    return true;
  }
}
