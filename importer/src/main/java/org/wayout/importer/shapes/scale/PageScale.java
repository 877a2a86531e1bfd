package org.wayout.importer.shapes.scale;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.drawing.sheet.UnitCheck;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Issues;
import org.wayout.importer.options.ImportOptions;
import org.wayout.importer.options.LengthUnit;
import org.wayout.importer.options.Role;
import org.wayout.importer.options.Ruler;
import org.wayout.importer.page.Page;
import org.wayout.importer.shapes.pieces.PieceIndex;

/** Decides the metres in a unit of a page, and says what that rests on. */
public final class PageScale {

  private static final double USUAL_RATIO = 100;
  private static final String MEASURE =
      "Measure a known length in the scenario: scale: {from: [x, y], to: [x, y], length: 5 m}.";

  private final Page page;
  private final PieceIndex ink;
  private final String name;
  private final Issues issues;
  private final double swing;
  private final Gauge gauge;
  private final double size;
  private final UnitCheck units;

  /** Takes the page's ink in its own unit. */
  public PageScale(Page page, PieceIndex ink, String name, Issues issues) {
    this.page = page;
    this.ink = ink;
    this.name = name;
    this.issues = issues;
    size = size(ink);
    gauge = Gauge.of(ink, size);
    swing = gauge.kind() == Gauge.Kind.SWINGS ? gauge.door() : 0;
    units = new UnitCheck(swing > 0 ? swing : shutDoor(ink), swing > 0, size);
  }

  /** The scale of the page before is kept where an estimate comes near it; 0 if there is none. */
  public double decide(ImportOptions options, double before) {
    Ruler ruler = options.ruler();
    if (ruler != null) {
      if (swing > 0 && !fits(ruler.metresPerUnit(), 0.5, 1.6)) {
        issues.warning(
            "UNIT_DOUBTFUL",
            name + " is scaled as the scenario asks" + effect(ruler.metresPerUnit()) + ".",
            "Check the two points, which are in the drawing's own coordinates, and the length.",
            null);
      }
      return rest(ruler.metresPerUnit(), "the two points in the scenario");
    }
    if (options.unit() != null) {
      if (page.isPaper()) {
        throw new InputException(
            page.file() + ": a PDF has a scale, and no unit. Leave the unit out. " + MEASURE);
      }
      return rest(
          units.decide(name, options.unit(), page.unit(), issues).metres(), "the unit asked for");
    }
    Optional<WrittenScale.Evidence> written =
        new WrittenScale(page, ink, scale -> fits(scale, 0.55, 1.3)).find();
    if (page.isPaper()) {
      return written.map(this::onPaper).orElseGet(() -> estimate(before));
    }
    return byUnit(written);
  }

  private double onPaper(WrittenScale.Evidence written) {
    // A sheet printed one size smaller still bears its note, and its doors are too narrow.
    if (!written.measured() && !(gauge.isClose() && fits(written.metresPerUnit(), 0.69, 1.08))) {
      return doubt(
          written.metresPerUnit(),
          written.basis() + " alone, which is wrong if the sheet was resized");
    }
    return rest(written.metresPerUnit(), written.basis());
  }

  private double byUnit(Optional<WrittenScale.Evidence> written) {
    LengthUnit header = page.unit();
    boolean headerFits =
        header != null
            && units.isBelievable(header)
            && (swing > 0 || fits(header.metres(), 0.3, 2.5));
    Optional<LengthUnit> measured =
        written.flatMap(
            evidence ->
                Stream.of(LengthUnit.values())
                    .filter(unit -> Math.abs(evidence.metresPerUnit() / unit.metres() - 1) < 0.03)
                    .findFirst());
    if (written.isPresent() && gauge.isClose() && measured.isEmpty()) {
      return rest(written.get().metresPerUnit(), written.get().basis());
    }
    if (header != null && headerFits) {
      return measured.equals(Optional.of(header)) || fits(header.metres(), 0.58, 1.2)
          ? rest(header.metres(), "its header")
          : doubt(header.metres(), "its header alone");
    }
    Optional<LengthUnit> fitting =
        gauge.isClose()
            ? measured.or(
                () ->
                    Stream.of(LengthUnit.values())
                        .filter(unit -> fits(unit.metres(), 0.58, 1.15))
                        .findFirst())
            : measured.or(() -> Optional.of(likeliest()));
    if (fitting.isEmpty()) {
      return estimate(0);
    }
    LengthUnit unit = units.assume(name, fitting.get(), header, issues);
    if (measured.equals(fitting)) {
      return rest(unit.metres(), written.orElseThrow().basis());
    }
    return gauge.isClose() && isRoundIn(unit)
        ? rest(unit.metres(), gauge.kind().basis() + ", and on lengths that come out round")
        : doubt(unit.metres(), gauge.kind().basis());
  }

