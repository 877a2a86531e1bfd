package org.wayout.plugin.output.review;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayout.importer.input.Resources;
import org.wayout.importer.model.Issue;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.plugin.output.layer.Reviewed;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.report.Report;
import org.wayout.plugin.output.report.Verdict;
import org.wayout.plugin.output.topic.CloseUps;
import org.wayout.plugin.output.topic.DoubtSection;
import org.wayout.plugin.output.topic.Templates;
import org.wayout.plugin.output.words.Assumptions;
import org.wayout.plugin.output.words.DoubtWords;
import org.wayout.plugin.output.words.SurveyWords;
import org.wayout.plugin.output.words.UnbuiltWords;
import org.wayout.plugin.output.words.Words;
import org.wayout.review.Baseline;
import org.wayout.review.Review;
import org.wayout.review.code.Clause;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;
import org.wayout.review.finding.Capacity;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.FindingGroup;
import org.wayout.review.finding.Reach;

/** The review as one HTML file that works offline and prints. It has no script. */
public final class ReviewPage {
  private final Reviewed reviewed;
  private final Review review;
  private final Storeys storeys;
  private final CloseUps closeUps;
  private final FindingDrawing drawing;
  private final List<FindingGroup> shown;
  private final List<String> storeyIds;

  record Card(
      int number,
      String tone,
      String status,
      String change,
      Finding finding,
      String rule,
      String title,
      String storey,
      String measured,
      String limit,
      String basis,
      boolean several,
      List<List<String>> members,
      String picture) {}

  record Tally(String rule, String clause, long fail, long unchecked, long pass, int first) {}

  record Sheet(String name, String picture) {}

  record Loads(String name, String area, String people, List<List<String>> rooms) {}

  private ReviewPage(Reviewed reviewed) {
    this.reviewed = reviewed;
    review = reviewed.review();
    storeys = new Storeys(reviewed.survey());
    closeUps = new CloseUps(reviewed.survey(), storeys);
    drawing = new FindingDrawing(reviewed.survey(), storeys, closeUps);
    shown = review.groups();
    storeyIds =
        reviewed.survey().floors().stream()
            .map(floor -> floor.id())
            .filter(
                id ->
                    shown.stream()
                        .flatMap(group -> group.findings().stream())
                        .anyMatch(finding -> finding.storeyId().equals(id)))
            .toList();
  }

  public static String html(Reviewed reviewed) {
    return Templates.xml(ReviewPage.class, "review.html").execute(new ReviewPage(reviewed).model());
  }

  /** For pages that share its look. */
  public static String styles() {
    return Report.styles() + Resources.text(ReviewPage.class, "review.css");
  }

  private Map<String, Object> model() {
    Survey survey = reviewed.survey();
    Map<String, Object> model = new HashMap<>();
    model.put("name", survey.building().name());
    model.put("code", review.code().title());
    model.put("sources", survey.sourceNames());
    model.put("page", "Code review");
    model.put("styles", styles());
    model.put("caution", Review.CAUTION);
    model.put("unbuilt", UnbuiltWords.warning(survey));
    model.put("headline", DoubtWords.verdict(survey.doubts(), review.verdict()));
    String tone = review.openFailures() > 0 ? "bad" : shown.isEmpty() ? "good" : "short";
    model.put("tone", survey.doubts().remain() ? "doubt" : tone);
    model.putAll(DoubtSection.model(survey, storeys));
    model.putAll(stepFree());
    model.put("tallies", review.code().clauses().values().stream().map(this::tally).toList());
    model.put(
        "notInCode",
        review.rulesNotInCode().stream().map(Rule::key).collect(Collectors.joining(", ")));
    model.put(
        "robust",
        reviewed.plan() == null ? List.of() : List.of(Verdict.of(reviewed.plan(), storeys)));
    model.put("whyNoPlan", reviewed.whyNoPlan());
    List<Baseline.Change> changes = reviewed.changes();
    model.put("compared", reviewed.baseline() == null ? "" : Baseline.tally(changes));
    model.put(
        "changes",
        changes.stream()
            .filter(change -> change.kind() != Baseline.Kind.UNCHANGED)
            .map(change -> List.of(change.kind().words(), change.rule(), change.title()))
            .toList());
    Map<String, String> changed =
        changes.stream()
            .collect(
                Collectors.toMap(
                    Baseline.Change::id,
                    change -> change.kind().words(),
                    (first, second) -> first));
    model.put("sheets", storeyIds.parallelStream().map(this::sheet).toList());
    model.put("bases", closeUps.definitions(storeyIds));
    model.put(
        "cards",
        IntStream.range(0, shown.size())
            .mapToObj(i -> card(i + 1, shown.get(i), changed))
            .toList());
    model.put(
        "loads",
        survey.floors().stream()
            .map(floor -> loads(floor.id()))
            .filter(loads -> !loads.rooms().isEmpty())
            .toList());
    model.put("everyone", Words.people(survey.occupants()));
    model.put("capacities", review.capacities().stream().map(this::capacity).toList());
    model.put(
        "basis",
        Stream.of(review.assumptions(), ReviewWords.sources(review), Assumptions.mends(survey))
            .flatMap(List::stream)
            .toList());
    model.put(
        "issues",
        survey.issues().stream().filter(issue -> issue.severity() != Issue.Severity.INFO).toList());
    model.put("passed", Words.plural(review.count(Finding.Status.PASS), "check"));
    model.put(
        "passes",
        review.findings().stream()
            .filter(finding -> finding.status() == Finding.Status.PASS)
            .map(
                finding ->
                    List.of(
                        finding.rule().title(),
                        finding.title(),
                        (finding.message() + " " + ReviewWords.basis(finding)).strip()))
            .toList());
    return model;
  }

