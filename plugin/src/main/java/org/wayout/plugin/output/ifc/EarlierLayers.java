package org.wayout.plugin.output.ifc;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.importer.step.Entity;
import org.wayout.importer.step.StepFile;

/**
 * Takes an earlier plan out of a model. It goes by names and references, so it also works after
 * another program has renumbered the file or shared its points with the model's own.
 */
final class EarlierLayers {
  /** Begins the object type of each product and group, and the name of each property set. */
  static final String PREFIX = "Wayout_";

  /** Begins the name of each presentation layer. */
  static final String LAYER_PREFIX = "Wayout ";

  /** The types that hang from a product or property set and may go with it. */
  private static final Pattern PARTS =
      Pattern.compile(
          "IFC(LOCALPLACEMENT|AXIS2PLACEMENT.D|CARTESIANPOINT.*|DIRECTION|PRODUCTDEFINITIONSHAPE|SHAPEREPRESENTATION|EXTRUDEDAREASOLID|.*PROFILEDEF.*|POLYLINE|PROPERTYSINGLEVALUE|PRESENTATIONSTYLEASSIGNMENT|SURFACESTYLE.*|COLOURRGB)");

  private final StepFile file;
  private final Set<Entity> doomed = new HashSet<>();
  private final Set<Entity> edited = new HashSet<>();

  private EarlierLayers(StepFile file) {
    this.file = file;
  }

  /** The file itself if it holds no plan. */
  static StepFile removedFrom(StepFile file) {
    EarlierLayers earlier = new EarlierLayers(file);
    earlier.named(4, PREFIX, "IFCBUILDINGELEMENTPROXY", "IFCANNOTATION", "IFCGROUP");
    earlier.named(2, PREFIX, "IFCPROPERTYSET");
    if (earlier.doomed.isEmpty()) {
      return file;
    }
    earlier.named(0, LAYER_PREFIX, "IFCPRESENTATIONLAYERASSIGNMENT");
    Set<Entity> roots = Set.copyOf(earlier.doomed);
    earlier.relations();
    roots.forEach(earlier::doomParts);
    for (Entity style : file.all("IFCSTYLEDITEM")) {
      if (earlier.doomed.contains(style.find(0))) {
        earlier.doomed.add(style);
        earlier.doomParts(style);
      }
    }
    earlier.spareShared();
    return StepFile.of(file.path(), earlier.rest());
  }

  private void named(int position, String prefix, String... types) {
    for (Entity entity : file.all(types)) {
      // Looking at the text first leaves the model's own entities unparsed, damaged or not.
      if (text(entity).contains(prefix) && entity.text(position).startsWith(prefix)) {
        doomed.add(entity);
      }
    }
  }

  private void relations() {
    for (Entity relation :
        file.all(
            "IFCRELCONTAINEDINSPATIALSTRUCTURE",
            "IFCRELDEFINESBYPROPERTIES",
            "IFCRELASSIGNSTOGROUP")) {
      if (references(relation).stream().anyMatch(doomed::contains)) {
        boolean whole =
            doomed.containsAll(relation.list(4))
                || doomed.contains(relation.find(relation.size() - 1));
        (whole ? doomed : edited).add(relation);
      }
    }
  }

  private void doomParts(Entity owner) {
    for (Entity part : references(owner)) {
      if (PARTS.matcher(part.type()).matches() && doomed.add(part)) {
        doomParts(part);
      }
    }
  }

  /** Keeps whatever the rest of the file still refers to. */
  private void spareShared() {
    Deque<Entity> needed = new ArrayDeque<>();
    Set<Long> ids = doomed.stream().map(Entity::id).collect(Collectors.toSet());
    LongConsumer spare =
        id -> {
          if (ids.contains(id)) {
            needed.add(Objects.requireNonNull(file.find(id)));
          }
        };
    int from = 0;
    for (Entity skipped : inOrder()) {
      scan(from, skipped.start(), spare);
      from = skipped.end();
    }
    scan(from, file.dataEnd(), spare);
    while (!needed.isEmpty()) {
      Entity entity = needed.remove();
      if (doomed.remove(entity)) {
        needed.addAll(references(entity));
      }
    }
  }

  private byte[] rest() {
    byte[] bytes = file.bytes();
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    int from = 0;
    for (Entity entity : inOrder()) {
      out.write(bytes, from, entity.start() - from);
      from = entity.end();
      if (edited.contains(entity)) {
        String members =
            entity.list(4).stream()
                .filter(member -> !doomed.contains(member))
                .map(member -> "#" + member.id())
                .collect(Collectors.joining(",", "(", ")"));
        String text = text(entity);
        int close = text.lastIndexOf(')', text.lastIndexOf(')') - 1);
        out.writeBytes(
            (text.substring(0, text.lastIndexOf('(')) + members + text.substring(close + 1))
                .getBytes(StandardCharsets.ISO_8859_1));
      } else {
        from += bytes[from] == '\r' ? 1 : 0;
        from += bytes[from] == '\n' ? 1 : 0;
      }
    }
    out.write(bytes, from, bytes.length - from);
    return out.toByteArray();
  }

  private List<Entity> inOrder() {
    return Stream.concat(doomed.stream(), edited.stream())
        .sorted(Comparator.comparingInt(Entity::start))
        .toList();
  }

  private List<Entity> references(Entity entity) {
    List<Entity> found = new ArrayList<>();
    scan(
        entity.start() + 1,
        entity.end(),
        id -> Optional.ofNullable(file.find(id)).ifPresent(found::add));
    return found;
  }

  /** Reports each #id that stands outside strings and comments. */
  private void scan(int from, int to, LongConsumer found) {
    byte[] bytes = file.bytes();
    boolean quoted = false;
    for (int at = from; at < to; at++) {
      if (bytes[at] == '\'') {
        quoted = !quoted;
      } else if (!quoted && bytes[at] == '/' && bytes[at + 1] == '*') {
        at += 3;
        while (at < to && !(bytes[at] == '/' && bytes[at - 1] == '*')) {
          at++;
        }
      } else if (!quoted && bytes[at] == '#') {
        long id = 0;
        while (bytes[at + 1] >= '0' && bytes[at + 1] <= '9') {
          id = id * 10 + bytes[++at] - '0';
        }
        found.accept(id);
      }
    }
  }

  private String text(Entity entity) {
    return new String(
        file.bytes(), entity.start(), entity.end() - entity.start(), StandardCharsets.ISO_8859_1);
  }
}
