package org.wayout.plugin.output.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Issue;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Storeys;

/**
 * An issue with its number and, if it has one, its place.
 *
 * @param number from 1, gravest first
 */
public record IssuePin(
    int number, Issue issue, @Nullable String storeyId, @Nullable Point3 position) {
  public static List<IssuePin> all(Survey survey, Storeys storeys) {
    List<IssuePin> pins = new ArrayList<>();
    for (Issue issue :
        survey.issues().stream().sorted(Comparator.comparing(Issue::severity)).toList()) {
      Point3 at =
          issue.position() != null
              ? issue.position()
              : issue.elements().size() == 1
                  ? middle(issue.elements().get(0), survey, storeys)
                  : null;
      pins.add(new IssuePin(pins.size() + 1, issue, at == null ? null : storeys.storeyAt(at), at));
    }
    return pins;
  }

  public int rgb() {
    return switch (issue.severity()) {
      case ERROR -> Layer.TRAPPED_ROOMS.rgb();
      case WARNING -> Layer.ISSUES.rgb();
      case INFO -> Ink.MUTED;
    };
  }

  public String severity() {
    return switch (issue.severity()) {
      case ERROR -> "Error";
      case WARNING -> "Warning";
      case INFO -> "Note";
    };
  }

  private static @Nullable Point3 middle(String id, Survey survey, Storeys storeys) {
    return storeys
        .room(id)
        .map(SurveyedRoom::space)
        .filter(space -> !space.outline().isEmpty())
        .map(space -> Point3.of(space.outline().getInteriorPoint().getCoordinate(), space.floorZ()))
        .or(
            () ->
                survey.doors().stream()
                    .filter(door -> door.id().equals(id))
                    .findFirst()
                    .map(door -> door.door().centre()))
        .orElse(null);
  }
}
