package org.wayout.importer.ifc.file;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.wayout.importer.model.Point3;
import org.wayout.importer.step.Entity;

/** What a proxy may stand for. Programs export so whatever was not drawn with the tool for it. */
public enum Proxies {
  WALL("walls?|partition|(trenn|innen|aussen|außen)?wand|mur|cloison|muur|muro|pared|стена"),
  DOOR("doors?|.*t(ü|ue)r|porte|.*deur|puerta|porta|dörr|dør|ovi|дверь"),
  STAIR(
      "stairs?|stair(case|way)|(?!roll|fahr).*treppe|treppenlauf|escalier|trap|trapp[ae]?|escalera|escada|лестница");

  public static final String PROXY = "IFCBUILDINGELEMENTPROXY";
  private static final Pattern BREAKS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

  /** Things at a wall, door or stair, and stairs that move. */
  private static final Pattern FITTING =
      Pattern.compile(
          "mounted|hung|cabinet|cupboard|shelf|unit|light|sign|handle|railing|handrail|lift|opening|void|provision|clearance|mécanique|mecánica");

  private final Pattern word;

  Proxies(String words) {
    word = Pattern.compile(words);
  }

  /** Those that are named as this kind. A steel stair may be an assembly of plates and members. */
  public List<Element> in(Model model) {
    String[] types =
        this == STAIR ? new String[] {PROXY, "IFCELEMENTASSEMBLY"} : new String[] {PROXY};
    return model.all(
        (source, entity) ->
            source.relations().whole(entity) == null && source.guarded(() -> names(entity), false),
        types);
  }

  /** What wayout wrote into a model is named after rooms, doors and stairs, and is none of them. */
  public boolean names(Entity entity) {
    if (entity.text(4).startsWith(PropertyReader.OWN_PREFIX)) {
      return false;
    }
    List<String> words =
        BREAKS
            .splitAsStream(entity.text(2) + " " + entity.text(4))
            .map(part -> part.toLowerCase(Locale.ROOT))
            .toList();
    return words.stream().anyMatch(word.asMatchPredicate())
        && words.stream().noneMatch(FITTING.asMatchPredicate());
  }

  public void report(Model model, Element element, Point3 at) {
    String kind = name().toLowerCase(Locale.ROOT);
    model
        .issues()
        .note(
            "PROXY_READ",
            "\""
                + element.name()
                + "\" is not exported as a "
                + kind
                + ", but is taken as one by its name and shape.",
            "Export it as what it is.",
            at,
            element.id());
  }
}
