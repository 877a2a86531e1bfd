package org.wayout.review.code;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.wayout.importer.input.Spelling;
import org.wayout.scenario.Name;

/** What can be checked. Rules that come first weigh more. */
public enum Rule {
  TRAVEL_DISTANCE,
  EXIT_COUNT,
  EXIT_CAPACITY,
  STAIR_CAPACITY,
  COMMON_PATH,
  DEAD_END,
  INNER_ROOM,
  EXIT_LOSS,
  EXIT_SEPARATION,
  STAIR_WIDTH,
  CORRIDOR_WIDTH,
  DOOR_WIDTH,
  DOOR_SWING,
  ACCESSIBLE_WAY_OUT;

  /** The name in files and reports, such as "dead-end". */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Such as "Dead end". */
  public String title() {
    return name().charAt(0) + key().substring(1).replace('-', ' ');
  }

  /** The rule that has this name. */
  public static Rule named(Name name) {
    List<String> keys = Stream.of(values()).map(Rule::key).toList();
    int index = keys.indexOf(Spelling.fold(name.text()).replaceAll("[ _]", "-"));
    if (index < 0) {
      throw name.error(
          "there is no rule \""
              + name.text()
              + "\"."
              + Spelling.suggest(name.text(), keys)
              + " The rules are "
              + String.join(", ", keys)
              + ".");
    }
    return values()[index];
  }
}
