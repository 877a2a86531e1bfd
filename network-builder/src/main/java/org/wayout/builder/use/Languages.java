package org.wayout.builder.use;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wayout.importer.model.Space;

/** How many of a model's room names are in each language. */
public final class Languages {
  static final Languages UNKNOWN = new Languages(Map.of());

  private final Map<String, Integer> names;

  private Languages(Map<String, Integer> names) {
    this.names = names;
  }

  public static Languages of(List<Space> spaces) {
    Map<String, Integer> names = new HashMap<>();
    spaces.stream()
        .flatMap(space -> Stream.of(space.name(), space.longName()))
        .map(Term::plain)
        .distinct()
        .flatMap(name -> RoomWords.languagesOf(name).stream())
        .forEach(language -> names.merge(language, 1, Integer::sum));
    return new Languages(names);
  }

  int namesIn(String language) {
    return names.getOrDefault(language, 0);
  }
}
