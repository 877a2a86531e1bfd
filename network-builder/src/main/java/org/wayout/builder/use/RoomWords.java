package org.wayout.builder.use;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.importer.model.Use;

/** Reads a room's use from its name, by the words and rules of {@code rooms.txt}. */
final class RoomWords {
  static final String HALL = "hall";

  private static final String NO_USE = "none";
  private static final String ANY_LANGUAGE = "any";
  private static final List<String> LINES = Term.lines("rooms.txt");
  private static final List<String> PRECEDENCE =
      LINES.stream()
          .filter(line -> !line.startsWith("["))
          .map(line -> line.substring(0, line.indexOf(':')))
          .distinct()
          .toList();
  private static final List<Term> TERMS = Term.parse(LINES);
  private static final Map<Character, List<Term>> BY_INITIAL = byInitial(TERMS.stream());

  /** Those that may begin within a word. */
  private static final Map<Character, List<Term>> ENDINGS =
      byInitial(TERMS.stream().filter(Term::openStart));

  private RoomWords() {}

  private static Map<Character, List<Term>> byInitial(Stream<Term> terms) {
    return terms.collect(Collectors.groupingBy(term -> term.words().charAt(0)));
  }

  /** The key of the use that a text names, or {@link #HALL}. */
  static Optional<String> use(String text, Languages model) {
    List<List<Term>> words = words(Term.plain(text));
    Set<String> own = languagesOf(words);
    return words.stream()
        .map(readings -> choose(readings, own, model))
        .filter(term -> !term.heading().equals(NO_USE))
        .min(
            Comparator.comparing((Term term) -> !term.isPhrase())
                .thenComparingInt(term -> PRECEDENCE.indexOf(term.heading())))
        .map(Term::heading);
  }

  /** The languages shown by those words of a plain text that have one meaning. */
  static Set<String> languagesOf(String plain) {
    return languagesOf(words(plain));
  }

  private static Set<String> languagesOf(List<List<Term>> words) {
    Set<String> languages = new HashSet<>();
    for (List<Term> readings : words) {
      if (readings.stream().allMatch(term -> term.heading().equals(readings.get(0).heading()))) {
        readings.forEach(term -> languages.add(term.section()));
      }
    }
    languages.remove(ANY_LANGUAGE);
    return languages;
  }

  /**
   * The reading in the language of the name's other words, or else of the model. Where neither
   * tells, a word that may name no use empties no room, and otherwise the earlier language wins.
   */
  private static Term choose(List<Term> readings, Set<String> own, Languages model) {
    Comparator<Term> likelier =
        Comparator.comparing((Term term) -> own.contains(term.section()))
            .thenComparingInt(term -> model.namesIn(term.section()));
    Term best = readings.stream().max(likelier).orElseThrow();
    List<Term> equals = readings.stream().filter(t -> likelier.compare(t, best) == 0).toList();
    Term first = equals.get(0);
    return equals.stream()
        .filter(term -> term.heading().equals(NO_USE) && isEmptyRoom(first))
        .findFirst()
        .orElse(first);
  }

  private static boolean isEmptyRoom(Term term) {
    return !term.heading().equals(NO_USE)
        && !term.heading().equals(HALL)
        && Double.isInfinite(Use.ofKey(term.heading()).areaPerPerson());
  }

  /** The readings of each known word in a plain text, without words that lie in longer ones. */
  private static List<List<Term>> words(String text) {
    List<List<Term>> words = new ArrayList<>();
    int covered = 0;
    for (int index = 0; index < text.length(); index++) {
      List<Term> longest = new ArrayList<>();
      var terms = index == 0 || text.charAt(index - 1) == ' ' ? BY_INITIAL : ENDINGS;
      for (Term term : terms.getOrDefault(text.charAt(index), List.of())) {
        int end = index + term.words().length();
        if (end >= covered && term.isAt(text, index)) {
          if (end > covered) {
            longest.clear();
            longest.add(term);
            covered = end;
          } else if (!longest.isEmpty()) {
            longest.add(term);
          }
        }
      }
      if (!longest.isEmpty()) {
        words.add(longest);
      }
    }
    return words;
  }
}
