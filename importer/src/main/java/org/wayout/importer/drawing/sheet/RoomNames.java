package org.wayout.importer.drawing.sheet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.options.Role;

/** Picks a room's number and name from the texts that stand in it. */
public final class RoomNames {
  private static final Pattern NUMBER =
      Pattern.compile("\\p{L}{0,3}[-. ]?\\d{1,6}([-./]\\d{1,4}){0,2}\\p{L}?");
  private static final Pattern MEASURE =
      Pattern.compile(
          "(?i)\\d\\s*(['\"]|[x×]\\s*\\d|(m2|m²|qm|sq|sf|mm|cm|m|ft)(?!\\p{L}))|[=@%:±]|^[+-]\\d|^(up|dn|down)$");
  private static final Pattern TYPE_TAG = Pattern.compile("[DWV]-?\\d{1,2}");
  private static final Pattern WORD = Pattern.compile("\\p{L}\\.?\\p{L}|\\p{IsHan}");
  private static final Pattern OPEN_AIR =
      Pattern.compile(
          "(?iu)(?<!\\p{L})(\\p{L}*yard|patio|garden|lawn|forecourt|driveway|street|road|(innen|schul)?hof|garten|cour|jard[ií][nm]|huerta|calle|tuin|cortile|giardino|quintal|двор)(?!\\p{L})|庭院|内院|花园|室外");
  private static final Pattern BALCONY =
      Pattern.compile("(?iu)bal[ck][oó][nc]|loggia|балкон|лоджия|阳台|陽台");
  private static final Set<Role> MAY_NAME =
      Set.of(Role.ROOMS, Role.NAMES, Role.USES, Role.OTHER, Role.WALLS);
  private static final int LONGEST = 40;

  private final PlanIndex<Label> labels;

  /** Either may be empty. */
  public record Name(String number, String words) {
    public boolean isEmpty() {
      return number.isEmpty() && words.isEmpty();
    }
  }

  public RoomNames(List<Label> all) {
    List<Label> usable = new ArrayList<>();
    for (Label label : all) {
      List<String> lines =
          label.text().lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
      boolean note =
          lines.size() > 4
              || lines.stream()
                  .anyMatch(line -> line.length() > LONGEST || line.split("\\s+").length > 5);

      for (int i = 0; i < lines.size() && mayName(label) && !note; i++) {
        if (!MEASURE.matcher(lines.get(i)).find()) {
          // The lines of one text stay at its place, in their order.
          usable.add(
              new Label(
                  label.role(),
                  lines.get(i),
                  new Coordinate(label.at().x, label.at().y - i * 1e-3),
                  label.height()));
        }
      }
    }
    // The types of doors and windows are tagged again and again, and no two rooms share a number.
    Map<String, Long> times =
        usable.stream().collect(Collectors.groupingBy(Label::text, Collectors.counting()));
    usable.removeIf(
        label ->
            TYPE_TAG.matcher(label.text()).matches() && times.getOrDefault(label.text(), 0L) > 1);
    labels = new PlanIndex<>(usable, label -> new Envelope(label.at()));
  }

  /** Text on a rooms' layer wins, then the tallest, then that nearest the middle. */
  public Name of(Geometry room) {
    List<Label> inside = new ArrayList<>(labels.near(room, 0));
    inside.removeIf(label -> !SimplePointInAreaLocator.isContained(label.at(), room));
    Coordinate middle = room.getCentroid().getCoordinate();
    inside.sort(
        Comparator.comparing(
                (Label label) -> label.role() == Role.OTHER || label.role() == Role.WALLS)
            .thenComparingLong(label -> -Math.round(label.height() * 200))
            .thenComparingDouble(label -> label.at().distance(middle)));
    Optional<Label> title = inside.stream().filter(RoomNames::isWords).findFirst();
    String words =
        title
            .map(
                first ->
                    inside.stream()
                        .filter(
                            label ->
                                isWords(label)
                                    && Math.abs(label.height() - first.height())
                                        <= 0.02 * first.height()
                                    && isNear(label, first, 2))
                        .sorted(Comparator.comparingDouble(label -> -label.at().y))
                        .map(Label::text)
                        .distinct()
                        .collect(Collectors.joining(" ")))
            .orElse("");
    String number =
        inside.stream()
            .filter(label -> NUMBER.matcher(label.text()).matches())
            .filter(
                label ->
                    title.isEmpty()
                        || label.role() != Role.OTHER
                        || (label.height() > 0.75 * title.get().height()
                            && isNear(label, title.get(), 3.5)))
            .map(Label::text)
            .findFirst()
            .orElse("");
    return new Name(number, words);
  }

  public static boolean mayName(Label label) {
    return MAY_NAME.contains(label.role());
  }

  /** Whether a name is that of a yard, garden or street. */
  public static boolean isOpenAir(String words) {
    return words.length() < LONGEST && OPEN_AIR.matcher(words).find();
  }

  public static boolean isBalcony(String words) {
    return words.length() < LONGEST && BALCONY.matcher(words).find();
  }

  public static boolean isWords(Label label) {
    return WORD.matcher(label.text()).find() && !NUMBER.matcher(label.text()).matches();
  }

  private static boolean isNear(Label a, Label b, double lines) {
    return Math.abs(a.at().y - b.at().y) <= lines * b.height()
        && Math.abs(a.at().x - b.at().x) <= 6 * b.height();
  }
}
