package org.wayout.plugin.output.improve;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.change.Work;
import org.wayout.importer.model.Door;
import org.wayout.improve.result.Proposal;
import org.wayout.plugin.output.draw.Ink;
import org.wayout.plugin.output.layer.Improved;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.layer.WorkShapes;
import org.wayout.plugin.output.proposal.ProposalWords;
import org.wayout.plugin.output.topic.CloseUps;
import org.wayout.plugin.output.words.Words;

/**
 * A change of a proposal as it is shown.
 *
 * @param number from 1
 * @param shapes in the changed building
 * @param where the names of the storeys that have its doors, or else of all that it is on
 * @param reason may be empty
 */
public record ProposedChange(
    int number, WorkShapes shapes, String where, String cost, String reason) {
  /** The length of a dot in a close-up, in metres, whatever the size of the building. */
  static final double CLOSE_DOT = 0.05;

  public static List<ProposedChange> all(Improved improved, Storeys storeys) {
    List<ProposedChange> all = new ArrayList<>();
    for (Proposal.Item item : improved.proposal().items()) {
      Work work = item.work();
      List<String> ids =
          work.doors().isEmpty()
              ? work.storeyIds()
              : work.doors().stream().map(Door::storeyId).toList();
      all.add(
          new ProposedChange(
              all.size() + 1,
              new WorkShapes(improved.after(), work),
              Words.some(ids.stream().map(storeys::name).toList()),
              ProposalWords.cost(item.cost()),
              ProposalWords.reason(improved, item)));
    }
    return all;
  }

  public Work work() {
    return shapes.work();
  }

  /** That of its position. */
  public String storeyId() {
    return work().storeyIds().get(0);
  }

  public String kind() {
    return switch (work().kind()) {
      case WIDEN_DOOR -> "Wider door";
      case TURN_DOOR -> "Door rehung";
      case ADD_DOOR -> "New door";
      case ADD_EXIT -> "New exit";
      case WIDEN_STAIR -> "Wider stair";
      case ENCLOSE_STAIR -> "Stair enclosed";
      case ADD_STAIR -> "Outside stair";
      case LIMIT_OCCUPANTS -> "Fewer people";
    };
  }

  /** What it covers of a storey, with room round it. */
  Geometry surround(String storeyId, double metres) {
    Geometry lines = shapes.lines(storeyId);
    return (lines.isEmpty() ? Shapes.point(work().position()) : lines)
        .convexHull()
        .buffer(metres, 4);
  }

  /** The changed storey from close by, with a line round this change. */
  CloseUps.Window closeUp(CloseUps closeUps) {
    CloseUps.Window window =
        closeUps.around(storeyId(), surround(storeyId(), 1).getEnvelopeInternal());
    window.overlay().draw(surround(storeyId(), 9 * window.overlay().dot()), Ink.line(0xF5B800, 4));
    return window;
  }
}
