package org.wayout.workbench.scene;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wayout.planning.result.Route;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.draw.Mark;
import org.wayout.plugin.output.draw.StoreyDrawing;
import org.wayout.plugin.output.draw.Svg;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.RouteMap;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.workbench.desk.Answers;

/** Draws storeys as the report does, with the routes that have been found so far. */
public final class StoreyScene {
  /** The closest zoom is 2 to this power. */
  public static final int CLOSEST = 5;

  private static final Set<Layer> IN_THE_STACK =
      EnumSet.of(
          Layer.ROOMS,
          Layer.TRAPPED_ROOMS,
          Layer.STAIRS,
          Layer.WALLS,
          Layer.ROUTES,
          Layer.SIGNED_ROUTES,
          Layer.EXITS,
          Layer.DOUBTS);

  private final Answers answers;
  private final Storeys storeys;
  private final PlanPage page;
  private final Optional<Answers.Signed> signed;
  private final Optional<Layers> robust;

  /** Whose routes are drawn. */
  public enum Routes {
    SIGNED,
    ROBUST,
    NONE
  }

  /**
   * One storey.
   *
   * @param svg a g element
   * @param ways for each of its rooms, by id
   */
  public record Json(String svg, Map<String, List<WayJson>> ways) {}

  /** Some people's way out. Its strands are the ids of their marks. */
  record WayJson(String exit, int people, double seconds, List<String> strands) {}

  public StoreyScene(Answers answers, Routes routes) {
    this.answers = answers;
    storeys = answers.fitted().storeys();
    page = PlanPage.of(answers.fitted());
    signed = answers.signed().filter(one -> routes == Routes.SIGNED).map(Answers.Outcome::value);
    robust = answers.plan().filter(one -> routes == Routes.ROBUST).map(Answers.Outcome::value);
  }

  /**
   * A storey with a dot that is halved this many times, so that lines and letters keep their size
   * on the screen and small rooms get their labels.
   */
  public Json of(SurveyedStorey floor, int zoom) {
    double dot = page.dot() / (1 << zoom);
    StoreyDrawing drawing = drawing(floor, dot).equipment();
    answers
        .plan()
        .map(Answers.Outcome::value)
        .filter(layers -> robust.isPresent() || layers.plan().terms().statesCollapse())
        .ifPresent(layers -> drawing.junctions(layers.plan().junctions()));
    Map<String, List<WayJson>> ways = new HashMap<>();
    signed.ifPresent(plan -> list(plan.routes(), "s", floor, ways));
    robust.ifPresent(layers -> list(layers.robust(), "r", floor, ways));
    return new Json(Svg.group(drawing.finish().marks(), page.withMargins(), dot), ways);
  }

  /** Every storey from the lowest, with no text. */
  public List<String> stack() {
    return storeys.floors().parallelStream()
        .map(
            floor ->
                drawing(floor, page.dot()).canvas().marks().stream()
                    .filter(
                        mark -> mark instanceof Mark.Figure && IN_THE_STACK.contains(mark.layer()))
                    .toList())
        .map(marks -> Svg.group(marks, page.withMargins(), page.dot()))
        .toList();
  }

  private StoreyDrawing drawing(SurveyedStorey floor, double dot) {
    StoreyDrawing drawing =
        new StoreyDrawing(answers.fitted().survey(), storeys, floor, page.extent(), dot);
    signed.ifPresent(plan -> drawing.signedRoutes(plan.plan(), plan.routes()));
    robust.ifPresent(layers -> drawing.routes(layers, true));
    return drawing.doubts();
  }

  private void list(
      RouteMap map, String prefix, SurveyedStorey floor, Map<String, List<WayJson>> ways) {
    for (int i = 0; i < map.routes().size(); i++) {
      Route route = map.routes().get(i);
      if (storeys
          .room(route.from())
          .filter(room -> room.space().storeyId().equals(floor.id()))
          .isPresent()) {
        ways.computeIfAbsent(route.from(), room -> new ArrayList<>())
            .add(
                new WayJson(
                    storeys.name(route.exit()),
                    route.people(),
                    route.arriveSeconds(),
                    map.paths().get(i).stream().map(strand -> prefix + strand).toList()));
      }
    }
  }
}
