package org.wayout.builder.mend;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.use.OccupantLoad;
import org.wayout.builder.use.Usage;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;
import org.wayout.scenario.Mend;

/** Names rooms, and says where there is no floor. */
final class RoomMends {
  /** Such as "1.04". It stays beside a new name, since lists of people go by it. */
  private static final Pattern NUMBER = Pattern.compile("\\S*\\d\\S*");

  private final MendSite site;
  private final MendedDraft draft;

  RoomMends(MendSite site) {
    this.site = site;
    draft = site.draft;
  }

  String name() {
    Mend mend = site.mend;
    boolean outlined = mend.form() == Mend.Form.OUTLINE;
    if (outlined && site.isTraced()) {
      return new TracedOutline(site).draw(outline -> describe(carve(outline)));
    }
    return describe(outlined ? carve(site.shape) : roomAtPoint());
  }

  /** Gives a room the name, use and people that the mend states, and leaves it the rest. */
  private String describe(Space old) {
    Mend mend = site.mend;
    String name = mend.name();
    Space named =
        name == null
            ? old
            : Spaces.named(
                old, old.id(), NUMBER.matcher(old.name()).matches() ? old.name() : name, name);
    Use use =
        mend.use() != null ? mend.use() : name == null ? draft.use(old) : useByName(old, name);
    Integer people = mend.people();
    if (people != null && people > 0 && !use.isPassable()) {
      throw site.error(
          MendSite.quoted(named.label())
              + " is a "
              + use.key()
              + ", where nobody can be. Give it another `use:`, or no `people:`.");
    }
    // A count alone leaves a guessed use a guess.
    Space room = name == null && mend.use() == null ? old : Spaces.used(named, use);
    draft.replace(people == null ? room : Spaces.with(room, OccupantLoad.STATED, (double) people));
    site.answer("ROOM_NOT_CLOSED", room.outline(), site.z);
    site.answer("YARD_GUESSED", room.outline(), site.z);
    return String.format(
        Locale.ROOT,
        "%s (%.1f m²) is %sused as %s%s",
        MendSite.quoted(old.label()),
        old.outline().getArea(),
        name == null ? "" : MendSite.quoted(name) + ", ",
        use.key(),
        people == null ? "" : ", for " + people + (people == 1 ? " person" : " people"));
  }

  String addVoid() {
    Space room;
    if (site.mend.form() == Mend.Form.OUTLINE) {
      Geometry floor =
          Planar.common(
              site.shape,
              Planar.union(
                  Stream.concat(
                          rooms().stream().map(Space::outline), draft.slabsAt(site.z).stream())
                      .toList()));
      if (floor.getArea() < 0.01) {
        throw noRoom("");
      }
      Space hole = carve(floor);
      room = Spaces.named(hole, hole.id(), hole.name().replace("room", "void"), "");
    } else {
      room = roomAtPoint();
    }
    draft.replace(Spaces.used(room, Use.VOID));
    return String.format(
        Locale.ROOT,
        "%s (%.1f m²) is a void, with no floor and no people",
        MendSite.quoted(room.label()),
        room.outline().getArea());
  }

  /** Makes floor of a void, shaft or sealed enclosure, or of a hole in the slab. */
  String removeVoid() {
    List<Space> voids =
        rooms().stream()
            .filter(room -> Spaces.isSealed(room) || !draft.use(room).isPassable())
            .toList();
    Geometry slabs = Planar.union(draft.slabsAt(site.z));
    List<Polygon> holes =
        Planar.polygons(
            Planar.widerThan(Planar.less(Planar.filled(slabs), List.of(slabs)), Door.LEAST_WIDTH));
    Optional<Space> marked = site.nearest(voids, Space::outline, 0);
    Optional<Polygon> hole = site.nearest(holes, one -> one, 0);
    hole.ifPresent(site::pave);
    Space room;
    if (marked.isPresent()) {
      room = Spaces.used(marked.get(), Use.UNKNOWN);
      draft.replace(room);
      site.pave(room.outline());
    } else {
      room =
          covering()
              .filter(one -> hole.isPresent())
              .or(this::newRoomAtPoint)
              .orElseThrow(
                  () ->
                      site.missed(
                          "void",
                          Stream.concat(voids.stream().map(Space::outline), holes.stream())
                              .toList(),
                          one -> one,
                          one -> "",
                          ""));
    }
    return "the void is floor of " + MendSite.quoted(room.label());
  }

  /** A name that tells nothing leaves a room's use as it was, but ends that of a void or a yard. */
  private Use useByName(Space old, String name) {
    Use byName =
        draft.use(
            new Space(
                old.id(),
                name,
                "",
                old.storeyId(),
                old.outline(),
                old.floorZ(),
                old.height(),
                List.of(),
                PropertySets.NONE));
    Use before = draft.use(old);
    return byName == Use.UNKNOWN
            && before.isPassable()
            && before != Use.OUTDOOR
            && before != Use.ROOF
        ? before
        : byName;
  }

  private List<Space> rooms() {
    return draft.roomsAt(site.z);
  }

  private Optional<Space> covering() {
    return rooms().stream()
        .filter(room -> Planar.covers(room.outline(), site.at()))
        .min(Comparator.comparingDouble(room -> room.outline().getArea()));
  }

  private Optional<Space> newRoomAtPoint() {
    return site.nearest(new Interior(site).freeFloor(), one -> one, 0).map(site::addRoom);
  }

  private Space roomAtPoint() {
    return covering()
        .or(this::newRoomAtPoint)
        .orElseThrow(
            () ->
                noRoom(
                    "If its walls are open, close them in an earlier mend, or give its"
                        + " `outline:`."));
  }

  private InputException noRoom(String advice) {
    return site.missed("room", rooms(), Space::outline, Space::label, advice);
  }

  /** A new room, whose floor the others lose. They keep the people stated for them. */
  private Space carve(Geometry outline) {
    if (!site.isTraced()
        && site.nearest(rooms(), Space::outline, 2 * MendSite.REACH).isEmpty()
        && site.nearest(draft.section(site.z).solids(), one -> one, MendSite.REACH).isEmpty()) {
      throw noRoom("");
    }
    for (Space room : rooms()) {
      if (Planar.common(room.outline(), outline).getArea() > 0.01) {
        Geometry rest =
            Planar.widerThan(
                Planar.less(room.outline(), List.of(outline)), Door.LEAST_WIDTH - 0.01);
        if (!rest.isEmpty()) {
          draft.replace(Spaces.outlined(room, rest));
        } else if (OccupantLoad.of(room, Usage.of(room), Use::areaPerPerson).source()
            == OccupantLoad.Source.ESTIMATE) {
          draft.remove(room.id());
        } else {
          throw site.error(
              "the outline covers all of "
                  + MendSite.quoted(room.label())
                  + ", whose people are stated. Mend that room by a point, with `at:`.");
        }
      }
    }
    return site.addRoom(outline);
  }
}
