package org.wayout.importer.drawing.sheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Issues;
import org.wayout.importer.options.LengthUnit;
import org.wayout.importer.options.Role;

/** Tests a drawing's unit against its doors and its size, since headers are often wrong. */
public final class UnitCheck {
  private static final String REMEDY =
      "If that is wrong, give the unit with --unit, or as unit under drawing in the scenario.";

  /** The usual door and the whole building, in drawing units; the door is 0 if there is none. */
  private final double door;

  private final boolean swings;
  private final double size;

  /** With the radius of the usual swing, or the length of the usual door that is drawn shut. */
  public UnitCheck(double door, boolean swings, double size) {
    this.door = door;
    this.swings = swings;
    this.size = size;
  }

  public UnitCheck(List<Sheet> sheets) {
    List<Stroke> doors =
        sheets.stream().flatMap(sheet -> sheet.of(Role.DOORS, Role.OPENINGS).stream()).toList();
    double[] radii =
        doors.stream()
            .flatMap(stroke -> SwingArc.in(stroke.geometry()).stream())
            .mapToDouble(SwingArc::radius)
            .sorted()
            .toArray();
    double[] lengths =
        doors.stream()
            .filter(stroke -> stroke.role() == Role.DOORS)
            .mapToDouble(stroke -> stroke.geometry().getEnvelopeInternal().getDiameter())
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    swings = radii.length > 0;
    // Handles and frames add small arcs and lines, so the upper half is the safer guide.
    door =
        swings
            ? radii[radii.length * 2 / 3]
            : lengths.length > 0 ? lengths[lengths.length * 2 / 3] : 0;
    size =
        sheets.stream()
            .map(Sheet::extent)
            .mapToDouble(box -> Math.max(box.getWidth(), box.getHeight()))
            .max()
            .orElse(0);
  }

  /** The user's unit; else the header's, if it gives a believable building; else the likeliest. */
  public LengthUnit decide(
      String file, @Nullable LengthUnit chosen, @Nullable LengthUnit header, Issues issues) {
    LengthUnit likeliest = likeliest();
    if (chosen != null) {
      if (!isBelievable(chosen)) {
        issues.warning(
            "UNIT_DOUBTFUL",
            file + " is read in " + chosen.plural() + " as asked, " + effect(chosen) + ".",
            "Check the unit: " + likeliest.plural() + " fit best.",
            null);
      }
      return chosen;
    }
    if (header != null && (isBelievable(header) || header == likeliest)) {
      return header;
    }
    return assume(file, likeliest, header, issues);
  }

  public LengthUnit likeliest() {
    return Collections.min(List.of(LengthUnit.values()), Comparator.comparingDouble(this::oddness));
  }

  /** Says that a unit is used where the header has none, or another. */
  public LengthUnit assume(
      String file, LengthUnit likeliest, @Nullable LengthUnit header, Issues issues) {
    if (likeliest == header) {
      return likeliest;
    }
    String said =
        header == null
            ? " states no unit. It is"
            : " says that it is in " + header.plural() + ", " + effect(header) + ". It is";
    issues.warning(
        header == null ? "UNIT_ASSUMED" : "UNIT_CORRECTED",
        file + said + " read in " + likeliest.plural() + ", " + effect(likeliest) + ".",
        REMEDY,
        null);
    return likeliest;
  }

  public boolean isBelievable(LengthUnit unit) {
    double width = door * unit.metres();
    double length = size * unit.metres();
    return length > 2.5
        && length < 2000
        && (door == 0 || (width > 0.55 && width < (swings ? 1.6 : 3.2)));
  }

  private double oddness(LengthUnit unit) {
    double byDoor =
        door == 0 ? 0 : 4 * Math.abs(Math.log(door * unit.metres() / (swings ? 0.9 : 1.2)));
    // With only the size to go by, metric units are the likelier.
    double imperial = unit == LengthUnit.IN || unit == LengthUnit.FT ? (door == 0 ? 1.3 : 0.1) : 0;
    return byDoor
        + imperial
        + Math.abs(Math.log(size * unit.metres() / 30))
        + (isBelievable(unit) ? 0 : 10);
  }

  private String effect(LengthUnit unit) {
    return "which makes the building "
        + Issues.figure(size * unit.metres(), 1)
        + " m long"
        + (door == 0 ? "" : " and its doors " + Issues.figure(door * unit.metres(), 2) + " m wide");
  }
}
