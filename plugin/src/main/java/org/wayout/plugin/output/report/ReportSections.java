package org.wayout.plugin.output.report;

import static org.wayout.plugin.output.report.Chapter.table;
import static org.wayout.plugin.output.report.Grid.NONE;
import static org.wayout.plugin.output.report.Grid.bar;
import static org.wayout.plugin.output.report.Grid.row;
import static org.wayout.plugin.output.words.Words.count;
import static org.wayout.plugin.output.words.Words.safe;
import static org.wayout.plugin.output.words.Words.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.importer.model.Door;
import org.wayout.planning.result.Bottleneck;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.Guidance;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.Route;
import org.wayout.planning.result.Series;
import org.wayout.planning.result.SurveyedDoor;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.WhatIfs;
import org.wayout.plugin.output.chart.Chart;
import org.wayout.plugin.output.draw.Ink;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.report.Chapter.Block;
import org.wayout.plugin.output.words.Assumptions;
import org.wayout.plugin.output.words.PlanWords;
import org.wayout.plugin.output.words.SurveyWords;
import org.wayout.plugin.output.words.Words;

/** The charts and tables beneath the plans. */
final class ReportSections {
  private final Evacuation plan;
  private final Storeys storeys;
  private final int everyone;

  ReportSections(Layers layers) {
    plan = layers.plan();
    storeys = layers.storeys();
    everyone = plan.survey().occupants();
  }

  List<Chapter> all() {
    return Stream.of(
            Chapter.of("time", "Over time", Stream.of(curve(), comparison())),
            Chapter.of(
                "places",
                "Junctions, bottlenecks and exits",
                Stream.of(weakPoints(), junctions(), bottlenecks(), exits())),
            Chapter.of(
                "what-if",
                "What if",
                Stream.of(horizonChart(), horizons(), budgets(), exitsByHorizon())),
            new SurveyBlocks(plan.survey(), storeys).issues(),
            SurveyBlocks.assumptions(Assumptions.of(plan)),
            Chapter.of("rooms", "Rooms", rooms()))
        .filter(section -> !section.blocks().isEmpty())
        .toList();
  }

  private Block curve() {
    double longest =
        Math.max(
            plan.horizonSeconds(),
            plans().mapToDouble(Guidance::clearanceSeconds).max().orElseThrow());
    Chart chart =
        new Chart(longest, everyone, "Time from the alarm (min:s)")
            .rule(plan.horizonSeconds(), "Deadline");
    for (boolean robust : List.of(false, true)) {
      Guidance guidance = robust ? plan.robust() : plan.nominal();
      String name = robust ? "Robust" : "Nominal";
      Ink ink = robust ? Ink.line(Layer.ROUTES.rgb(), 3.2) : Ink.line(Ink.BLUE, 1.5);
      chart.line(name + ", no collapse", points(guidance.evacuated()), ink, 0);
      if (!plan.junctions().isEmpty()) {
        chart.line(name + ", worst collapse", points(guidance.evacuatedWorstCase()), ink.dash(), 0);
      }
    }
    chart.line(
        "Signed, no collapse",
        points(plan.signed().guidance().evacuated()),
        Ink.line(Ink.TEXT, 1.5),
        0);
    return new Block(
        "Evacuation curve",
        "",
        chart.svg("People out over time, under each plan"),
        List.of(),
        true,
        false);
  }

  private List<Coordinate> points(Series series) {
    return IntStream.range(0, series.size())
        .mapToObj(step -> new Coordinate(step * plan.stepSeconds(), series.at(step)))
        .toList();
  }

  private Stream<Guidance> plans() {
    return Stream.of(plan.signed().guidance(), plan.robust(), plan.nominal());
  }

  private Block comparison() {
    return table(
        "The three plans",
        "The signed plan has one way on at each place. The robust plan allows for collapse, and the"
            + " nominal plan is the quickest if nothing fails; both split rooms and corridors as no"
            + " sign could.",
        true,
        List.of("", "#Signed", "#Robust", "#Nominal"),
        Stream.of(
            each(
                "Out by the deadline, worst collapse",
                guidance -> bar(safe(guidance.worstCase()), guidance.worstCase(), everyone)),
            each(
                "Out by the deadline, no collapse",
                guidance -> {
                  double out =
                      guidance
                          .evacuated()
                          .at((int) Math.round(plan.horizonSeconds() / plan.stepSeconds()));
                  return bar(safe(out + 1e-3), out, everyone);
                }),
            each(
                "People exposed to a collapse",
                guidance ->
                    count(
                        guidance.routes().stream()
                            .filter(Route::exposed)
                            .mapToInt(Route::people)
                            .sum())),
            each("Last person out, no collapse", guidance -> time(guidance.clearanceSeconds())),
            each(
                "Longest route",
                guidance ->
                    Words.metres(
                        guidance.routes().stream().mapToDouble(Route::length).max().orElse(0)))));
  }

  private Grid.Row each(String title, Function<Guidance, Object> cell) {
    return row("", "", title, plans().map(cell).toArray());
  }

