package org.wayout.importer.tracing;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Issues;
import org.wayout.importer.options.ImportOptions;
import org.wayout.importer.options.LengthUnit;
import org.wayout.importer.options.Ruler;

/** Decides the one scale of all the papers that a building is traced on. */
final class TracingScale {
  /** The longer side of a paper whose scale is not known yet, in metres. */
  private static final double PROVISIONAL = 50;

  /** A page that comes out shorter or longer than these, in metres, shows no floor plan. */
  private static final double SHORTEST = 4;

  private static final double LONGEST = 2000;

  private static final String MEASURE =
      "Measure a known length in the scenario: scale: {from: [x, y], to: [x, y], length: 5 m}.";

  private TracingScale() {}

  static double metresPerUnit(List<TracedPage> papers, ImportOptions options, Issues issues) {
    TracedPage first = papers.get(0);
    String name = String.valueOf(first.file().getFileName());
    checkResolutions(papers, issues);
    Ruler ruler = options.ruler();
    LengthUnit unit = options.unit();
    if (ruler == null && unit == null) {
      LengthUnit header = first.drawn().unit();
      issues.warning(
          "SCALE_ESTIMATED",
          "The scale of "
              + name
              + " is not set, so no length, area or count of people holds yet. For now "
              + (header == null
                  ? "its longer side is taken as " + Issues.figure(PROVISIONAL, 0) + " m."
                  : "the unit in its header is taken unchecked."),
          MEASURE + " Do so before you trace, since mends are in the metres that result.",
          null);
      return header == null ? PROVISIONAL / first.extent().maxExtent() : header.metres();
    }
    if (ruler != null) {
      checkSize(first, ruler.metresPerUnit(), issues);
      return ruler.metresPerUnit();
    }
    if (unit == null || first.kind() != TracedPage.Kind.DXF) {
      throw new InputException(
          first.file() + ": it has a scale, and no unit. Leave the unit out. " + MEASURE);
    }
    checkSize(first, unit.metres(), issues);
    return unit.metres();
  }

  /** Stray lines can make a DXF file of any size. */
  private static void checkSize(TracedPage paper, double metresPerUnit, Issues issues) {
    double metres = paper.extent().maxExtent() * metresPerUnit;
    if (metres < SHORTEST || (metres > LONGEST && paper.kind() != TracedPage.Kind.DXF)) {
      issues.warning(
          "UNIT_DOUBTFUL",
          paper.file().getFileName()
              + " is scaled as you ask, which makes all of it "
              + Issues.figure(metres, 2)
              + " m long.",
          "Check the unit, or the length and its two points, which are in the source's own"
              + " coordinates.",
          null);
    }
  }

  private static void checkResolutions(List<TracedPage> papers, Issues issues) {
    DoubleSummaryStatistics stated =
        papers.stream()
            .mapToDouble(TracedPage::dotsPerInch)
            .filter(dpi -> dpi > 0)
            .summaryStatistics();
    if (stated.getMax() > 1.02 * stated.getMin()) {
      issues.warning(
          "UNIT_DOUBTFUL",
          "The pictures state from "
              + Issues.figure(stated.getMin(), 0)
              + " to "
              + Issues.figure(stated.getMax(), 0)
              + " dpi, but one scale is used for them all.",
          "Scan or save every storey so that a metre has the same number of pixels.",
          null);
    }
  }
}
