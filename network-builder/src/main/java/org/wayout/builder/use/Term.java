package org.wayout.builder.use;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wayout.importer.input.Resources;

/**
 * A word or phrase of a word list.
 *
 * @param section the name in square brackets above it; empty if there is none
 * @param heading what stands before the colon of its line
 * @param words in {@link #plain} form
 * @param openStart whether it may be the end of a longer word
 * @param openEnd whether it may be the start of one
 */
record Term(String section, String heading, String words, boolean openStart, boolean openEnd) {
  /** The lines of a word list, without comments. */
  static List<String> lines(String resource) {
    return Resources.text(Term.class, resource)
        .lines()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .toList();
  }

  static List<Term> parse(List<String> lines) {
    List<Term> terms = new ArrayList<>();
    String section = "";
    for (String line : lines) {
      if (line.startsWith("[")) {
        section = line.substring(1, line.indexOf(']'));
        continue;
      }
      String heading = line.substring(0, line.indexOf(':'));
      for (String entry : line.substring(heading.length() + 1).split(",", -1)) {
        String word = entry.strip();
        if (!word.isEmpty()) {
          terms.add(
              new Term(section, heading, plain(word), word.startsWith("*"), word.endsWith("*")));
        }
      }
    }
    return terms;
  }

  /**
   * Lower-case words without accents, one space apart. An umlaut and its spelling with e come out
   * the same. Chinese is written without spaces, so each of its characters is a word.
   */
  static String plain(String text) {
    StringBuilder words = new StringBuilder();
    char last = ' ';
    String decomposed = Normalizer.normalize(text, Normalizer.Form.NFKD);
    for (int i = 0; i < decomposed.length(); i++) {
      char next = decomposed.charAt(i);
      if (Character.getType(next) == Character.NON_SPACING_MARK) {
        continue;
      }
      if (Character.isLetter(next)) {
        if (!Character.isLetter(last)
            || Character.isIdeographic(last)
            || Character.isIdeographic(next)
            || (Character.isLowerCase(last) && Character.isUpperCase(next))) {
          words.append(' ');
        }
        words.append(next);
      }
      last = next;
    }
    return words
        .toString()
        .strip()
        .toLowerCase(Locale.ROOT)
        .replace("ß", "ss")
        .replace('æ', 'a')
        .replace('ø', 'o')
        .replace('ł', 'l')
        .replace('ð', 'd')
        .replace("ae", "a")
        .replace("oe", "o")
        .replace("ue", "u");
  }

  boolean isPhrase() {
    return words.indexOf(' ') >= 0;
  }

  /** Whether it stands at an index of a plain text. */
  boolean isAt(String text, int index) {
    int end = index + words.length();
    return text.startsWith(words, index)
        && (openStart || index == 0 || text.charAt(index - 1) == ' ')
        && (openEnd || end == text.length() || text.charAt(end) == ' ');
  }

  boolean isIn(String text) {
    for (int index = text.indexOf(words); index >= 0; index = text.indexOf(words, index + 1)) {
      if (isAt(text, index)) {
        return true;
      }
    }
    return false;
  }
}
