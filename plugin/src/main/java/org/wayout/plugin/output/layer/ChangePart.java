package org.wayout.plugin.output.layer;

import java.util.ArrayList;
import java.util.List;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedStorey;

/**
 * What one of a scenario's changes covers of one storey.
 *
 * @param number of the change, from 1
 */
record ChangePart(int number, WorkShapes shapes, SurveyedStorey floor) {
  /** The changes as a layer. */
  static Table table(Survey survey) {
    List<WorkShapes> works = WorkShapes.all(survey);
    List<ChangePart> parts = new ArrayList<>();
    for (int i = 0; i < works.size(); i++) {
      for (SurveyedStorey floor : survey.floors()) {
        if (works.get(i).isOn(floor)) {
          parts.add(new ChangePart(i + 1, works.get(i), floor));
        }
      }
    }
    return new Table.Builder<ChangePart>()
        .field("number", Integer.class, ChangePart::number)
        .field("kind", String.class, part -> part.shapes.work().kind().key())
        .field("description", String.class, part -> part.shapes.work().words())
        .field("element", String.class, part -> part.shapes.work().id())
        .build(Layer.CHANGES, 2, parts, ChangePart::feature);
  }

  private Feature feature() {
    return Layers.area(
        "change-" + number + "-" + floor.id(),
        "Change " + number + ", not built yet",
        floor.id(),
        shapes.area(floor.id()),
        floor.floorZ());
  }
}
