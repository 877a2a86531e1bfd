package org.wayout.plugin.output.topic;

import java.util.List;
import java.util.Map;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.draw.StoreyDrawing;
import org.wayout.plugin.output.draw.Svg;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.report.DoubtCard;

/** What the partial doubts.html needs: every doubt, and the storeys that they lie on. */
public final class DoubtSection {
  private DoubtSection() {}

  record Sheet(String name, String picture) {}

  public static Map<String, Object> model(Survey survey, Storeys storeys) {
    List<DoubtCard> cards = DoubtCard.all(survey, storeys);
    return Map.of(
        "doubts",
        cards,
        "doubtTally",
        DoubtCard.tally(survey.doubts()),
        "doubtSheets",
        storeys.floors().stream()
            .filter(floor -> cards.stream().anyMatch(card -> card.storey().equals(floor.id())))
            .map(floor -> sheet(survey, storeys, floor))
            .toList());
  }

  private static Sheet sheet(Survey survey, Storeys storeys, SurveyedStorey floor) {
    StoreyDrawing drawing = StoreyDrawing.fitted(survey, storeys, floor).doubts();
    String name = storeys.name(floor.id());
    return new Sheet(name, Svg.document(drawing.finish(), drawing.page(), "Doubts on " + name));
  }
}
