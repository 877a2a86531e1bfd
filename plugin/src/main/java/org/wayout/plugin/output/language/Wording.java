package org.wayout.plugin.output.language;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Resources;
import org.wayout.importer.input.Spelling;
import org.wayout.scenario.WallSection;

/**
 * The phrases of one language, by key. Each language is a properties file beside this class, and a
 * phrase names what is filled into it in braces.
 */
public final class Wording {
  public static final List<String> LANGUAGES = List.of("en", "de", "fr", "es", "nl");
  public static final Wording ENGLISH = of("en");

  private static final Pattern BLANK = Pattern.compile("\\{([a-z]+)}");

  /** A name that wayout makes up for what the model leaves nameless. */
  private static final Pattern MADE_UP =
      Pattern.compile(
          "(Exit|Door|Opening|Stair|Ramp|Escalator|Room|Storey|Level|New (?:exit|door|stair))("
              + " -?\\d[\\d.]*)|Unnamed room");

  private final String language;
  private final Map<String, String> phrases;

  private Wording(String language, Map<String, String> phrases) {
    this.language = language;
    this.phrases = Map.copyOf(phrases);
  }

  /**
   * The phrases for a code such as "de", "DE" or "de-CH".
   *
   * @throws InputException if there are none
   */
  public static Wording of(String code) {
    String language = Spelling.fold(code).replaceFirst("[-_].*", "");
    if (!LANGUAGES.contains(language)) {
      throw new InputException(
          "--language: there is no language \""
              + code
              + "\". Choose from "
              + String.join(", ", LANGUAGES)
              + ", or give your own words in the scenario, under `sheets: {words: ...}`.");
    }
    Properties file = new Properties();
    try {
      file.load(new StringReader(Resources.text(Wording.class, language + ".properties")));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Wording(
        language,
        file.stringPropertyNames().stream()
            .collect(Collectors.toMap(key -> key, file::getProperty)));
  }

  /**
   * With the user's own phrases in place of these.
   *
   * @throws InputException if a key is unknown, or a phrase has other blanks than the one that it
   *     replaces
   */
  public Wording with(List<WallSection.Phrase> own) {
    Map<String, String> all = new HashMap<>(phrases);
    for (WallSection.Phrase phrase : own) {
      String key = Spelling.fold(phrase.key().text());
      String standard = phrases.get(key);
      if (standard == null) {
        throw phrase
            .key()
            .error("the sheets have no phrase \"" + key + "\"." + Spelling.suggest(key, keys()));
      }
      if (!blanks(standard).equals(blanks(phrase.text()))) {
        throw phrase
            .key()
            .error("`" + key + "` needs the same words in braces as \"" + standard + "\".");
      }
      all.put(key, phrase.text());
    }
    return new Wording(language, all);
  }

  /** Its code in ISO 639. */
  public String language() {
    return language;
  }

  public String say(String key) {
    return Objects.requireNonNull(phrases.get(key), key);
  }

  /** The phrase with its blanks filled. */
  public String say(String key, Map<String, ?> values) {
    return BLANK
        .matcher(say(key))
        .replaceAll(
            blank ->
                Matcher.quoteReplacement(
                    Objects.requireNonNull(values.get(blank.group(1)), key).toString()));
  }

  /** A name of the model's as it is, and one such as "Exit 2" in this language. */
  public String name(String name) {
    Matcher madeUp = MADE_UP.matcher(name);
    if (!madeUp.matches()) {
      return name;
    }
    return madeUp.group(1) == null
        ? say("name-unnamed-room")
        : say("name-" + madeUp.group(1).toLowerCase(Locale.ROOT).replace(' ', '-'))
            + madeUp.group(2);
  }

  /** The sentence on those who have no way out. */
  public String trapped(int people) {
    return people == 1 ? say("trapped-one") : say("trapped-many", Map.of("people", people));
  }

  Set<String> keys() {
    return new TreeSet<>(phrases.keySet());
  }

  static Set<String> blanks(String phrase) {
    return BLANK.matcher(phrase).results().map(blank -> blank.group(1)).collect(Collectors.toSet());
  }
}
