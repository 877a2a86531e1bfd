package org.wayout.plugin.output.report;

import com.samskivert.mustache.Mustache;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.input.Resources;
import org.wayout.importer.model.Issue;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.draw.Canvas;
import org.wayout.plugin.output.draw.Legend;
import org.wayout.plugin.output.draw.Mark;
import org.wayout.plugin.output.draw.StoreyDrawing;
import org.wayout.plugin.output.draw.Svg;
import org.wayout.plugin.output.draw.Symbols;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.words.Words;

/** The report: one HTML file that works offline. */
public final class Report {
  /** The layers that differ between the robust and the nominal plan. */
  private static final Set<Layer> BY_PLAN = EnumSet.range(Layer.ROUTES, Layer.LABELS);

  private static final Map<Legend, String> SWITCHES =
      Map.of(
          Legend.ROUTE,
          "routes",
          Legend.NOMINAL,
          "routes",
          Legend.FALLBACK,
          "fallback_routes",
          Legend.EXIT,
          "exits",
          Legend.JUNCTION,
          "junctions",
          Legend.BOTTLENECK,
          "bottlenecks",
          Legend.ISSUE,
          "issues");

  private static final int DOUBTS_IN_VERDICT = 3;

  record Sheet(
      String id,
      int index,
      String name,
      String people,
      String viewBox,
      String fabric,
      String robust,
      String nominal) {}

  record Key(String kind, String symbol, String meaning, String layer, boolean on) {}

  record Figure(String value, String label) {}

  private final Layers layers;
  private final Evacuation plan;
  private final Set<Legend> legend = EnumSet.noneOf(Legend.class);

  private Report(Layers layers) {
    this.layers = layers;
    plan = layers.plan();
  }

  public static String html(Layers layers) {
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .compile(resource("report.html"))
        .execute(new Report(layers).model());
  }

  /** The text of report.css, for other reports to share. */
  public static String styles() {
    return resource("report.css");
  }

  private Map<String, Object> model() {
    Survey survey = plan.survey();
    List<SurveyedStorey> floors = layers.storeys().floors();
    StoreyDrawing first = StoreyDrawing.fitted(survey, layers.storeys(), floors.get(0));
    long errors =
        survey.issues().stream().filter(issue -> issue.severity() == Issue.Severity.ERROR).count();
    Map<String, Object> model = new HashMap<>();
    model.put("name", survey.building().name());
    model.put("sources", survey.sourceNames());
    model.put("verdict", Verdict.of(plan, layers.storeys()));
    List<DoubtCard> doubts = DoubtCard.all(survey, layers.storeys());
    model.put("doubts", doubts);
    model.put("gravest", doubts.stream().filter(DoubtCard::open).limit(DOUBTS_IN_VERDICT).toList());
    model.put("doubtTally", DoubtCard.tally(survey.doubts()));
    model.put("guaranteed", Evacuation.wholePeople(plan.guaranteed()));
    model.put(
        "errors",
        errors == 0
            ? ""
            : "The model has " + Words.plural(errors, "error") + " that may change this result.");
    model.put(
        "figures",
        List.of(
            new Figure(
                Words.safe(plan.guaranteed()) + " of " + Words.count(survey.occupants()),
                "guaranteed out by " + Words.time(plan.horizonSeconds())),
            new Figure(
                toClear(plan, plan.robust().clearanceSeconds()),
                "to clear by the robust plan, if nothing collapses"),
            new Figure(
                toClear(plan, plan.clearanceSeconds()),
                "to clear at best, with perfect guidance and no collapse"),
            new Figure(
                toClear(plan, plan.nearestExitClearanceSeconds()),
                "to clear if everyone takes the nearest exit")));
    model.put(
        "sheets",
        IntStream.range(0, floors.size()).mapToObj(i -> sheet(floors.get(i), i)).toList());
    model.put("several", floors.size() > 1);
    model.put("legend", legend.stream().map(Report::key).toList());
    model.put("sections", new ReportSections(layers).all());
    model.put("data", new ReportData(layers, first.page(), first.canvas().dot()).json());
    model.put("styles", styles());
    model.put("script", resource("report.js"));
    return model;
  }

  private static String toClear(Evacuation plan, double seconds) {
    return plan.survey().allTrapped() ? "never" : Words.time(seconds);
  }

  private Sheet sheet(SurveyedStorey floor, int index) {
    StoreyDrawing robust = drawing(floor, true);
    Envelope page = robust.page();
    double dot = robust.canvas().dot();
    Symbols.scaleBar(
        robust.canvas().on(Layer.WALLS, "scale"),
        page.getMinX() + 16 * dot,
        page.getMinY() + 10 * dot,
        dot,
        140);
    Map<Boolean, List<Mark>> marks = split(robust);
    int people =
        plan.survey().rooms().stream()
            .filter(room -> room.space().storeyId().equals(floor.id()))
            .mapToInt(SurveyedRoom::occupants)
            .sum();
    return new Sheet(
        floor.id(),
        index,
        layers.storeys().name(floor.id()),
        Words.people(people),
        Svg.viewBox(page, dot),
        Svg.group(marks.getOrDefault(false, List.of()), page, dot),
        Svg.group(marks.getOrDefault(true, List.of()), page, dot),
        Svg.group(split(drawing(floor, false)).getOrDefault(true, List.of()), page, dot));
  }

  private static Map<Boolean, List<Mark>> split(StoreyDrawing drawing) {
    return drawing.finish().marks().stream()
        .collect(Collectors.partitioningBy(mark -> BY_PLAN.contains(mark.layer())));
  }

  private StoreyDrawing drawing(SurveyedStorey floor, boolean robust) {
    StoreyDrawing drawing =
        StoreyDrawing.fitted(plan.survey(), layers.storeys(), floor)
            .routes(layers, robust)
            .doubts()
            .junctions(plan.junctions())
            .bottlenecks(plan.bottlenecks());
    drawing.issues();
    if (robust && !plan.fallbacks().isEmpty()) {
      drawing.fallbacks(layers);
    }
    legend.addAll(drawing.legend());
    return drawing;
  }

  private static Key key(Legend entry) {
    Canvas canvas = new Canvas(1);
    entry.draw(canvas, 0, 0);
    return new Key(
        entry.name().toLowerCase(Locale.ROOT),
        Svg.group(canvas.marks(), new Envelope(-17, 17, -12, 12), 1),
        entry.meaning(),
        SWITCHES.getOrDefault(entry, ""),
        entry != Legend.FALLBACK && entry != Legend.ISSUE);
  }

  private static String resource(String name) {
    return Resources.text(Report.class, name);
  }
}
