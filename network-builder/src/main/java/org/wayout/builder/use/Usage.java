package org.wayout.builder.use;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;

/**
 * A space's use and what it was guessed from.
 *
 * @param basis such as {@code the name "Büro"}
 * @param byShape whether its shape or place decided the use
 */
public record Usage(Use use, String basis, boolean byShape) {
  /** The property in which a mend gives the key of a use. */
  public static final String STATED = "wayoutuse";

  private static final List<String> PROPERTIES =
      List.of(
          "OccupancyType",
          "SpaceUsage",
          "Usage",
          "Function",
          "Category",
          "Category Description",
          "OmniClass Table 13 Category",
          "Nutzung",
          "Raumnutzung",
          "Nutzungsart");

  public Usage(Use use, String basis) {
    this(use, basis, false);
  }

  /** A use that only a shape or place suggests. */
  public static Usage guessed(Use use, String basis) {
    return new Usage(use, basis, true);
  }

  /** The use of a space whose neighbours' names are not known. */
  public static Usage of(Space space) {
    return of(space, Languages.UNKNOWN);
  }

  /**
   * Finds a use from a space's stated type, its names, and then its other properties and
   * classification.
   */
  public static Usage of(Space space, Languages languages) {
    Optional<Use> stated = space.properties().text(STATED).flatMap(Use::named);
    if (stated.isPresent()) {
      return new Usage(stated.get(), "a mend");
    }
    Map<String, String> sources = new LinkedHashMap<>();
    space.properties().text(PROPERTIES.get(0)).ifPresent(text -> sources.put(text, "the property"));
    sources.putIfAbsent(space.longName(), "the name");
    sources.putIfAbsent(space.name(), "the name");
    PROPERTIES.forEach(
        name ->
            space
                .properties()
                .text(name)
                .ifPresent(text -> sources.putIfAbsent(text, "the property")));
    space.descriptions().forEach(text -> sources.putIfAbsent(text, "the classification"));
    for (var source : sources.entrySet()) {
      Optional<String> key = RoomWords.use(source.getKey(), languages);
      if (key.isPresent()) {
        Use use = byKey(key.get(), space);
        boolean bySize = use == Use.ASSEMBLY && key.get().equals(RoomWords.HALL);
        return new Usage(
            use,
            source.getValue() + " \"" + source.getKey() + "\"" + (bySize ? " and its size" : ""),
            bySize);
      }
    }
    return new Usage(Use.UNKNOWN, "no word that wayout knows");
  }

  /** Whether nothing states the use or plainly names it: it is unknown, or rests on a shape. */
  public boolean isGuessed() {
    return use == Use.UNKNOWN || byShape;
  }

  /** A "hall" is a corridor unless it is large and wide. */
  private static Use byKey(String key, Space space) {
    if (key.equals(RoomWords.HALL)) {
      return space.outline().getArea() >= 100 && Planar.meanWidth(space.outline()) >= 4.5
          ? Use.ASSEMBLY
          : Use.CORRIDOR;
    }
    return Use.ofKey(key);
  }
}
