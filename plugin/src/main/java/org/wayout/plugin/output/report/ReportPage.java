package org.wayout.plugin.output.report;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.input.Resources;
import org.wayout.importer.model.Issue;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.draw.Canvas;
import org.wayout.plugin.output.draw.Legend;
import org.wayout.plugin.output.draw.StoreyDrawing;
import org.wayout.plugin.output.draw.Svg;
import org.wayout.plugin.output.draw.Symbols;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.view.Scripts;
import org.wayout.plugin.output.words.CrowdWords;
import org.wayout.plugin.output.words.UnbuiltWords;
import org.wayout.plugin.output.words.Words;

/** One HTML file that works offline: a lead, the storeys with a player, doubts, then sections. */
final class ReportPage {
  private static final Map<Legend, String> SWITCHES =
      Map.of(
          Legend.ROUTE, "routes",
          Legend.NOMINAL, "routes",
          Legend.SIGNED, "routes",
          Legend.FALLBACK, "fallback_routes",
          Legend.SECOND_WAY, "fallback_routes",
          Legend.SIGN, "signs",
          Legend.EXIT, "exits",
          Legend.JUNCTION, "junctions",
          Legend.BOTTLENECK, "bottlenecks",
          Legend.ISSUE, "issues");
  private static final Set<Legend> OFF_AT_FIRST =
      Set.of(Legend.FALLBACK, Legend.SECOND_WAY, Legend.ISSUE);

  /** A plan that the storeys can show, by its key in the script's data. */
  record Showing(String key, String title, UnaryOperator<StoreyDrawing> draw) {}

  record Choice(String key, String title, boolean first) {}

  record Marks(String key, String title, String svg) {}

  record Sheet(
      String id,
      int index,
      String name,
      String people,
      String viewBox,
      String fabric,
      List<Marks> plans,
      String labels) {}

  record Key(String kind, String symbol, String meaning, String layer, boolean on) {}

  /** What every page shares, made on first use. */
  private static final class Fixed {
    static final String SCRIPT = Scripts.linked("org/wayout/plugin/output/report/main.js");
    static final Template TEMPLATE =
        Mustache.compiler()
            .withCollector(new ExactNames())
            .emptyStringIsFalse(true)
            // The library formats each section's value to see if it is empty, which no record is.
            .withFormatter(value -> value instanceof Record ? "record" : String.valueOf(value))
            .compile(resource("report.html"));
  }

  private final Survey survey;
  private final Storeys storeys;
  private final List<Showing> showings;
  private final Set<Legend> legend = ConcurrentHashMap.newKeySet();

  /** The page opens with the first of the plans. */
  ReportPage(Survey survey, Storeys storeys, List<Showing> showings) {
    this.survey = survey;
    this.storeys = storeys;
    this.showings = showings;
  }

  static void prepare() {
    Objects.requireNonNull(Fixed.TEMPLATE);
  }

  /** For a player with so many steps of this length. */
  ReportData data(int steps, double stepSeconds) {
    Envelope extent = storeys.extent();
    double dot = StoreyDrawing.fittedDot(extent);
    return new ReportData(
        survey, storeys, StoreyDrawing.withMargins(extent, dot), dot, steps, stepSeconds);
  }

  String html(String title, Lead lead, List<Chapter> sections, ReportData data) {
    List<SurveyedStorey> floors = storeys.floors();
    long errors =
        survey.issues().stream().filter(issue -> issue.severity() == Issue.Severity.ERROR).count();
    List<DoubtCard> doubts = DoubtCard.all(survey, storeys);
    Map<String, Object> model = new HashMap<>();
    model.put("title", title);
    model.put("name", survey.building().name());
    model.put("sources", survey.sourceNames());
    model.put("lead", lead);
    model.put("unbuilt", UnbuiltWords.warning(survey));
    model.put("doubts", doubts);
    model.put("gravest", DoubtCard.gravest(doubts));
    model.put("doubtTally", DoubtCard.tally(survey.doubts()));
    model.put(
        "errors",
        errors == 0
            ? ""
            : "The model has " + Words.plural(errors, "error") + " that may change this result.");
    model.put("opening", showings.get(0).key());
    model.put(
        "choices",
        showings.stream()
            .map(one -> new Choice(one.key(), one.title(), one == showings.get(0)))
            .toList());
    model.put(
        "sheets",
        IntStream.range(0, floors.size())
            .parallel()
            .mapToObj(i -> sheet(floors.get(i), i))
            .toList());
    model.put("several", floors.size() > 1);
    model.put("legend", legend.stream().sorted().map(ReportPage::key).toList());
    model.put("sections", sections);
    model.put("times", CrowdWords.TIMES);
    model.put("data", data.json());
    model.put("styles", styles());
    model.put("script", Fixed.SCRIPT);
    return Fixed.TEMPLATE.execute(model);
  }

  private Sheet sheet(SurveyedStorey floor, int index) {
    List<StoreyDrawing> drawings = new ArrayList<>();
    for (Showing showing : showings) {
      StoreyDrawing bare =
          drawings.isEmpty()
              ? StoreyDrawing.fitted(survey, storeys, floor)
              : drawings.get(0).afresh();
      drawings.add(drawing(bare, showing));
    }
    Canvas first = drawings.get(0).canvas();
    Envelope page = drawings.get(0).page();
    double dot = first.dot();
    Symbols.scaleBar(
        first.on(Layer.WALLS, "scale"),
        page.getMinX() + 16 * dot,
        page.getMinY() + 10 * dot,
        dot,
        140);
    SharedMarks marks =
        new SharedMarks(drawings.stream().map(drawing -> drawing.finish().marks()).toList());
    List<Marks> plans =
        IntStream.range(0, drawings.size())
            .mapToObj(
                i ->
                    new Marks(
                        showings.get(i).key(),
                        showings.get(i).title(),
                        Svg.group(marks.own(i), page, dot)))
            .toList();
    int people =
        survey.rooms().stream()
            .filter(room -> room.space().storeyId().equals(floor.id()))
            .mapToInt(SurveyedRoom::occupants)
            .sum();
    return new Sheet(
        floor.id(),
        index,
        storeys.name(floor.id()),
        Words.people(people),
        Svg.viewBox(page, dot),
        Svg.group(marks.beneath(), page, dot),
        plans,
        Svg.group(marks.above(), page, dot));
  }

  private StoreyDrawing drawing(StoreyDrawing bare, Showing showing) {
    StoreyDrawing drawing = showing.draw().apply(bare);
    drawing.issues();
    legend.addAll(drawing.legend());
    return drawing;
  }

  private static Key key(Legend entry) {

    return new Key(
        entry.name().toLowerCase(Locale.ROOT),
        entry.svg(),
        entry.meaning(),
        SWITCHES.getOrDefault(entry, ""),
        !OFF_AT_FIRST.contains(entry));
  }

  static String styles() {
    return Scripts.styles() + resource("report.css");
  }

  private static String resource(String name) {
    return Resources.text(ReportPage.class, name);
  }
}
