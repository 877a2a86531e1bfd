package org.wayout.plugin;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.model.Issue;
import org.wayout.plugin.planning.Problem;
import org.wayout.plugin.planning.Words;
import org.wayout.plugin.result.Assumption;
import org.wayout.plugin.result.Doorway;
import org.wayout.plugin.result.Evacuation;
import org.wayout.plugin.result.Floor;
import org.wayout.plugin.result.Room;
import org.wayout.plugin.result.Shortfall;
import org.wayout.plugin.result.Survey;

/** Results as plain text for a terminal. */
final class Summaries {
  private static final int MOST_NAMED = 5;
  private static final Set<String> MAIN_DEFAULTS =
      Set.of("Horizon", "Collapse", "Time step", "Occupants");

  private final StringBuilder text = new StringBuilder();

  private Summaries() {}

  static String of(Evacuation plan) {
    Summaries out = new Summaries();
    Survey survey = plan.survey();
    out.line(
        "%s: %d of %s guaranteed out within %s.",
        survey.building().name(),
        Evacuation.wholePeople(plan.guaranteed()),
        Words.people(survey.occupants()),
        Words.time(plan.horizonSeconds()));
    if (survey.occupants() == 0) {
      out.line("  No room holds anyone. State the occupants in a scenario.");
    }
    plan.shortfalls()
        .forEach(
            shortfall ->
                out.line(
                    "  %s %s",
                    Words.number(Math.ceil(shortfall.people() * 10 - 1e-4) / 10),
                    cause(shortfall, survey)));
    out.line("");
    out.line(
        "Clears in %s with perfect guidance and no collapse; in %s if all take the nearest exit.",
        Words.time(plan.clearanceSeconds()), Words.time(plan.nearestExitClearanceSeconds()));
    if (!plan.junctions().isEmpty()) {
      out.line(
          "Under the worst collapse the robust plan gets %d out in time, and the fastest plan %d.",
          Evacuation.wholePeople(plan.robust().worstCase()),
          Evacuation.wholePeople(plan.nominal().worstCase()));
    }
    plan.bottlenecks().stream()
        .limit(3)
        .forEach(
            neck ->
                out.line(
                    "Bottleneck: %s (%s, %.2f m clear), with a queue of up to %.0f.",
                    neck.place().name(),
                    neck.kind(),
                    neck.clearWidth(),
                    Math.ceil(neck.peakQueue() - 1e-4)));
    out.line("");
    out.defaults(survey.assumptions());
    out.line("The model has %s. The report lists them.", tally(survey.issues()));
    return out.text.toString();
  }

  static String of(Problem problem) {
    Summaries out = new Summaries();
    out.line(
        "%s and %s for %s, over %s of %s s.",
        Words.count(problem.network().nodes().size(), "node"),
        Words.count(problem.network().arcs().size(), "arc"),
        Words.people(problem.floor().egress().occupants()),
        Words.count(problem.network().horizonSteps(), "step"),
        Words.number(problem.network().stepSeconds()));
    if (problem.floor().egress().trapped() > 0) {
      out.line(
          "Trapped: %s. `wayout inspect` names their rooms.",
          Words.people(problem.floor().egress().trapped()));
    }
    out.defaults(problem.assumptions());
    return out.text.toString();
  }

  static String of(Survey survey) {
    Summaries out = new Summaries();
    List<Doorway> exits = survey.doors().stream().filter(Doorway::exit).toList();
    out.line(
        "%s: %s, %s, %s, %s, %s, %s.",
        survey.building().name(),
        Words.count(survey.floors().size(), "storey"),
        Words.count(survey.rooms().size(), "space"),
        Words.count(survey.doors().size(), "door"),
        Words.count(survey.stairs().size(), "stair"),
        Words.count(exits.size(), "exit"),
        Words.people(survey.occupants()));
    if (survey.trapped() > 0) {
      out.line("%d %s", survey.trapped(), trapped(survey));
    }
    for (Floor floor : survey.floors()) {
      out.line("");
      out.line("%s, at %.2f m", floor.storey().name(), floor.storey().elevation());
      survey.rooms().stream()
          .filter(room -> room.space().storeyId().equals(floor.id()))
          .forEach(
              room ->
                  out.line(
                      "  %-36s %-11s %8.1f m2 %11s  %s",
                      room.space().label(),
                      room.use(),
                      room.space().outline().getArea(),
                      Words.people(room.occupants()),
                      wayOut(room)));
      exits.stream()
          .filter(exit -> exit.door().storeyId().equals(floor.id()))
          .forEach(
              exit ->
                  out.line(
                      "  Exit \"%s\" (%s), %.2f m clear: %s.",
                      exit.door().name(), exit.id(), exit.clearWidth(), exit.reason()));
    }
    out.line("");
    out.line("The model has %s.", tally(survey.issues()));
    survey
        .issues()
        .forEach(
            issue ->
                out.line(
                    "  %s %s: %s %s",
                    Spelling.fold(issue.severity().name()),
                    issue.code(),
                    issue.message(),
                    issue.remedy()));
    return out.text.toString();
  }

  private static String wayOut(Room room) {
    if (room.travelDistance() != null) {
      return String.format(Locale.ROOT, "%.1f m to an exit", room.travelDistance());
    }
    return room.role() == Room.Role.NOT_A_ROOM ? "not a room" : "NO WAY OUT";
  }

  private static String cause(Shortfall shortfall, Survey survey) {
    return switch (shortfall.cause()) {
      case TRAPPED -> trapped(survey);
      case DEADLINE -> "too late for the horizon, even if nothing collapses.";
      case JUNCTION ->
          "at risk from a collapse"
              + (shortfall.place() == null ? "" : " at " + shortfall.place().name())
              + ".";
      case UNPROVEN -> "not proven safe when the time limit ended the search.";
    };
  }

  private static String trapped(Survey survey) {
    List<String> names =
        survey.rooms().stream().filter(Room::trapped).map(room -> room.space().label()).toList();
    String more = names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
    return "TRAPPED with no way out, in "
        + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
        + more
        + ".";
  }

  private static String tally(List<Issue> issues) {
    Function<Issue.Severity, Long> count =
        severity -> issues.stream().filter(issue -> issue.severity() == severity).count();
    return Words.count(count.apply(Issue.Severity.ERROR), "error")
        + ", "
        + Words.count(count.apply(Issue.Severity.WARNING), "warning")
        + " and "
        + Words.count(count.apply(Issue.Severity.INFO), "note");
  }

  private void defaults(List<Assumption> assumptions) {
    assumptions.stream()
        .filter(assumption -> assumption.byDefault() && MAIN_DEFAULTS.contains(assumption.topic()))
        .forEach(
            assumption ->
                line("Default %s: %s.", Spelling.fold(assumption.topic()), assumption.value()));
  }

  private void line(String format, Object... values) {
    text.append(Words.printable(String.format(Locale.ROOT, format, values))).append('\n');
  }
}
