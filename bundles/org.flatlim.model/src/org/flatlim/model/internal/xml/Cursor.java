package org.flatlim.model.internal.xml;

import org.flatlim.core.InputException;
import org.flatlim.core.Origin;

/** A position in an XML text that moves forward and counts lines. */
final class Cursor {
  private final String text;
  private final String file;
  private int position;
  private int line = 1;

  Cursor(String text, String file) {
    this.text = text;
    this.file = file;
  }

  int position() {
    return position;
  }

  int line() {
    return line;
  }

  boolean atEnd() {
    return position >= text.length();
  }

  /** The character here, or zero at the end. */
  char peek() {
    return atEnd() ? 0 : text.charAt(position);
  }

  boolean at(String expected) {
    return text.startsWith(expected, position);
  }

  /** Moves past one character, which XML must allow, and returns it. Any line end is one LF. */
  char next() {
    char c = text.charAt(position++);
    if (c == '\r' || c == '\n') {
      if (c == '\r' && peek() == '\n') {
        position++;
      }
      line++;
      return '\n';
    }
    if (!Escapes.isAllowed(c)) {
      throw fault(
          "The file holds a control character (code " + (int) c + "), which XML does not allow.",
          "Delete it, or save the file as plain text in UTF-8.");
    }
    return c;
  }

  /** Moves past the expected text, which holds no line end, if it stands here. */
  boolean skip(String expected) {
    boolean found = at(expected);
    if (found) {
      position += expected.length();
    }
    return found;
  }

  /** Moves past white space, and says whether there was any. */
  boolean skipSpace() {
    int start = position;
    while (isSpace(peek())) {
      next();
    }
    return position > start;
  }

  /** Moves past blanks on this line if the expected text follows them. */
  boolean skipBlanksBefore(String expected) {
    int end = position;
    while (text.startsWith(" ", end) || text.startsWith("\t", end)) {
      end++;
    }
    boolean found = text.startsWith(expected, end);
    position = found ? end : position;
    return found;
  }

  /** Moves past a closing mark, and returns what stood before it. */
  String through(String mark, String what) {
    int firstLine = line;
    StringBuilder content = new StringBuilder();
    while (!skip(mark)) {
      if (atEnd()) {
        throw fault(firstLine, "This " + what + " is never closed.", "End it with " + mark + ".");
      }
      content.append(next());
    }
    return content.toString();
  }

  /** Moves past a name, which may be empty. */
  String name() {
    int start = position;
    while (Character.isLetterOrDigit(peek()) || "_-.:".indexOf(peek()) >= 0) {
      position++;
    }
    if (position - start > 100) {
      throw fault(
          "A name here has more than 100 characters.", "Check that this is a problem file.");
    }
    return since(start);
  }

  String since(int start) {
    return text.substring(start, position);
  }

  InputException fault(String reason, String remedy) {
    return fault(line, reason, remedy);
  }

  InputException fault(int atLine, String reason, String remedy) {
    return new InputException(new Origin(file, atLine, ""), reason, remedy);
  }

  /** The fault that something else should stand here. It explains marks that typing brings in. */
  InputException expected(String what, String remedy) {
    char c = peek();
    if ("“”‘’„«»″".indexOf(c) >= 0) {
      return fault(
          "The typographic quotation mark " + c + " stands where " + what + " should.",
          "Write straight quotes (\"), and turn off smart quotes in your editor.");
    }
    if (c != ' ' && Character.isSpaceChar(c)) {
      return fault(
          "A non-breaking or other special space stands where " + what + " should.",
          "Replace it with an ordinary space.");
    }
    String found = atEnd() ? "the end of the file" : c <= ' ' ? "a blank" : "'" + c + "'";
    return fault("Expected " + what + " but found " + found + ".", remedy);
  }

  static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }
}
