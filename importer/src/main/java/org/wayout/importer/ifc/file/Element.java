package org.wayout.importer.ifc.file;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.step.Entity;
import org.wayout.importer.step.EntityException;

/** A product in one of the building's files, with an id that no other element has. */
public record Element(IfcFile source, Entity entity, String id) {
  public static String globalId(Entity entity) {
    try {
      return entity.text(0).isBlank() ? "#" + entity.id() : entity.text(0);
    } catch (EntityException damaged) {
      return "#" + entity.id();
    }
  }

  /** Its kind and name, for a message. */
  static String label(Entity entity) {
    String kind =
        entity
            .type()
            .replaceAll("^IFC|STANDARDCASE$|ELEMENTEDCASE$|ELEMENT$", "")
            .toLowerCase(Locale.ROOT);
    try {
      return entity.text(2).isBlank()
          ? kind + " " + globalId(entity)
          : kind + " \"" + entity.text(2) + "\"";
    } catch (EntityException damaged) {
      return kind + " #" + entity.id();
    }
  }

  public String name() {
    return entity.text(2).strip();
  }

  public String label() {
    return label(entity);
  }

  public Relations relations() {
    return source.relations();
  }

  public PropertySets properties() {
    return source.properties(entity);
  }

  /** Words about what it is: object type, type name, predefined type and classifications. */
  public List<String> descriptions(String... predefinedTypes) {
    Set<String> words = new LinkedHashSet<>(List.of(entity.text(4)));
    Collections.addAll(words, predefinedTypes);
    words.addAll(source.guarded(this::inheritedWords, List.of()));
    words.removeIf(
        word -> word.isBlank() || word.equals("NOTDEFINED") || word.equals("USERDEFINED"));
    return List.copyOf(words);
  }

  private List<String> inheritedWords() {
    List<String> words = new ArrayList<>();
    Entity type = relations().type(entity);
    if (type != null) {
      Collections.addAll(words, type.text(2), type.symbol(9));
    }
    for (Entity reference : relations().classifications(entity)) {
      if (reference.is("IFCCLASSIFICATIONREFERENCE")) {
        Collections.addAll(words, reference.text(2), reference.text(1));
      }
    }
    return words;
  }
}
