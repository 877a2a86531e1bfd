package org.wayout.workbench.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.improve.HindrancePin;
import org.wayout.plugin.output.improve.ProposalPage;
import org.wayout.plugin.output.improve.ProposedChange;
import org.wayout.plugin.output.layer.Improved;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.layer.WorkShapes;
import org.wayout.plugin.output.proposal.ProposalWords;
import org.wayout.plugin.output.words.DoubtWords;
import org.wayout.workbench.desk.DeskState;
import org.wayout.workbench.desk.Suggesting;
import org.wayout.workbench.desk.Suggestion;

/** A search for changes as the page lists it and marks it on the plan. */
final class SuggestionScene {
  private SuggestionScene() {}

  /** The result is null while there is progress or a problem. */
  record Json(long serial, String progress, String problem, @Nullable FoundJson result) {}

  /** The doubt is empty if none is open. */
  record FoundJson(
      boolean outdated,
      boolean reached,
      String doubt,
      String verdict,
      List<ProposalWords.Gain> gains,
      List<String> notes,
      List<ItemJson> changes,
      List<HindranceJson> hindrances) {}

  /** Its first mark is the one to go to. */
  record ItemJson(
      int number,
      String words,
      String where,
      String cost,
      String reason,
      boolean taken,
      List<MarkJson> marks) {}

  record HindranceJson(String letter, String words, List<MarkJson> marks) {}

  record MarkJson(String storey, double[] at, List<List<double[]>> lines) {}

  static Json of(Suggesting search, DeskState state) {
    Suggesting.Status status = search.status();
    Suggestion found = status.suggestion();
    return new Json(
        search.serial(),
        status.progress(),
        status.problem(),
        found == null ? null : result(found, state));
  }

  private static FoundJson result(Suggestion found, DeskState state) {
    Improved improved = found.improved();
    Storeys storeys = new Storeys(improved.after());
    World world = new World(improved.after().building().frame());
    List<String> notes = new ArrayList<>(ProposalPage.reservations(improved));
    if (!improved.proposal().items().isEmpty()) {
      notes.add(ProposalWords.bound(improved));
      if (found.fixesTerms()) {
        notes.add(
            "Taking a change also writes this guarantee's deadline, and what may collapse, into the"
                + " scenario.");
      }
    }
    return new FoundJson(
        found.isOutdated(state),
        improved.reached(),
        improved.before().doubts().remain() ? DoubtWords.WARNING : "",
        ProposalWords.verdict(improved),
        ProposalWords.gains(improved),
        notes,
        ProposedChange.all(improved, storeys).stream()
            .map(
                change ->
                    new ItemJson(
                        change.number(),
                        change.work().words(),
                        change.where(),
                        change.cost(),
                        change.reason(),
                        found.isTaken(change.number(), state),
                        marks(change, storeys, world)))
            .toList(),
        HindrancePin.all(improved, storeys).stream()
            .map(
                pin ->
                    new HindranceJson(
                        pin.letter(),
                        pin.words(),
                        pin.places().stream()
                            .map(
                                place ->
                                    new MarkJson(
                                        place.storeyId(), world.point(place.position()), List.of()))
                            .toList()))
            .toList());
  }

  private static List<MarkJson> marks(ProposedChange change, Storeys storeys, World world) {
    WorkShapes shapes = change.shapes();
    return storeys.floors().stream()
        .filter(shapes::isOn)
        .map(SurveyedStorey::id)
        .sorted(Comparator.comparing(id -> !id.equals(change.storeyId())))
        .map(
            id -> new MarkJson(id, world.point(shapes.position(id)), world.lines(shapes.lines(id))))
        .toList();
  }
}