  private Map<String, Object> stepFree() {
    return Map.of(
        "stepFree", ReviewWords.stepFree(review),
        "reaches",
            review.reaches().parallelStream()
                .filter(reach -> !reach.regions().isEmpty())
                .map(this::reach)
                .toList(),
        "noReach",
            review.reaches().stream()
                .filter(reach -> reach.regions().isEmpty())
                .map(
                    reach ->
                        storeys.name(reach.storeyId()) + " (" + Words.people(reach.people()) + ")")
                .collect(Collectors.joining(", ")));
  }

  private Tally tally(Clause clause) {
    ToLongFunction<Finding.Status> count =
        status ->
            review.findings().stream()
                .filter(finding -> finding.rule() == clause.rule() && finding.status() == status)
                .count();
    int first =
        IntStream.range(0, shown.size())
                .filter(i -> shown.get(i).worst().rule() == clause.rule())
                .findFirst()
                .orElse(-1)
            + 1;
    return new Tally(
        clause.rule().title(),
        clause.reference(),
        count.applyAsLong(Finding.Status.FAIL),
        count.applyAsLong(Finding.Status.UNCHECKED),
        count.applyAsLong(Finding.Status.PASS),
        first);
  }

  private Sheet sheet(String storeyId) {
    return new Sheet(storeys.name(storeyId), drawing.overview(storeyId, shown));
  }

  private Card card(int number, FindingGroup group, Map<String, String> changed) {
    Finding finding = group.worst();
    String status =
        finding.isOpenFailure() ? "Fails" : finding.accepted() != null ? "Accepted" : "Unchecked";
    String storey = storeys.name(finding.storeyId());
    boolean several = group.findings().size() > 1;
    return new Card(
        number,
        status.toLowerCase(Locale.ROOT),
        status,
        group.findings().stream()
            .map(one -> changed.get(one.id()))
            .filter(Objects::nonNull)
            .distinct()
            .collect(Collectors.joining(", ")),
        finding,
        finding.rule().title(),
        group.title(),
        several
            ? "worst: " + ReviewWords.place(finding, storeys)
            : finding.title().equals(storey) ? "" : storey,
        ReviewWords.measured(finding),
        finding.limit() == null ? "–" : finding.unit().show(finding.limit()),
        ReviewWords.basis(finding),
        several,
        group.findings().stream()
            .map(
                one ->
                    List.of(
                        ReviewWords.place(one, storeys), ReviewWords.measured(one), one.remedy()))
            .toList(),
        drawing.view(finding).svg());
  }

  private Sheet reach(Reach reach) {
    return new Sheet(
        storeys.name(reach.storeyId())
            + ": "
            + Words.count(reach.stepFree())
            + " of "
            + Words.people(reach.people()),
        drawing.stepFree(reach));
  }

  private Loads loads(String storeyId) {
    List<SurveyedRoom> rooms =
        reviewed.survey().rooms().stream()
            .filter(room -> room.space().storeyId().equals(storeyId) && room.occupants() > 0)
            .sorted(Comparator.comparing(room -> storeys.name(room.id())))
            .toList();
    return new Loads(
        storeys.name(storeyId),
        area(rooms.stream().mapToDouble(room -> room.space().outline().getArea()).sum()),
        Words.count(rooms.stream().mapToInt(SurveyedRoom::occupants).sum()),
        rooms.stream()
            .map(
                room ->
                    List.of(
                        storeys.name(room.id()),
                        room.use().key(),
                        area(room.space().outline().getArea()),
                        Words.count(room.occupants()),
                        SurveyWords.occupantSource(room)))
            .toList());
  }

  private String area(double squareMetres) {
    Unit unit = review.code().lengthUnit() == Unit.FT ? Unit.FT : Unit.M;
    return Words.decimal(unit.fromSi(unit.fromSi(squareMetres)), unit == Unit.FT ? 0 : 1)
        + " "
        + unit.symbol()
        + "²";
  }

  private Map<String, Object> capacity(Capacity zone) {
    Unit unit = review.code().widthUnit();
    boolean sized = zone.exits().stream().allMatch(exit -> exit.capacity() != null);
    return Map.of(
        "name",
        zone.name(),
        "total",
        List.of(
            unit.show(zone.exits().stream().mapToDouble(Capacity.Exit::clearWidth).sum()),
            Words.count(zone.people()),
            sized
                ? Words.count(
                    zone.exits().stream()
                        .mapToInt(exit -> Objects.requireNonNull(exit.capacity()))
                        .sum())
                : "–"),
        "exits",
        zone.exits().stream()
            .map(
                exit ->
                    List.of(
                        exit.name(),
                        unit.show(exit.clearWidth()),
                        Words.count(exit.load()),
                        exit.capacity() == null ? "–" : Words.count(exit.capacity())))
            .toList());
  }
}