  private Block weakPoints() {
    return table(
        "Single points of failure",
        "Without any one of these, people elsewhere have no way out. The sweep command gives the"
            + " cost of every other loss.",
        false,
        List.of("Place", "Storey", "Kind", "#People cut off"),
        plan.signed().weakPoints().stream()
            .map(
                point ->
                    at(
                        point.place(),
                        "",
                        point.kind().name().toLowerCase(Locale.ROOT),
                        bar(count(point.cutOff()), point.cutOff(), everyone))));
  }

  private Block junctions() {
    return table(
        "Junctions",
        (plan.terms().statesCollapse()
                ? "Places that may collapse"
                : "The places of the stress test")
            + ", and how many people each plan sends in.",
        false,
        List.of(
            "Junction",
            "Storey",
            "What may fail",
            "#Robust: in",
            "#Robust: sure to come out",
            "#Nominal: in"),
        plan.junctions().stream()
            .map(
                junction ->
                    at(
                        junction.place(),
                        "",
                        PlanWords.rule(junction),
                        count(Math.round(junction.inbound())),
                        safe(junction.outbound()),
                        count(Math.round(junction.nominalInbound())))));
  }

  private Block bottlenecks() {
    List<Bottleneck> all = plan.bottlenecks();
    return table(
        "Bottlenecks",
        "What holds the evacuation back, and what widening each one alone would gain. People and"
            + " queues are those of the plan that loads it more.",
        false,
        List.of(
            "Bottleneck",
            "Storey",
            "Kind",
            "#Clear width",
            "#People",
            "#Longest queue",
            "If widened"),
        IntStream.range(0, all.size())
            .mapToObj(
                i -> {
                  Bottleneck neck = all.get(i);
                  return at(
                      neck.place(),
                      (i + 1) + " · ",
                      PlanWords.kind(neck),
                      Words.width(neck.clearWidth()),
                      count(Math.round(neck.people())),
                      count(Math.round(neck.peakQueue())),
                      gain(neck));
                }));
  }

  private static String gain(Bottleneck neck) {
    if (neck.gainPeople() == null && neck.gainSeconds() == null) {
      return "not tried";
    }
    StringJoiner gains = new StringJoiner(", ").setEmptyValue("no gain on its own");
    if (neck.gainPeople() != null && Evacuation.wholePeople(neck.gainPeople()) > 0) {
      gains.add(safe(neck.gainPeople()) + " more guaranteed");
    }
    if (neck.gainSeconds() != null && neck.gainSeconds() >= 1) {
      gains.add("clear " + time(Math.floor(neck.gainSeconds())) + " sooner");
    }
    return "+" + Words.metres(neck.extraWidth()) + ": " + gains;
  }

  private Grid.Row at(Place place, String prefix, Object... cells) {
    return row(
        place.id(),
        place.storeyId(),
        prefix + storeys.name(place),
        Stream.concat(Stream.of(storeys.name(place.storeyId())), Arrays.stream(cells)).toArray());
  }

  private List<SurveyedDoor> exitDoors() {
    return plan.survey().exits();
  }

  private Block exits() {
    return table(
        "Exits",
        "",
        false,
        List.of(
            "Exit",
            "Storey",
            "#Clear width",
            "#Signed: people",
            "#Robust: people",
            "#Nominal: people",
            "Why it counts"),
        exitDoors().stream()
            .map(
                exit -> {
                  int signed = plan.signed().guidance().peopleThrough(exit.id());
                  int robust = plan.robust().peopleThrough(exit.id());
                  int nominal = plan.nominal().peopleThrough(exit.id());
                  return row(
                      exit.id(),
                      exit.door().storeyId(),
                      storeys.name(exit.id()),
                      storeys.name(exit.door().storeyId()),
                      Words.width(exit.clearWidth())
                          + (exit.widthSource() == Door.WidthSource.ALLOWANCE
                              ? " (estimated)"
                              : ""),
                      bar(count(signed), signed, everyone),
                      bar(count(robust), robust, everyone),
                      bar(count(nominal), nominal, everyone),
                      exit.reason()
                          + (storeys.name(exit.id()).equals(exit.door().name())
                                  || exit.door().name().isBlank()
                              ? ""
                              : ". In the model: " + exit.door().name()));
                }));
  }

  private Block horizonChart() {
    List<WhatIfs.Horizon> horizons = plan.studies().horizons();
    Function<ToDoubleFunction<WhatIfs.Horizon>, List<Coordinate>> points =
        people ->
            horizons.stream()
                .map(horizon -> new Coordinate(horizon.seconds(), people.applyAsDouble(horizon)))
                .toList();
    String chart =
        horizons.isEmpty()
            ? ""
            : new Chart(horizons.get(horizons.size() - 1).seconds(), everyone, "Deadline (min:s)")
                .line(
                    "Nominal: nothing collapses",
                    points.apply(WhatIfs.Horizon::nominal),
                    Ink.line(Ink.BLUE, 1.5),
                    4)
                .line(
                    "Robust: guaranteed",
                    points.apply(WhatIfs.Horizon::robust),
                    Ink.line(Layer.ROUTES.rgb(), 3.2),
                    16)
                .line(
                    "Interdiction: junctions closed",
                    points.apply(WhatIfs.Horizon::interdiction),
                    Ink.line(Layer.JUNCTIONS.rgb(), 1.5).dash(),
                    3)
                .svg("People out by each deadline, in the three models");
    return new Block("Another deadline", "", chart, List.of(), true, false);
  }

