package org.wayout.plugin.output.draw;

import java.text.BreakIterator;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.wayout.plugin.output.words.Words;

/**
 * How text is set. All outputs use a face with the widths of Arial.
 *
 * @param size in dots
 */
public record Type(double size, int rgb, boolean bold) {
  /** ASCII by its width in hundredths of the type size. */
  private static final Map<Integer, String> WIDTHS =
      Map.of(
          22,
          "'ijl",
          28,
          " !,./:;I[\\]ft|·",
          33,
          "()-`r{}\"",
          50,
          "Jcksvxyz^*",
          56,
          "#$0123456789?L_abdeghnopqu",
          61,
          "FTZ+<=>~",
          67,
          "&ABEKPSVXY",
          73,
          "CDHNRUw",
          80,
          "GOQMm",
          96,
          "%W@…ЖМШЩЫЮжшщыюф");

  /** The first letter of any script that has no spaces. */
  private static final int FIRST_UNSPACED = 0xE00;

  /** Its rules are the usual ones, with a dictionary for Thai. */
  private static final Locale THAI = Locale.forLanguageTag("th");

  private static final int[] TABLE = IntStream.range(0, 128).map(Type::hundredths).toArray();

  public static Type plain(double size) {
    return new Type(size, Ink.TEXT, false);
  }

  public static Type muted(double size) {
    return new Type(size, Ink.MUTED, false);
  }

  public static Type bold(double size, int rgb) {
    return new Type(size, rgb, true);
  }

  /** About how wide the text is, in dots. */
  public double width(String text) {
    int sum = 0;
    for (int at = 0; at < text.length(); ) {
      int letter = text.codePointAt(at);
      sum += letter < TABLE.length ? TABLE[letter] : hundredths(letter);
      at += Character.charCount(letter);
    }
    return size * (bold ? 1.07 : 1) * sum / 100;
  }

  private static int hundredths(int letter) {
    for (Map.Entry<Integer, String> entry : WIDTHS.entrySet()) {
      if (entry.getValue().indexOf(letter) >= 0) {
        return entry.getKey();
      }
    }
    return letter >= 0x2E80 ? 100 : Character.isUpperCase(letter) ? 70 : 56;
  }

  /** The text on one line, cut with an ellipsis to a width in dots. */
  public String fit(String text, double dots) {
    int letters = Math.min(text.length(), (int) (dots / (0.2 * size)));
    while (letters > 2 && width(Words.shortened(text, letters)) > dots) {
      letters--;
    }
    return Words.shortened(text, letters);
  }

  /**
   * The text broken into lines of at most this width: at spaces, and between the words of scripts
   * that have none. A longer word stands alone.
   */
  public List<String> wrap(String text, double dots) {
    List<String> lines = new ArrayList<>();
    for (String word : Words.line(text).split(" ", -1)) {
      String gap = " ";
      for (String part :
          isUnspaced(word) ? pieces(word, BreakIterator.getLineInstance(THAI)) : List.of(word)) {
        append(lines, gap, part, dots);
        gap = "";
      }
    }
    return lines;
  }

  private static boolean isUnspaced(String word) {
    for (int at = 0; at < word.length(); at++) {
      if (word.charAt(at) >= FIRST_UNSPACED
          && switch (Character.UnicodeScript.of(word.codePointAt(at))) {
            case HAN, HIRAGANA, KATAKANA, THAI -> true;
            default -> false;
          }) {
        return true;
      }
    }
    return false;
  }

  /** The same, with even a longer word broken, so that nothing sticks out. */
  public List<String> wrapWithin(String text, double dots) {
    List<String> lines = new ArrayList<>();
    for (String line : wrap(text, dots)) {
      lines.add("");
      (width(line) <= dots
              ? List.of(line)
              : pieces(line, BreakIterator.getCharacterInstance(Locale.ROOT)))
          .forEach(piece -> append(lines, "", piece, dots));
    }
    return lines;
  }

  private void append(List<String> lines, String gap, String part, double dots) {
    int last = lines.size() - 1;
    if (last >= 0 && width(lines.get(last) + gap + part) <= dots) {
      lines.set(last, lines.get(last) + gap + part);
    } else {
      lines.add(part);
    }
  }

  private static List<String> pieces(String text, BreakIterator breaks) {
    List<String> pieces = new ArrayList<>();
    breaks.setText(text);
    for (int from = 0, to = breaks.next();
        to != BreakIterator.DONE;
        from = to, to = breaks.next()) {
      pieces.add(text.substring(from, to));
    }
    return pieces;
  }
}
