package org.wayout.plugin.output.text;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.model.Issue;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.StairExit;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedDoor;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.planning.result.Unguaranteed;
import org.wayout.plugin.output.layer.Reviewed;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.review.ReviewWords;
import org.wayout.plugin.output.words.Assumption;
import org.wayout.plugin.output.words.Assumptions;
import org.wayout.plugin.output.words.DoubtWords;
import org.wayout.plugin.output.words.PlanWords;
import org.wayout.plugin.output.words.SignedWords;
import org.wayout.plugin.output.words.SurveyWords;
import org.wayout.plugin.output.words.Words;
import org.wayout.review.Baseline;
import org.wayout.review.Review;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.FindingGroup;

/** Results as plain text for a terminal. */
public final class Summaries {

  private static final Set<String> MAIN_DEFAULTS =
      Set.of("Horizon", "Collapse", "Time limit", "Time step", "Occupants");

  private final StringBuilder text = new StringBuilder();

  private Summaries() {}

  public static String of(Evacuation plan) {
    Summaries out = new Summaries();
    Survey survey = plan.survey();
    Storeys names = new Storeys(survey);
    String name = survey.building().name();
    boolean anyoneLeaves = survey.occupants() > survey.trapped();
    if (plan.terms().statesCollapse()) {
      out.guarantee(name, plan, true);
      out.line("");
      if (anyoneLeaves) {
        out.line(
            "The signed plan clears in %s, and guarantees %s. %s",
            Words.exactTime(plan.signed().guidance().clearanceSeconds()),
            Words.safe(plan.signed().guidance().worstCase()),
            SignedWords.bound(plan.signed()));
      }
    } else {
      out.line("%s: %s", name, SignedWords.result(plan));
      if (survey.trapped() > 0) {
        out.line("  %d %s", survey.trapped(), trapped(survey));
      }
      if (anyoneLeaves) {
        out.line("%s", SignedWords.bound(plan.signed()));
      }
    }
    if (survey.occupants() == 0) {
      out.line("No room holds anyone. State the occupants in a scenario.");
    } else if (anyoneLeaves) {
      SignedWords.parted(plan.signed()).ifPresent(caution -> out.line("%s", caution));
      out.line("%s", SignedWords.weakPoints(plan.signed(), names::name, names::name));
      out.line(
          "%s in %s with perfect guidance and no collapse; in %s if all take the nearest exit.",
          survey.trapped() > 0 ? "But for the trapped, it clears" : "Clears",
          Words.exactTime(plan.clearanceSeconds()),
          Words.exactTime(plan.nearestExitClearanceSeconds()));
    } else {
      out.line("All are trapped, so the building never clears.");
    }
    plan.bottlenecks().stream()
        .limit(3)
        .forEach(
            neck ->
                out.line(
                    "Bottleneck: %s (%s, %.2f m clear), with a queue of up to %s.",
                    names.name(neck.place()),
                    PlanWords.kind(neck),
                    neck.clearWidth(),
                    Words.count(Math.round(neck.peakQueue()))));
    if (!plan.terms().statesCollapse() && anyoneLeaves) {
      out.line("");
      out.guarantee(SignedWords.stressTest(plan.terms()), plan, false);
    }
    out.line("");
    out.defaults(Assumptions.of(plan));
    Assumptions.mends(survey).forEach(sentence -> out.line("%s", sentence));
    if (!survey.issues().isEmpty()) {
      out.line("The model has %s. The report lists them.", tally(survey.issues()));
    }
    return out.text.toString();
  }

  public static String of(Problem problem) {
    Summaries out = new Summaries();
    out.line(
        "%s and %s for %s, over %s of %s s.",
        Words.plural(problem.network().nodes().size(), "node"),
        Words.plural(problem.network().arcs().size(), "arc"),
        Words.people(problem.floor().egress().occupants()),
        Words.plural(problem.network().horizonSteps(), "step"),
        Words.number(problem.network().stepSeconds()));
    if (problem.floor().egress().trapped() > 0) {
      out.line(
          "Trapped: %s. `wayout inspect` names their rooms.",
          Words.people(problem.floor().egress().trapped()));
    }
    out.defaults(Assumptions.of(problem.terms()));
    return out.text.toString();
  }

