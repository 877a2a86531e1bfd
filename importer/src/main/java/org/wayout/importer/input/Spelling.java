package org.wayout.importer.input;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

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

  /** The first few names, and how many more there are. */
  public static String some(Collection<String> names, int most) {
    return names.stream().limit(most).collect(Collectors.joining(", "))
        + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
  }

  /** Whether a folded name could be a slip of the keys for another, or a part of it. */
  public static boolean isNear(String typed, String known) {
    int shorter = Math.min(typed.length(), known.length());
    int slips = Math.min(shorter - 1, Math.max(1, shorter / 4));
    return (shorter >= 3 && (typed.contains(known) || known.startsWith(typed)))
        || (Math.abs(typed.length() - known.length()) <= slips && edits(typed, known) <= slips);
  }

  /** Letters added, dropped, replaced or swapped with their neighbour. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
