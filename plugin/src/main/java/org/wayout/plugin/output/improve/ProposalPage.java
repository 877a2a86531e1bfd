package org.wayout.plugin.output.improve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wayout.importer.input.Resources;
import org.wayout.importer.model.Issue;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.layer.Improved;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.proposal.ProposalWords;
import org.wayout.plugin.output.report.DoubtCard;
import org.wayout.plugin.output.review.ReviewPage;
import org.wayout.plugin.output.topic.CloseUps;
import org.wayout.plugin.output.topic.DoubtSection;
import org.wayout.plugin.output.topic.Templates;
import org.wayout.plugin.output.words.Assumptions;
import org.wayout.plugin.output.words.CrowdWords;
import org.wayout.plugin.output.words.DoubtWords;
import org.wayout.plugin.output.words.UnbuiltWords;
import org.wayout.review.Review;

/** A proposal as one HTML file that works offline and prints. It has no script. */
public final class ProposalPage {

  private ProposalPage() {}

  record Card(ProposedChange change, String picture) {}

  record Key(String symbol, String meaning) {}

  public static String html(Improved improved) {
    Survey survey = improved.before();
    Storeys storeys = new Storeys(survey);
    Map<String, Object> model = new HashMap<>(DoubtSection.model(survey, storeys));
    model.put("page", "Proposed changes");
    model.put("name", survey.building().name());
    model.put("sources", survey.sourceNames());
    model.put("styles", ReviewPage.styles() + Resources.text(ProposalPage.class, "improve.css"));
    model.put("inDoubt", survey.doubts().remain() ? DoubtWords.WARNING : "");
    model.put("gravest", DoubtCard.gravest(DoubtCard.all(survey, storeys)));
    model.put("unbuilt", UnbuiltWords.warning(survey));
    model.put("tone", !improved.reached() ? "bad" : survey.doubts().remain() ? "doubt" : "good");
    model.put(
        "headline",
        (survey.doubts().remain() ? "As it was read: " : "") + ProposalWords.verdict(improved));
    model.put("gains", ProposalWords.gains(improved));
    model.put("reservations", reservations(improved));
    model.put("changed", !improved.proposal().items().isEmpty());
    model.put("cost", ProposalWords.cost(improved.proposal().cost()));
    model.put("bound", ProposalWords.bound(improved));
    model.put("curves", GainCurve.all(improved));
    model.put("basis", Assumptions.of(survey));
    model.put(
        "issues",
        survey.issues().stream().filter(issue -> issue.severity() != Issue.Severity.INFO).toList());
    model.put("times", CrowdWords.TIMES);
    model.putAll(pictures(improved));
    return Templates.xml(ProposalPage.class, "improve.html").execute(model);
  }

  /** What a reader could wrongly take as achieved, and then the standing cautions. */
  public static List<String> reservations(Improved improved) {
    List<String> all = new ArrayList<>(ProposalWords.reservations(improved));
    if (!improved.proposal().items().isEmpty()) {
      all.add(ProposalWords.CAUTION);
    }
    if (improved.reviewed() != null) {
      all.add(Review.CAUTION);
    }
    return all;
  }

  private static Map<String, Object> pictures(Improved improved) {
    Storeys storeys = new Storeys(improved.after());
    CloseUps closeUps = new CloseUps(improved.after(), storeys, ProposedChange.CLOSE_DOT);
    List<ProposedChange> changes = ProposedChange.all(improved, storeys);
    List<HindrancePin> hindrances = HindrancePin.all(improved, storeys);
    BeforeAndAfter plans = new BeforeAndAfter(improved, storeys, changes, hindrances);
    List<BeforeAndAfter.Pair> pairs = plans.all();
    return Map.of(
        "bases",
            closeUps.definitions(
                changes.stream().map(ProposedChange::storeyId).distinct().toList()),
        "cards",
            changes.stream()
                .map(change -> new Card(change, change.closeUp(closeUps).svg()))
                .toList(),
        "hindered", !hindrances.isEmpty(),
        "hindrances", hindrances,
        "drawn", !pairs.isEmpty(),
        "pairs", pairs,
        "legend",
            plans.legend().stream().map(entry -> new Key(entry.svg(), entry.meaning())).toList());
  }
}
