package org.wayout.importer.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Compares names the way people mean them, and finds the nearest to a mistyped one. */
public final class Spelling {
  private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}]+");

  private Spelling() {}

  /** A name without differences of letter case, spacing or Unicode form. */
  public static String fold(String name) {
    String composed = Normalizer.normalize(name, Normalizer.Form.NFKC);
    return BLANKS.matcher(composed).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
  }

  /** A sentence, led by a space, that offers the nearest known name. Empty if none is known. */
  public static String suggest(String typed, Collection<String> known) {
    String folded = fold(typed);
    return known.stream()
        .filter(name -> !name.isBlank())
        .min(Comparator.comparingInt(name -> edits(folded, fold(name))))
        .map(name -> " Did you mean \"" + name + "\"?")
        .orElse("");
  }

  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replace, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
