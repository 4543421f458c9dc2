package org.flatlim.core.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.flatlim.core.InputException;
import org.flatlim.core.Limits;
import org.flatlim.core.Origin;

/** Cuts an expression into tokens, reading typeset signs as their plain twins. */
final class Lexer {
  private static final String TYPESET = "−–—‐‑×·⋅∗÷⁄∕";
  private static final String PLAIN = "-----****///";
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
  private static final char SUPERSCRIPT_MINUS = '⁻';

  private final String text;
  private final Origin origin;
  private final List<Token> tokens = new ArrayList<>();
  private int next;

  private Lexer(String text, Origin origin) {
    this.text = text;
    this.origin = origin;
  }

  /** The tokens of a text, the last of them its end. */
  static List<Token> tokens(String text, Origin origin) {
    if (text.length() > Limits.EXPRESSION_LENGTH) {
      throw new InputException(
          origin,
          "The expression is past the limit of " + Limits.EXPRESSION_LENGTH + " characters.",
          "Give its repeated parts names, as parameters.");
    }
    Lexer lexer = new Lexer(text, origin);
    while (lexer.next < text.length()) {
      lexer.read();
    }
    lexer.tokens.add(new Token(Token.Kind.END, "", text.length()));
    return lexer.tokens;
  }

  /** Whether a text is one name and nothing else. */
  static boolean isName(String text) {
    return !text.isEmpty()
        && startsName(text.charAt(0))
        && new Lexer(text, Origin.of("")).endOfName(0) == text.length();
  }

  private void read() {
    int start = next;
    char first = at(start);
    if (Character.isWhitespace(first)
        || Character.isSpaceChar(first)
        || Character.getType(first) == Character.FORMAT) {
      next++;
    } else if (isDigit(first) || first == '.' && isDigit(at(start + 1))) {
      readNumber();
    } else if (startsName(first)) {
      next = endOfName(start);
      String name = text.substring(start, next);
      tokens.add(new Token(Token.Kind.NAME, name.equals("π") ? "pi" : name, start));
    } else if (SUPERSCRIPTS.indexOf(at(first == SUPERSCRIPT_MINUS ? start + 1 : start)) >= 0) {
      readSuperscript();
    } else {
      tokens.add(new Token(Token.Kind.SYMBOL, readSymbol(), start));
    }
  }

  private void readNumber() {
    int start = next;
    next = endOfDigits(next);
    if (at(next) == '.') {
      next = endOfDigits(next + 1);
    }
    if (at(next) == 'e' || at(next) == 'E') {
      int digits = at(next + 1) == '-' || at(next + 1) == '+' ? next + 2 : next + 1;
      next = isDigit(at(digits)) ? endOfDigits(digits) : next;
    }
    StringBuilder plain = new StringBuilder();
    for (int i = start; i < next; i++) {
      plain.append(at(i));
    }
    Token number = new Token(Token.Kind.NUMBER, plain.toString(), start);
    if (at(next) == '.') {
      throw new InputException(
          origin,
          "A stray decimal point follows the number " + number.quoted() + ".",
          "Write numbers like 1234.5 or 1.2e-3, with no separator of thousands.");
    }
    tokens.add(number);
  }

  private void readSuperscript() {
    int start = next;
    StringBuilder exponent = new StringBuilder();
    if (at(next) == SUPERSCRIPT_MINUS) {
      exponent.append('-');
      next++;
    }
    while (SUPERSCRIPTS.indexOf(at(next)) >= 0) {
      exponent.append(SUPERSCRIPTS.indexOf(at(next++)));
    }
    tokens.add(new Token(Token.Kind.SYMBOL, "^", start));
    tokens.add(new Token(Token.Kind.NUMBER, exponent.toString(), start));
  }

  private String readSymbol() {
    char first = at(next++);
    if (first == '*' && at(next) == '*') {
      next++;
      return "^";
    }
    if ("<>=!".indexOf(first) >= 0 && at(next) == '=') {
      next++;
      return String.valueOf(first).concat("=");
    }
    return switch (first) {
      case '+', '-', '*', '/', '^', '(', ')', ',', '<', '>' -> String.valueOf(first);
      case '≤' -> "<=";
      case '≥' -> ">=";
      case '≠' -> "!=";
      default -> throw stray(next - 1);
    };
  }

  private InputException stray(int index) {
    int code = text.codePointAt(index);
    String shown =
        Character.isISOControl(code) || Character.getType(code) == Character.SURROGATE
            ? String.format(Locale.ROOT, "U+%04X", code)
            : "'" + Character.toString(code) + "'";
    String remedy =
        switch (code) {
          case '[', ']', '{', '}' -> "Use round brackets.";
          case '=' -> "Give the value alone, or compare with ==.";
          case '&', '|' -> "Write 'and' as (a)*(b), 'or' as max(a, b) and a size as abs(a).";
          case '?', ':' -> "Write a choice as if(condition, a, b).";
          case ';' -> "Separate arguments with commas.";
          case '√' -> "Write a root as sqrt(a).";
          case '°' -> "Angles are in radians: multiply degrees by pi/180.";
          case '\uFFFD' -> "It was lost in decoding: use UTF-8, or plain ASCII.";
          default -> "Use numbers, names, round brackets, + - * / ^ and comparisons.";
        };
    return new InputException(
        origin,
        "The character " + shown + " at column " + (index + 1) + " has no meaning here.",
        remedy);
  }

  /** The plain form of a character, or zero past the end. */
  private char at(int index) {
    char typed = index < text.length() ? text.charAt(index) : 0;
    int typeset = typed < 128 ? -1 : TYPESET.indexOf(typed);
    return typeset < 0 ? typed : PLAIN.charAt(typeset);
  }

  private int endOfDigits(int from) {
    int end = from;
    while (isDigit(at(end))) {
      end++;
    }
    return end;
  }

  private int endOfName(int from) {
    int end = from;
    while (startsName(at(end)) || isDigit(at(end))) {
      end++;
    }
    return end;
  }

  private static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }

  private static boolean startsName(char character) {
    return Character.isLetter(character) || character == '_';
  }
}
