package org.wayout.plugin.output.words;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.wayout.importer.options.Ruler;
import org.wayout.planning.result.Basis;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.Terms;
import org.wayout.scenario.Scenario;

/** Puts what a result rests on into words. */
public final class Assumptions {
  private static final int FEW_STEPS = 100;

  private Assumptions() {}

  /** Those of the plan, then those of its building. */
  public static List<Assumption> of(Evacuation plan) {
    List<Assumption> all = new ArrayList<>(of(plan.terms()));
    if (!plan.proven()) {
      all.add(
          new Assumption(
              "Time limit",
              "it ended the search, so some robust figures may lie below the optimum",
              true));
    }
    all.addAll(of(plan.survey()));
    return List.copyOf(all);
  }

  /** Those about the building, then its mends. */
  public static List<Assumption> of(Survey survey) {
    Basis basis = survey.basis();
    String occupants =
        basis.stated()
            + " stated by you, "
            + basis.modelled()
            + " from the model, "
            + basis.byArea()
            + " estimated from area and use by IBC Table 1004.5"
            + (basis.seated() == 0
                ? ""
                : ", " + basis.seated() + " from the seats and desks drawn");
    String widths =
        basis.guessedWidths() == 0
            ? "all from stated clear widths or linings"
            : basis.guessedWidths()
                + " of "
                + basis.doorways()
                + " are the overall width less 0.10 m for the frame";
    return Stream.concat(
            Stream.of(
                new Assumption("Occupants", occupants, basis.byArea() + basis.seated() > 0),
                new Assumption("Door widths", widths, basis.guessedWidths() > 0),
                new Assumption("Lifts, windows and hatches", "are no way out", true)),
            stated(survey).stream())
        .toList();
  }

  public static List<Assumption> of(Terms terms) {
    Scenario scenario = terms.scenario();
    String horizon = Words.exactTime(terms.horizonSeconds());
    return List.of(
        new Assumption(
            "Horizon",
            scenario.horizonSeconds() == null
                ? horizon + ": the clearance time, rounded up to a whole minute"
                : horizon,
            scenario.horizonSeconds() == null),
        collapse(terms),
        new Assumption(
            "Time step",
            Words.number(terms.stepSeconds()) + " s" + roundingCost(terms),
            scenario.stepSeconds() == null),
        CrowdWords.plannedDelay(scenario.population()),
        CrowdWords.plannedSpeed(scenario.population()),
        CrowdWords.flows(scenario.flows()),
        new Assumption(
            "Behaviour",
            "everyone follows the plan, unaided and with no smoke, and queues merge in the best"
                + " order, which a drill does not assume. "
                + CrowdWords.TIMES,
            true));
  }

  /** A sentence each for a tracing, the scenario's scale, and its mends. */
  public static List<String> mends(Survey survey) {
    return stated(survey).stream().map(mend -> mend.topic() + ": " + mend.value() + ".").toList();
  }

  private static List<Assumption> stated(Survey survey) {
    Basis basis = survey.basis();
    List<Assumption> all = new ArrayList<>();
    if (survey.building().isTraced()) {
      all.add(
          new Assumption(
              "Traced",
              "the building was traced over its source at one scale, and holds only what the mends"
                  + " draw. Walls are taken as 0.1 m thick, so a corridor between thicker ones is"
                  + " narrower than it is measured",
              false));
    }
    Ruler scale = basis.scale();
    if (scale != null) {
      all.add(
          new Assumption(
              "Mend of the scale",
              String.format(
                  Locale.ROOT,
                  "from (%s, %s) to (%s, %s) in the source is %s m",
                  figure(scale.from().x),
                  figure(scale.from().y),
                  figure(scale.to().x),
                  figure(scale.to().y),
                  figure(scale.metres())),
              false));
    }
    for (int i = 0; i < basis.mends().size(); i++) {
      all.add(new Assumption("Mend " + (i + 1), basis.mends().get(i), false));
    }
    for (int i = 0; i < basis.changes().size(); i++) {
      all.add(
          new Assumption(
              "Change " + (i + 1) + ", taken as built",
              basis.changes().get(i).words().replaceFirst("\\.$", ""),
              false));
    }
    return all;
  }

  static Assumption collapse(Terms terms) {
    Scenario scenario = terms.scenario();
    int hubs = terms.hubs();
    Integer hubCount = terms.hubsAsked();
    List<String> collapse = new ArrayList<>();
    if (scenario.collapse() != null) {
      scenario
          .collapse()
          .junctions()
          .forEach(
              junction ->
                  collapse.add(
                      junction.space().text() + ": " + PlanWords.budget(junction.budget())));
      scenario
          .collapse()
          .losses()
          .forEach(
              loss ->
                  collapse.add(loss.element().text() + " " + PlanWords.loss(loss.fromSeconds())));
      scenario
          .collapse()
          .hubs()
          .forEach(
              hub ->
                  collapse.add(
                      hub.space().text()
                          + ": one way into its part at ("
                          + figure(hub.at().x())
                          + ", "
                          + figure(hub.at().y())
                          + ") may fail"));
    }
    boolean byDefault = scenario.collapse() == null && hubCount == null;
    if (hubs > 0) {
      collapse.add(
          "one way in may fail at "
              + (hubs == 1
                  ? "the busiest circulation node"
                  : "each of the " + hubs + " busiest circulation nodes")
              + " with three or more ways in");
    } else if (byDefault || (hubCount != null && hubCount > 0)) {
      collapse.add("not tested, since no circulation node in use has three or more ways in");
    }
    return new Assumption(
        "Collapse",
        collapse.isEmpty() ? "nothing collapses" : String.join("; ", collapse),
        byDefault);
  }

  private static String roundingCost(Terms terms) {
    return terms.stepSeconds() > 1 && terms.horizonSteps() < FEW_STEPS
        ? "; a shorter one may guarantee more people"
        : "";
  }

  private static String figure(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
