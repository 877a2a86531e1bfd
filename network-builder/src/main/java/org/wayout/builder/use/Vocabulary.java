package org.wayout.builder.use;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The words by which models name uses, storeys and special doors, read from {@code words.txt}. */
public final class Vocabulary {
  private static final Pattern MARKS = Pattern.compile("\\p{M}+");
  private static final Pattern BREAKS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");
  private static final List<Term> TERMS = load();

  private Vocabulary() {}

  /**
   * The first heading with a prefix whose words occur in a text, without the prefix. Phrases win
   * over single words.
   */
  public static Optional<String> find(String prefix, String text) {
    String words = " " + plain(text) + " ";
    for (Term term : TERMS) {
      if (term.heading().startsWith(prefix) && words.contains(term.needle())) {
        return Optional.of(term.heading().substring(prefix.length()));
      }
    }
    return Optional.empty();
  }

  /** Whether a text has one of the words under a heading. */
  public static boolean says(String heading, String text) {
    return find(heading, text).isPresent();
  }

  /** Lower-case words without accents. An umlaut and its spelling with e come out the same. */
  private static String plain(String text) {
    String bare = MARKS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD)).replaceAll("");
    return BREAKS
        .matcher(bare)
        .replaceAll(" ")
        .strip()
        .toLowerCase(Locale.ROOT)
        .replace("ß", "ss")
        .replace("ae", "a")
        .replace("oe", "o")
        .replace("ue", "u");
  }

  private static List<Term> load() {
    List<Term> terms = new ArrayList<>();
    try (InputStream in =
        Objects.requireNonNull(Vocabulary.class.getResourceAsStream("words.txt"))) {
      for (String line : new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList()) {
        int colon = line.indexOf(':');
        if (colon > 0 && !line.startsWith("#")) {
          Stream.of(line.substring(colon + 1).split(","))
              .map(String::strip)
              .forEach(
                  word ->
                      terms.add(
                          new Term(
                              line.substring(0, colon),
                              (word.startsWith("*") ? "" : " ")
                                  + plain(word)
                                  + (word.endsWith("*") ? "" : " "))));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    terms.sort(Comparator.comparing(term -> !term.needle().strip().contains(" ")));
    return List.copyOf(terms);
  }

  private record Term(String heading, String needle) {}
}
