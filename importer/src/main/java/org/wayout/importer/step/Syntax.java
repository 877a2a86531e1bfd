package org.wayout.importer.step;

/** Steps over the blanks, comments, strings and statements of STEP text. */
final class Syntax {
  private Syntax() {}

  /** The first position from {@code at} that is neither blank nor in a comment. */
  static int skipBlanks(byte[] text, int from) {
    int at = from;
    while (at < text.length) {
      if (text[at] >= 0 && text[at] <= ' ') {
        at++;
      } else if (startsComment(text, at)) {
        at = endOfComment(text, at);
      } else {
        break;
      }
    }
    return at;
  }

  /** The position of the statement's semicolon, or the text's length if it has none. */
  static int endOfStatement(byte[] text, int from) {
    for (int at = from; at < text.length; at++) {
      byte c = text[at];
      if (c == ';') {
        return at;
      } else if (c == '\'') {
        at = closingQuote(text, at);
      } else if (c == '/' && startsComment(text, at)) {
        at = endOfComment(text, at) - 1;
      }
    }
    return text.length;
  }

  /**
   * The quote that ends a string, or the text's length. Some programs forget to double an
   * apostrophe, so only one that a comma or bracket follows counts.
   */
  static int closingQuote(byte[] text, int opening) {
    for (int at = opening + 1; at < text.length; at++) {
      if (text[at] != '\'') {
        continue;
      }
      int next = skipLineBreaks(text, at + 1);
      if (next < text.length && text[next] == '\'' && !followsPageEscape(text, at)) {
        at = next;
        continue;
      }
      next = skipBlanks(text, next);
      if (next == text.length || text[next] == ',' || text[next] == ')') {
        return at;
      }
    }
    return text.length;
  }

  static int skipLineBreaks(byte[] text, int from) {
    int at = from;
    while (at < text.length && isLineBreak(text[at])) {
      at++;
    }
    return at;
  }

  static boolean isLineBreak(byte c) {
    return c == '\n' || c == '\r';
  }

  static boolean isDigit(byte c) {
    return c >= '0' && c <= '9';
  }

  static boolean isWordPart(byte c) {
    return (c >= 'A' && c <= 'Z') || isDigit(c) || (c >= 'a' && c <= 'z') || c == '_';
  }

  /** The line number of a position, from 1. */
  static int line(byte[] text, int position) {
    int line = 1;
    for (int at = 0; at < position && at < text.length; at++) {
      line += text[at] == '\n' ? 1 : 0;
    }
    return line;
  }

  private static boolean followsPageEscape(byte[] text, int at) {
    return at >= 4
        && text[at - 1] == '\\'
        && text[at - 2] == 'S'
        && text[at - 3] == '\\'
        && text[at - 4] != '\\';
  }

  private static boolean startsComment(byte[] text, int at) {
    return text[at] == '/' && at + 1 < text.length && text[at + 1] == '*';
  }

  private static int endOfComment(byte[] text, int start) {
    for (int at = start + 3; at < text.length; at++) {
      if (text[at] == '/' && text[at - 1] == '*') {
        return at + 1;
      }
    }
    return text.length;
  }
}