  private double estimate(double before) {
    double own = Gauge.USUAL_DOOR / gauge.door();
    return gauge.door() > 0
        ? doubt(Math.abs(own / before - 1) < 0.25 ? before : own, gauge.kind().basis())
        : doubt(USUAL_RATIO * WrittenScale.POINT, "nothing but the usual 1:100");
  }

  /** Whether a scale gives the usual door a width in a range, as far as the gauge can tell. */
  private boolean fits(double scale, double narrowest, double widest) {
    double door = gauge.door() * scale;
    if (gauge.isClose()) {
      return door > narrowest && door < widest;
    }
    return size * scale > 2.5
        && size * scale < 2000
        && (door == 0 || (door > narrowest / 4 && door < 3 * widest));
  }

  /** The unit that suits the walls best, or else the size. Metric ones are the likelier. */
  private LengthUnit likeliest() {
    return gauge.door() == 0 || shutDoor(ink) > 0
        ? units.likeliest()
        : Collections.min(
            List.of(LengthUnit.values()),
            Comparator.comparingDouble(
                unit ->
                    Math.abs(Math.log(gauge.door() * unit.metres() / Gauge.USUAL_DOOR))
                        + (unit == LengthUnit.IN || unit == LengthUnit.FT ? 0.5 : 0)));
  }

  /** By chance, one length in ten would be. */
  private boolean isRoundIn(LengthUnit unit) {
    return isRoundIn(unit, 0.005) || isRoundIn(unit, LengthUnit.IN.metres() / 4);
  }

  private boolean isRoundIn(LengthUnit unit, double metres) {
    double step = metres / unit.metres();
    double[] lengths =
        ink.all().stream()
            .filter(piece -> piece.isStraight() && piece.length() * unit.metres() > 0.5)
            .mapToDouble(piece -> Math.rint(piece.length() / step * 100) / 100)
            .toArray();
    return DoubleStream.of(lengths)
            .filter(steps -> Math.abs(steps - Math.rint(steps)) < 0.05)
            .count()
        > 0.3 * lengths.length;
  }

  private double rest(double scale, String basis) {
    issues.note("SCALE_READ", describe(scale) + " That rests on " + basis + ".", MEASURE, null);
    return scale;
  }

  private double doubt(double scale, String basis) {
    issues.warning(
        "SCALE_ESTIMATED",
        describe(scale) + " That is only an estimate, from " + basis + ".",
        MEASURE,
        null);
    return scale;
  }

  private String describe(double scale) {
    String metres =
        new BigDecimal(scale).round(new MathContext(4)).stripTrailingZeros().toPlainString();
    return name
        + " is read at "
        + (page.isPaper() ? "1:" + Math.round(scale / WrittenScale.POINT) : metres + " m a unit")
        + effect(scale)
        + ".";
  }

  private String effect(double scale) {
    return swing > 0
        ? ", which makes its usual door " + Issues.figure(swing * scale, 2) + " m wide"
        : "";
  }

  /** The usual length of the lines on a door layer; 0 if there is none. */
  private static double shutDoor(PieceIndex ink) {
    double[] lengths =
        ink.all().stream()
            .filter(piece -> piece.hint() == Role.DOORS)
            .map(piece -> piece.trace().geometry())
            .distinct()
            .mapToDouble(line -> line.getEnvelopeInternal().getDiameter())
            .sorted()
            .toArray();
    return lengths.length == 0 ? 0 : lengths[lengths.length * 2 / 3];
  }

  /** The longer side of the walls, if any are named, or of all. */
  private static double size(PieceIndex ink) {
    Envelope walls = new Envelope();
    Envelope all = new Envelope();
    ink.all()
        .forEach(
            piece -> (piece.hint() == Role.WALLS ? walls : all).expandToInclude(piece.extent()));
    return (walls.isNull() ? all : walls).maxExtent();
  }
}
