package org.wayout.plugin.output.report;

import static org.wayout.plugin.output.report.Grid.row;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wayout.planning.drill.Drills;
import org.wayout.planning.drill.Spread;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.plugin.output.chart.Histogram;
import org.wayout.plugin.output.layer.RouteMap;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.DrillWords;
import org.wayout.plugin.output.words.Words;

/** The report of drills, which replays the one with the median time. */
public final class DrillReport {
  private final Drills drills;
  private final Storeys storeys;

  private DrillReport(Drills drills) {
    this.drills = drills;
    storeys = new Storeys(drills.survey());
  }

  public static String html(Drills drills) {
    return new DrillReport(drills).html();
  }

  private String html() {
    RouteMap routes = RouteMap.of(drills.signed().guidance().routes(), storeys);
    RouteMap second = RouteMap.of(drills.signed().secondWays(), storeys);
    ReportPage page =
        new ReportPage(
            drills.survey(),
            storeys,
            List.of(
                new ReportPage.Showing(
                    "signed",
                    "Median drill",
                    drawing ->
                        drawing
                            .signed(drills.signed(), routes, second)
                            .doubts()
                            .blocked(drills.barriers()))));
    SurveyBlocks survey = new SurveyBlocks(drills.survey(), storeys);
    List<Chapter> sections =
        Stream.of(
                Chapter.of("time", "Times", Stream.of(histogram(), figures())),
                Chapter.of("queues", "Queues", Stream.of(queues())),
                Chapter.of("room-times", "Rooms", Stream.of(rooms())),
                survey.issues(),
                SurveyBlocks.assumptions(DrillWords.assumptions(drills)))
            .filter(section -> !section.blocks().isEmpty())
            .toList();
    Drills.Playback replay = drills.replay();
    return page.html(
        "Drills",
        Lead.of(drills, storeys),
        sections,
        page.data(replay.out().size(), replay.frameSeconds()).of(drills, routes, second));
  }

  private Chapter.Block histogram() {
    double[] times = drills.runs().stream().mapToDouble(Drills.Outcome::clearanceSeconds).toArray();
    return new Chapter.Block(
        "When the last person is out",
        "",
        Histogram.svg(times, drills.clearanceSeconds().median(), drills.clearanceSeconds().p95()),
        List.of(),
        true,
        false);
  }

  private Chapter.Block figures() {
    return Chapter.table(
        "Over " + Words.plural(drills.runs().size(), "drill"),
        "From seed " + drills.seed() + ". The player above shows the drill with the median time.",
        true,
        List.of("", "#Median", "#95%", "#Worst"),
        Stream.of(
            spread("Last person out", drills.clearanceSeconds(), Words::time),
            spread("People who take part", drills.present(), DrillReport::people),
            spread("Turned back at a block", drills.turnedBack(), DrillReport::people),
            spread("Stranded", drills.stranded(), DrillReport::people)));
  }

  private static Grid.Row spread(String title, Spread spread, DoubleFunction<String> words) {
    return row(
        "",
        "",
        title,
        words.apply(spread.median()),
        words.apply(spread.p95()),
        words.apply(spread.max()));
  }

  private Chapter.Block queues() {
    return Chapter.table(
        "",
        "The longest queue and the longest wait of each drill, wherever someone waits 5 s or more.",
        false,
        List.of(
            "At",
            "Storey",
            "#Queue: median",
            "#Queue: worst",
            "#Wait: median",
            "#Wait: 95%",
            "#Wait: worst"),
        drills.queues().stream()
            .map(
                queue ->
                    row(
                        queue.place().id(),
                        queue.place().storeyId(),
                        storeys.name(queue.place()),
                        storeys.name(queue.place().storeyId()),
                        people(queue.people().median()),
                        people(queue.people().max()),
                        Words.time(queue.waitSeconds().median()),
                        Words.time(queue.waitSeconds().p95()),
                        Words.time(queue.waitSeconds().max()))));
  }

  private Chapter.Block rooms() {
    Map<String, Drills.RoomOutcome> outcomes =
        drills.rooms().stream().collect(Collectors.toMap(Drills.RoomOutcome::id, room -> room));
    Function<SurveyedRoom, Optional<Drills.RoomOutcome>> outcome =
        room -> Optional.ofNullable(outcomes.get(room.id()));
    ToDoubleFunction<SurveyedRoom> leftIn =
        room ->
            room.trappedPeople() + outcome.apply(room).map(one -> one.stranded().max()).orElse(0.0);
    BiFunction<SurveyedRoom, Function<Spread, Double>, Double> seconds =
        (room, figure) ->
            outcome
                .apply(room)
                .map(Drills.RoomOutcome::outSeconds)
                .map(figure)
                .orElse(Double.POSITIVE_INFINITY);
    return Chapter.table(
        "",
        "When the last of a room's people who get out have left the building. The worst rooms come"
            + " first.",
        false,
        List.of(
            "Room",
            "Storey",
            "#People",
            "#Trapped or stranded, at worst",
            "#Out by: median",
            "#95%",
            "#Worst"),
        drills.survey().rooms().stream()
            .filter(room -> room.occupants() > 0)
            .sorted(
                Comparator.comparingDouble(leftIn)
                    .thenComparing(room -> seconds.apply(room, Spread::p95))
                    .reversed())
            .map(
                room ->
                    row(
                        room.id(),
                        room.space().storeyId(),
                        storeys.name(room.id()),
                        storeys.name(room.space().storeyId()),
                        Words.count(room.occupants()),
                        people(leftIn.applyAsDouble(room)),
                        timeOrNone(seconds.apply(room, Spread::median)),
                        timeOrNone(seconds.apply(room, Spread::p95)),
                        timeOrNone(seconds.apply(room, Spread::max)))));
  }

  private static String timeOrNone(double seconds) {
    return Double.isFinite(seconds) ? Words.time(seconds) : Grid.NONE;
  }

  private static String people(double count) {
    return Words.count(Math.round(count));
  }
}
