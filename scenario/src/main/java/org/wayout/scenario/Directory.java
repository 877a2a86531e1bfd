package org.wayout.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.importer.input.Spelling;

/**
 * Finds elements by GlobalId, name or long name. An exact spelling wins over one in another letter
 * case.
 */
public final class Directory {
  private final List<Entry> entries;
  private final Map<String, List<Entry>> byFoldedName = new HashMap<>();

  public Directory(List<Entry> entries) {
    this.entries = List.copyOf(entries);
    for (Entry entry : entries) {
      Stream.concat(Stream.of(entry.id()), entry.names().stream())
          .map(Spelling::fold)
          .filter(name -> !name.isEmpty())
          .distinct()
          .forEach(name -> byFoldedName.computeIfAbsent(name, key -> new ArrayList<>()).add(entry));
    }
  }

  /** What can be named. */
  public enum Kind {
    STOREY,
    SPACE,
    DOOR,
    STAIR
  }

  /** An element with the names that it answers to. */
  public record Entry(String id, Kind kind, List<String> names) {}

  /** The ids of all elements of some kinds that have a name; never none. */
  public List<String> all(Name name, Kind... kinds) {
    List<Kind> wanted = List.of(kinds);
    List<Entry> named = byFoldedName.getOrDefault(Spelling.fold(name.text()), List.of());
    List<Entry> found = named.stream().filter(entry -> wanted.contains(entry.kind())).toList();
    if (found.isEmpty()) {
      String what = wanted.stream().map(Directory::word).collect(Collectors.joining(" or "));
      String other = named.isEmpty() ? "" : " (that is a " + word(named.get(0).kind()) + ")";
      List<String> known =
          entries.stream()
              .filter(entry -> wanted.contains(entry.kind()))
              .flatMap(entry -> entry.names().stream())
              .toList();
      throw name.error(
          "no "
              + what
              + " is called \""
              + name.text()
              + "\""
              + other
              + "."
              + Spelling.suggest(name.text(), known)
              + " `wayout inspect` lists the names.");
    }
    List<Entry> exact =
        found.stream()
            .filter(entry -> entry.id().equals(name.text()) || entry.names().contains(name.text()))
            .toList();
    return (exact.isEmpty() ? found : exact).stream().map(Entry::id).toList();
  }

  /** The id of the one element that has a name. */
  public String one(Name name, Kind... kinds) {
    List<String> ids = all(name, kinds);
    if (ids.size() > 1) {
      String some =
          entries.stream()
              .filter(entry -> ids.contains(entry.id()))
              .limit(4)
              .map(entry -> entry.id() + " (" + entry.names().get(0) + ")")
              .collect(Collectors.joining(", "));
      throw name.error(
          "\""
              + name.text()
              + "\" is ambiguous: it names "
              + ids.size()
              + " elements, such as "
              + some
              + ". Use the id, or a name that only one has.");
    }
    return ids.get(0);
  }

  /** With those of some entries whose ids are new. */
  public Directory and(List<Entry> more) {
    Set<String> ids = entries.stream().map(Entry::id).collect(Collectors.toSet());
    List<Entry> fresh = more.stream().filter(entry -> !ids.contains(entry.id())).toList();
    return fresh.isEmpty()
        ? this
        : new Directory(Stream.concat(entries.stream(), fresh.stream()).toList());
  }

  /** Whether a name belongs to this element and to no other. */
  public boolean identifies(String name, String id) {
    return byFoldedName.getOrDefault(Spelling.fold(name), List.of()).stream()
        .map(Entry::id)
        .toList()
        .equals(List.of(id));
  }

  private static String word(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }
}