  public static String of(Survey survey) {
    Summaries out = new Summaries();
    Storeys names = new Storeys(survey);
    List<SurveyedDoor> exits = survey.exits();
    out.line(
        "%s: %s, %s, %s, %s, %s, %s.",
        survey.building().name(),
        Words.plural(survey.floors().size(), "storey"),
        Words.plural(survey.rooms().size(), "space"),
        Words.plural(survey.doors().size(), "door"),
        Words.plural(survey.stairs().size(), "stair"),
        Words.plural(exits.size() + survey.stairExits().size(), "exit"),
        Words.people(survey.occupants()));
    if (survey.trapped() > 0) {
      out.line("%d %s", survey.trapped(), trapped(survey));
    }
    for (SurveyedStorey floor : survey.floors()) {
      out.line("");
      out.line("%s, at %.2f m", floor.storey().name(), floor.storey().elevation());
      survey.rooms().stream()
          .filter(room -> room.space().storeyId().equals(floor.id()))
          .forEach(
              room ->
                  out.line(
                      "  %-36s %-11s %8.1f m2 %11s  %s",
                      room.space().label(),
                      room.use().key(),
                      room.space().outline().getArea(),
                      Words.people(room.occupants()),
                      wayOut(room)));
      exits.stream()
          .filter(exit -> exit.door().storeyId().equals(floor.id()))
          .forEach(
              exit ->
                  out.line(
                      "  Exit \"%s\" (%s), %.2f m clear: %s.",
                      names.name(exit.id()), exit.id(), exit.clearWidth(), exit.reason()));
      survey.stairExits().stream()
          .filter(exit -> exit.storeyId().equals(floor.id()))
          .map(StairExit::stairway)
          .forEach(
              stair ->
                  out.line(
                      "  Exit \"%s\" (%s), %.2f m clear: %s.",
                      stair.stair().name(),
                      stair.id(),
                      stair.clearWidth(),
                      SurveyWords.STAIR_EXIT));
    }
    out.line("");
    Assumptions.mends(survey).forEach(sentence -> out.line("%s", sentence));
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

  public static String of(Reviewed reviewed) {
    Summaries out = new Summaries();
    Review review = reviewed.review();
    Storeys names = new Storeys(reviewed.survey());
    review.groups().forEach(group -> out.findings(group, names));
    if (reviewed.baseline() != null) {
      out.line("Since the baseline: %s", Baseline.tally(reviewed.changes()));
      reviewed
          .changes()
          .forEach(
              change ->
                  out.line("  %s: %s, %s", change.kind().words(), change.rule(), change.title()));
      out.line("");
    }
    out.line("%s", ReviewWords.stepFree(review));
    review.assumptions().forEach(sentence -> out.line("%s", sentence));
    ReviewWords.sources(review).forEach(sentence -> out.line("%s", sentence));
    Assumptions.mends(reviewed.survey()).forEach(sentence -> out.line("%s", sentence));
    out.line("The model has %s. `wayout inspect` lists them.", tally(reviewed.survey().issues()));
    out.line("%s", Review.CAUTION);
    out.line("");
    out.line(
        "%s under %s: %s",
        reviewed.survey().building().name(),
        review.code().name(),
        DoubtWords.verdict(reviewed.survey().doubts(), review.verdict()));
    return out.text.toString();
  }

  private void guarantee(String title, Evacuation plan, boolean withTrapped) {
    line(
        "%s: %s of %s guaranteed out within %s.",
        title,
        Words.safe(plan.guaranteed()),
        Words.people(plan.survey().occupants()),
        Words.exactTime(plan.horizonSeconds()));
    // The running total is rounded up, so that whole people add up to the shortfall.
    double missing = 0;
    for (Unguaranteed shortfall : plan.shortfalls()) {
      int people =
          Evacuation.wholePeople(-missing) - Evacuation.wholePeople(-missing - shortfall.people());
      missing += shortfall.people();
      if (people > 0) {
        line(
            "  %d %s",
            people,
            withTrapped || shortfall.cause() != Unguaranteed.Cause.TRAPPED
                ? cause(shortfall, plan.survey())
                : "trapped.");
      }
    }
    if (!plan.junctions().isEmpty()) {
      line(
          "Under the worst collapse the robust plan gets %s out in time, and the nominal plan %s.",
          Words.safe(plan.robust().worstCase()), Words.safe(plan.nominal().worstCase()));
    }
  }

  private void findings(FindingGroup group, Storeys names) {
    Finding worst = group.worst();
    String place = ReviewWords.place(worst, names);
    List<String> others = group.findings().stream().skip(1).map(Finding::title).toList();
    line(
        "%s %s (%s): %s",
        worst.accepted() == null ? worst.status() : "ACCEPTED",
        worst.rule().key(),
        worst.clause(),
        others.isEmpty() ? place : group.title());
    line("  %s%s", others.isEmpty() ? "" : "The worst is " + place + ". ", worst.message());
    line("  %s", worst.accepted() == null ? worst.remedy() : "Accepted: " + worst.accepted());
    if (!others.isEmpty()) {
      line("  Also: %s.", Words.some(others));
    }
    String basis = ReviewWords.basis(worst);
    if (!basis.isEmpty()) {
      line("  %s", basis);
    }
    line("");
  }

  private static String wayOut(SurveyedRoom room) {
    if (room.travelDistance() != null) {
      return String.format(Locale.ROOT, "%.1f m to an exit", room.travelDistance());
    }
    return room.role() == SurveyedRoom.Role.NOT_A_ROOM ? "not a room" : "NO WAY OUT";
  }

  private static String cause(Unguaranteed shortfall, Survey survey) {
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

  static String trapped(Survey survey) {
    return "TRAPPED with no way out, in "
        + Words.some(
            survey.rooms().stream()
                .filter(SurveyedRoom::trapped)
                .map(room -> room.space().label())
                .toList())
        + ".";
  }

  private static String tally(List<Issue> issues) {
    Function<Issue.Severity, Long> count =
        severity -> issues.stream().filter(issue -> issue.severity() == severity).count();
    return Words.plural(count.apply(Issue.Severity.ERROR), "error")
        + ", "
        + Words.plural(count.apply(Issue.Severity.WARNING), "warning")
        + " and "
        + Words.plural(count.apply(Issue.Severity.INFO), "note");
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
