package org.wayout.importer.ifc.doors;

import java.util.Optional;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Issues;

/**
 * What a door leaves for people to pass, once its kind and its fixed panels are allowed for.
 *
 * @param whole the clear width if all of it opened
 */
record DoorPassage(Door.Type type, DoorDetails.ClearWidth clear, double whole) {
  /** The IBC asks the folded wings of a revolving door to leave 36 in, and promises no more. */
  private static final double WIDEST_REVOLVING = 0.9;

  /** People pass one at a time. At this width the plan sends 23 a minute through. */
  private static final double WIDEST_TURNSTILE = 0.6;

  private static final double NARROWEST = 0.5;

  /** The IBC's least clear width of a turnstile, 16.5 in. */
  private static final double NARROWEST_TURNSTILE = 0.42;

  static DoorPassage of(DoorDetails details, Door.Type type, double measured) {
    DoorDetails.ClearWidth clear = details.clearWidth(measured);
    double whole = clear.metres();
    double metres = whole;
    Door.WidthSource source = clear.source();
    if (type == Door.Type.REVOLVING) {
      metres = Math.min(whole, Math.max(NARROWEST, Math.min(whole / 2, WIDEST_REVOLVING)));
    } else if (type == Door.Type.TURNSTILE) {
      // It has no frame to allow for.
      double lane = source == Door.WidthSource.STATED ? whole : measured;
      metres =
          lane < NARROWEST_TURNSTILE ? lane : Math.max(NARROWEST, Math.min(lane, WIDEST_TURNSTILE));
    } else {
      double framed = details.betweenLinings(measured).metres();
      Optional<Panels.Opening> opening = details.panels().flatMap(panels -> panels.opening(framed));
      // A stated clear width is that of the leaves, unless it is plainly the whole frame's.
      boolean ofLeaves = source == Door.WidthSource.STATED && whole < 0.9 * framed;
      if (opening.isPresent() && !ofLeaves) {
        metres = Math.min(whole, opening.get().metres());
        source =
            opening.get().stated()
                ? details.betweenLinings(measured).source()
                : Door.WidthSource.ALLOWANCE;
      }
      return new DoorPassage(
          type, new DoorDetails.ClearWidth(Polygons.snap(metres), source), whole);
    }
    return new DoorPassage(
        type,
        new DoorDetails.ClearWidth(
            Polygons.snap(metres), metres == whole ? source : Door.WidthSource.ALLOWANCE),
        whole);
  }

  /** Says why the door counts for less than it looks, or for more. */
  void report(Door door, Issues issues) {
    String name = "\"" + (door.name().isBlank() ? door.id() : door.name()) + "\"";
    String counted = Issues.figure(clear.metres(), 2) + " m";
    String otherwise = " give its clear width under `widths` in a scenario.";
    if (type == Door.Type.REVOLVING) {
      issues.warning(
          "REVOLVING_DOOR",
          name
              + " is a revolving door. It counts as "
              + counted
              + " wide, as if its wings fold away in an emergency.",
          "If they do not, list it under `closed` in a scenario. If they leave more," + otherwise,
          door.centre(),
          door.id());
    } else if (type == Door.Type.TURNSTILE) {
      issues.warning(
          "TURNSTILE",
          name
              + " is a turnstile. It counts as one lane of "
              + counted
              + ", as if it turns freely in an emergency.",
          "If it does not, list it under `closed` in a scenario. If it opens wider," + otherwise,
          door.centre(),
          door.id());
    } else if (clear.metres() < whole - 0.005) {
      issues.warning(
          "FIXED_PANEL",
          clear.metres() == 0
              ? name + " is a fixed panel with no leaf that opens, so it is no way out."
              : name
                  + " has a fixed panel, so only "
                  + counted
                  + " of its "
                  + Issues.figure(whole, 2)
                  + " m is taken to open.",
          "If that is wrong," + otherwise,
          door.centre(),
          door.id());
    }
    if (type == Door.Type.GATE) {
      issues.note(
          "GATE",
          name + " is a low gate with nothing above it, and is taken as a way through.",
          "If it is locked, list it under `closed` in a scenario.",
          door.centre(),
          door.id());
    }
  }
}