  private Block horizons() {
    Double quickest = plan.studies().quickestSeconds();
    return table(
        "People out, by deadline",
        quickest == null
            ? PlanWords.whyNoHorizon(plan.studies(), storeys::name)
            : "Everyone who can reach an exit is guaranteed from " + time(quickest) + ".",
        true,
        List.of("Deadline", "#Interdiction", "#Robust", "#Nominal"),
        plan.studies().horizons().stream()
            .map(
                horizon ->
                    row(
                        "",
                        "",
                        time(horizon.seconds()),
                        safe(horizon.interdiction()),
                        safe(horizon.robust()),
                        safe(horizon.nominal()))));
  }

  private Block budgets() {
    return table(
        "A worse collapse",
        "The guarantee, by how many ways into each junction may fail.",
        true,
        List.of("Budget", "#Guaranteed"),
        plan.studies().budgets().stream()
            .map(
                budget ->
                    row(
                        "",
                        "",
                        PlanWords.label(budget),
                        bar(safe(budget.guaranteed()), budget.guaranteed(), everyone))));
  }

  private Block exitsByHorizon() {
    List<WhatIfs.Horizon> horizons = plan.studies().horizons();
    return table(
        "People by exit and deadline",
        "In the robust plan, by deadline in min:s.",
        true,
        Stream.concat(
                Stream.of("Exit"),
                horizons.stream().map(horizon -> "#" + Words.clock(horizon.seconds())))
            .toList(),
        exitDoors().stream()
            .filter(exit -> !horizons.isEmpty())
            .map(
                exit ->
                    row(
                        exit.id(),
                        exit.door().storeyId(),
                        storeys.name(exit.id()),
                        horizons.stream()
                            .map(horizon -> safe(horizon.exits().getOrDefault(exit.id(), 0.0)))
                            .toArray())));
  }

  private Stream<Block> rooms() {
    boolean robust = plan.terms().statesCollapse();
    Map<String, List<Route>> routes =
        (robust ? plan.robust() : plan.signed().guidance())
            .routes().stream().collect(Collectors.groupingBy(Route::from));
    return plan.survey().floors().stream()
        .map(
            floor -> {
              List<SurveyedRoom> rooms =
                  plan.survey().rooms().stream()
                      .filter(
                          room ->
                              room.space().storeyId().equals(floor.id())
                                  && (room.role() != SurveyedRoom.Role.NOT_A_ROOM
                                      || room.occupants() > 0))
                      .sorted(
                          Comparator.comparing((SurveyedRoom room) -> !room.trapped())
                              .thenComparing(room -> storeys.name(room.id())))
                      .toList();
              int trapped = rooms.stream().mapToInt(SurveyedRoom::trappedPeople).sum();
              String title =
                  storeys.name(floor.id())
                      + " · "
                      + Words.plural(rooms.size(), "room")
                      + ", "
                      + Words.people(rooms.stream().mapToInt(SurveyedRoom::occupants).sum())
                      + (trapped > 0 ? ", " + count(trapped) + " trapped" : "");
              Grid grid =
                  Grid.of(
                      List.of(
                          "Room",
                          "Use",
                          "#People",
                          "#Travel distance",
                          robust ? "Robust plan" : "Signed plan",
                          "#Out by",
                          "Count from"),
                      rooms.stream()
                          .map(room -> room(room, routes.getOrDefault(room.id(), List.of()))));
              return new Block(title, "", "", List.of(grid), false, true);
            });
  }

  private Grid.Row room(SurveyedRoom room, List<Route> routes) {
    StringJoiner ways =
        new StringJoiner(", ").setEmptyValue(room.reachesExit() ? NONE : "no way out");
    if (room.trapped()) {
      ways.add(count(room.trappedPeople()) + " trapped");
    }
    routes.stream()
        .collect(
            Collectors.groupingBy(
                Route::exit, LinkedHashMap::new, Collectors.summingInt(Route::people)))
        .forEach((exit, people) -> ways.add(count(people) + " to " + storeys.name(exit)));
    return row(
        room.id(),
        room.space().storeyId(),
        storeys.name(room.id()),
        room.use().key(),
        count(room.occupants()),
        room.travelDistance() == null ? NONE : Words.metres(room.travelDistance()),
        ways,
        routes.stream()
            .map(Route::arriveSeconds)
            .max(Double::compare)
            .map(Words::time)
            .orElse(NONE),
        SurveyWords.occupantSource(room));
  }
}
