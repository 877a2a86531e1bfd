package org.wayout.plugin.output.draw;

import java.util.ArrayList;
import java.util.List;
import org.wayout.plugin.output.layer.Words;

/**
 * How text is set. All outputs use a face with the widths of Arial.
 *
 * @param size in dots
 */
public record Type(double size, int rgb, boolean bold) {
  private static final String NARROW = " !'(),-./:;I[]fijlrt|·";
  private static final String WIDE = "@%MWmw…ЖМШЩЫЮжшщыюф";

  public static Type plain(double size) {
    return new Type(size, Ink.TEXT, false);
  }

  public static Type muted(double size) {
    return new Type(size, Ink.MUTED, false);
  }

  public static Type bold(double size, int rgb) {
    return new Type(size, rgb, true);
  }

  /** About how wide the text is, in dots, erring on the wide side. */
  public double width(String text) {
    return size
        * (bold ? 1.06 : 1)
        * text.codePoints()
            .mapToDouble(
                c ->
                    NARROW.indexOf(c) >= 0
                        ? 0.3
                        : c >= 0x2E80 || WIDE.indexOf(c) >= 0
                            ? 0.95
                            : Character.isUpperCase(c) ? 0.72 : 0.57)
            .sum();
  }

  /** The text on one line, cut with an ellipsis to a width in dots. */
  public String fit(String text, double dots) {
    int letters = Math.min(text.length(), (int) (dots / (0.3 * size)));
    while (letters > 2 && width(Words.shortened(text, letters)) > dots) {
      letters--;
    }
    return Words.shortened(text, letters);
  }

  /** The text broken at spaces into lines of at most this width; a longer word stands alone. */
  public List<String> wrap(String text, double dots) {
    List<String> lines = new ArrayList<>();
    for (String word : Words.line(text).split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && width(lines.get(last) + " " + word) <= dots) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }
}
