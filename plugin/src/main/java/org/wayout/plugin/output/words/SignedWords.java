package org.wayout.plugin.output.words;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.wayout.importer.input.Spelling;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.Place;
import org.wayout.planning.result.SignedPlan;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.Terms;

/** What every output says of the signed plan, and of the stress test that stands beneath it. */
public final class SignedWords {
  private static final int MOST_NAMED = 4;

  private SignedWords() {}

  /** Who is trapped and how soon the rest are out, with no word of doubts. */
  public static String result(Evacuation plan) {
    return result(plan.survey(), plan.signed(), plan.terms());
  }

  /** The same, before the other plans are found. */
  public static String result(Survey survey, SignedPlan signed, Terms terms) {
    if (survey.occupants() == 0) {
      return "No occupants were found, so there is nobody to plan for.";
    }
    String time = Words.exactTime(signed.guidance().clearanceSeconds());
    String follow =
        " out in "
            + time
            + " by the signed plan"
            + (missesDeadline(signed, terms)
                ? ", which misses the deadline of " + Words.exactTime(terms.horizonSeconds())
                : "")
            + ".";
    if (survey.trapped() == 0) {
      return everyone(survey) + follow;
    }
    int rest = survey.occupants() - survey.trapped();
    return rest == 0
        ? everyone(survey) + " trapped."
        : Words.count(survey.trapped())
            + " of "
            + Words.people(survey.occupants())
            + are(survey.trapped())
            + " trapped. The other "
            + Words.count(rest)
            + are(rest)
            + follow;
  }

  /** Such as "All 16 people are". */
  public static String everyone(Survey survey) {
    return survey.occupants() == 1
        ? "The 1 occupant is"
        : "All " + Words.people(survey.occupants()) + " are";
  }

  public static String are(long people) {
    return people == 1 ? " is" : " are";
  }

  /** Whether the user set a horizon that the signed plan does not keep. */
  public static boolean missesDeadline(Evacuation plan) {
    return missesDeadline(plan.signed(), plan.terms());
  }

  public static boolean missesDeadline(SignedPlan signed, Terms terms) {
    return terms.scenario().horizonSeconds() != null
        && signed.guidance().clearanceSeconds() > terms.horizonSeconds() + 1e-9;
  }

  public static String bound(SignedPlan signed) {
    return signed.boundSeconds() == signed.guidance().clearanceSeconds()
        ? "No plan over the same ways is faster."
        : "No plan over the same ways clears in under "
            + Words.exactTime(signed.boundSeconds())
            + ".";
  }

  /** A caution, if the plan asks for something that arrows cannot show. */
  public static Optional<String> parted(SignedPlan signed) {
    List<String> names = signed.parted().stream().map(Place::name).distinct().toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "In "
                + Spelling.some(names, MOST_NAMED)
                + ", people walk together and are then sent different ways. Arrows alone cannot"
                + " show that, so the time holds only if each room is told its exit.");
  }

  /** Where places share a name, each is given with its storey. */
  public static String weakPoints(
      SignedPlan signed, Function<Place, String> name, UnaryOperator<String> storeyName) {
    List<String> names =
        signed.weakPoints().stream().map(point -> name.apply(point.place())).toList();
    Function<Place, String> storey =
        place ->
            Collections.frequency(names, name.apply(place)) > 1
                ? storeyName.apply(place.storeyId()) + ", "
                : "";
    List<String> points =
        signed.weakPoints().stream()
            .map(
                point ->
                    name.apply(point.place())
                        + " ("
                        + storey.apply(point.place())
                        + Words.people(point.cutOff())
                        + ")")
            .toList();
    return points.isEmpty()
        ? "No one exit, stair or corridor is anyone's only way out."
        : (points.size() == 1 ? "Single point of failure: " : "Single points of failure: ")
            + Spelling.some(points, MOST_NAMED)
            + ".";
  }

  /** What to call the guarantee when the user has said of nothing that it may collapse. */
  public static String stressTest(Terms terms) {
    return terms.hubs() == 0
        ? "With perfect guidance and no collapse"
        : "Stress test, with one way in failing at "
            + (terms.hubs() == 1
                ? "the busiest junction"
                : "each of the " + terms.hubs() + " busiest junctions");
  }
}
