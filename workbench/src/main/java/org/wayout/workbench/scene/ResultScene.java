package org.wayout.workbench.scene;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.Route;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.CodeReview;
import org.wayout.plugin.Drill;
import org.wayout.plugin.ReviewFinding;
import org.wayout.plugin.Sweep;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.report.Verdict;
import org.wayout.plugin.output.words.SignedWords;
import org.wayout.workbench.desk.Answers;
import org.wayout.workbench.desk.Wishes;

/** The figures and findings about one building. A study that has not ended is null. */
final class ResultScene {
  private static final ObjectMapper MAPPER = new ObjectMapper();

  private final Survey survey;
  private final Storeys storeys;

  record Json(
      long serial,
      int people,
      int trapped,
      int doubts,
      @Nullable Study<SignedJson> signed,
      @Nullable Study<RobustJson> robust,
      @Nullable Study<ReviewResult> review,
      @Nullable Study<List<LossJson>> sweep,
      @Nullable Study<DrillResult> drill) {}

  /** A result, or why there is none. */
  record Study<T>(@Nullable T result, String problem) {}

  record SignedJson(
      String headline, String caution, double seconds, boolean late, List<ExitJson> exits) {}

  record ExitJson(String id, String name, int people) {}

  /** Unless the user has stated what may collapse, it is a stress test. */
  record RobustJson(
      boolean stated,
      boolean stressTest,
      String headline,
      String detail,
      int guaranteed,
      int guaranteedBySigns,
      double horizon,
      List<String> causes) {}

  record ReviewResult(int failures, int unchecked, int passes, List<FindingJson> findings) {}

  record FindingJson(
      String id,
      String status,
      String rule,
      String title,
      String clause,
      String message,
      String remedy,
      String storey,
      double @Nullable [] at) {}

  record LossJson(String id, String name, String kind, int cutOff, double addedSeconds) {}

  record DrillResult(double median, double p95, double worst, int stranded) {}

  private ResultScene(Answers answers) {
    survey = answers.fitted().survey();
    storeys = answers.fitted().storeys();
  }

  static Json of(Answers answers, Wishes wishes) {
    ResultScene scene = new ResultScene(answers);
    return new Json(
        answers.serial(),
        scene.survey.occupants(),
        scene.survey.trapped(),
        scene.survey.doubts().open().size(),
        study(answers.signed(), scene::signed),
        study(answers.plan(), scene::robust),
        study(answers.review(wishes), ResultScene::review),
        study(answers.sweep(wishes), ResultScene::losses),
        study(answers.drill(wishes), ResultScene::drill));
  }

  private static <T, J> @Nullable Study<J> study(
      Optional<Answers.Outcome<T>> outcome, Function<T, J> json) {
    if (outcome.isEmpty()) {
      return null;
    }
    T value = outcome.get().value();
    return new Study<>(value == null ? null : json.apply(value), outcome.get().problem());
  }

  private SignedJson signed(Answers.Signed signed) {
    Map<String, Integer> people = new TreeMap<>();
    survey.exits().forEach(exit -> people.put(exit.id(), 0));
    for (Route route : signed.plan().guidance().routes()) {
      people.merge(route.exit(), route.people(), Integer::sum);
    }
    boolean anyoneLeaves = survey.occupants() > survey.trapped();
    return new SignedJson(
        SignedWords.result(survey, signed.plan(), signed.terms()),
        SignedWords.parted(signed.plan()).map(caution -> caution + " ").orElse("")
            + (anyoneLeaves
                ? SignedWords.weakPoints(signed.plan(), storeys::name, storeys::name)
                : ""),
        signed.plan().guidance().clearanceSeconds(),
        SignedWords.missesDeadline(signed.plan(), signed.terms()),
        people.entrySet().stream()
            .map(exit -> new ExitJson(exit.getKey(), storeys.name(exit.getKey()), exit.getValue()))
            .toList());
  }

  private RobustJson robust(Layers layers) {
    Evacuation plan = layers.plan();
    Verdict verdict = Verdict.of(plan, storeys);
    return new RobustJson(
        plan.terms().statesCollapse(),
        !plan.terms().statesCollapse() && !plan.junctions().isEmpty(),
        Verdict.result(plan),
        verdict.detail(),
        Evacuation.wholePeople(plan.guaranteed()),
        Evacuation.wholePeople(plan.signed().guidance().worstCase()),
        plan.horizonSeconds(),
        verdict.causes().stream().map(Verdict.Cause::text).toList());
  }

  private static ReviewResult review(CodeReview review) {
    List<ReviewFinding> all = review.findings();
    List<FindingJson> open =
        all.stream()
            .filter(finding -> finding.status() != ReviewFinding.Status.PASS)
            .map(ResultScene::finding)
            .toList();
    return new ReviewResult(review.failures(), review.unchecked(), all.size() - open.size(), open);
  }

  private static FindingJson finding(ReviewFinding finding) {
    return new FindingJson(
        finding.id(),
        finding.accepted().isPresent()
            ? "accepted"
            : finding.status().name().toLowerCase(Locale.ROOT),
        finding.rule(),
        finding.title(),
        finding.clause(),
        finding.message(),
        finding.remedy(),
        finding.storey(),
        finding.position().map(at -> new double[] {at.x(), at.y()}).orElse(null));
  }

  private static List<LossJson> losses(Sweep sweep) {
    try {
      JsonNode losses = MAPPER.readTree(sweep.json()).path("losses");
      return losses
          .valueStream()
          .map(
              loss ->
                  new LossJson(
                      loss.path("id").asText(),
                      loss.path("name").asText(),
                      loss.path("kind").asText(),
                      loss.path("cutOff").asInt(),
                      loss.path("addedSeconds").asDouble()))
          .toList();
    } catch (JsonProcessingException e) {
      throw new IllegalStateException("A sweep's own JSON cannot be read.", e);
    }
  }

  private static DrillResult drill(Drill drill) {
    return new DrillResult(
        drill.median().toMillis() / 1000.0,
        drill.p95().toMillis() / 1000.0,
        drill.worst().toMillis() / 1000.0,
        drill.stranded());
  }
}
