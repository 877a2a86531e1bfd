package org.wayout.workbench.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.NoninvertibleTransformationException;
import org.wayout.builder.fabric.Section;
import org.wayout.importer.Importer;
import org.wayout.importer.backdrop.Backdrop;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Source;
import org.wayout.importer.options.Role;
import org.wayout.importer.page.Text;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.workbench.desk.Fitted;

/**
 * What lies beneath a storey, and what drawing snaps to: the whole page of its source, or a model's
 * own walls before any mend. It keeps the last page that it read. Thread-safe.
 */
public final class BackdropScene {
  /** Of a denser source, the shortest lines are left out. */
  private static final int MOST_POINTS = 200_000;

  private static final int MOST_TEXTS = 3000;

  private @Nullable Building readFor;
  private @Nullable Backdrop kept;

  /**
   * All of it.
   *
   * @param picture its top left, top right and bottom left corners; empty if there is none
   * @param thinned whether lines are left out
   */
  public record Json(
      List<LayerJson> layers, List<TextJson> texts, List<double[]> picture, boolean thinned) {}

  /**
   * One layer.
   *
   * @param named the role that the scenario or its name gives
   * @param used the roles that its lines were read in
   */
  record LayerJson(String name, String named, List<String> used, List<List<double[]>> lines) {}

  record TextJson(String words, double[] at, double height, double radians) {}

  public Json of(Fitted fitted, SurveyedStorey floor) {
    return fitted
        .survey()
        .drawing(floor.id())
        .map(source -> ofDrawing(page(fitted, source), source))
        .orElseGet(() -> ofModel(fitted.unmended(), floor));
  }

  public Optional<Backdrop.Picture> picture(Fitted fitted, SurveyedStorey floor) {
    return fitted.survey().drawing(floor.id()).map(source -> page(fitted, source).picture());
  }

  private synchronized Backdrop page(Fitted fitted, Source source) {
    if (kept == null
        || readFor != fitted.unmended()
        || !kept.file().equals(source.file())
        || kept.page() != source.page()) {
      kept = Importer.backdrop(source.file(), source.page(), fitted.drawing());
      readFor = fitted.unmended();
    }
    return kept;
  }

  private static Json ofModel(Building building, SurveyedStorey floor) {
    World world = new World(building.frame());
    List<List<double[]>> lines =
        Stream.concat(
                Section.of(building.obstacles(), building.doors(), floor.floorZ())
                    .solids()
                    .stream(),
                building.spaces().stream()
                    .filter(space -> space.storeyId().equals(floor.id()))
                    .map(space -> space.outline()))
            .flatMap(shape -> world.lines(shape).stream())
            .toList();
    return new Json(List.of(new LayerJson("", "", List.of(), lines)), List.of(), List.of(), false);
  }

  private static Json ofDrawing(Backdrop page, Source source) {
    AffineTransformation toWorld = toWorld(source);
    double shortest = shortestShown(page);
    List<LayerJson> layers = new ArrayList<>();
    for (Backdrop.Layer layer : page.layers()) {
      layers.add(
          new LayerJson(
              layer.name(),
              word(layer.named()),
              source.layers().getOrDefault(layer.name(), Set.of()).stream()
                  .map(BackdropScene::word)
                  .filter(word -> !word.isEmpty())
                  .distinct()
                  .toList(),
              layer.lines().stream()
                  .filter(line -> size(line) > shortest)
                  .flatMap(line -> World.SAME.lines(toWorld.transform(line)).stream())
                  .toList()));
    }
    double scale = Math.sqrt(Math.abs(toWorld.getDeterminant()));
    Envelope paper = page.extent();
    return new Json(
        layers,
        page.texts().stream()
            .sorted(Comparator.comparingDouble(Text::height).reversed())
            .limit(MOST_TEXTS)
            .map(
                text ->
                    new TextJson(
                        text.words(),
                        point(toWorld, text.at().x, text.at().y),
                        text.height() * scale,
                        text.angleRadians()))
            .toList(),
        page.picture() == null
            ? List.of()
            : List.of(
                point(toWorld, paper.getMinX(), paper.getMaxY()),
                point(toWorld, paper.getMaxX(), paper.getMaxY()),
                point(toWorld, paper.getMinX(), paper.getMinY())),
        shortest > 0);
  }

  /** The size at which the longer lines have used up the points; 0 if they never do. */
  private static double shortestShown(Backdrop page) {
    List<Geometry> lines = new ArrayList<>();
    page.layers().forEach(layer -> lines.addAll(layer.lines()));
    lines.sort(Comparator.comparingDouble(BackdropScene::size).reversed());
    int points = 0;
    for (Geometry line : lines) {
      points += line.getNumPoints();
      if (points > MOST_POINTS) {
        return size(line);
      }
    }
    return 0;
  }

  private static double size(Geometry line) {
    return line.getEnvelopeInternal().getDiameter();
  }

  /** As a scenario spells it; empty for a role that it cannot give. */
  private static String word(Role role) {
    return switch (role) {
      case USES -> "rooms";
      case SEATS, CROSSES, RISERS, OTHER -> "";
      default -> role.name().toLowerCase(Locale.ROOT);
    };
  }

  private static double[] point(AffineTransformation toWorld, double x, double y) {
    return World.SAME.point(toWorld.transform(new Coordinate(x, y), new Coordinate()));
  }

  private static AffineTransformation toWorld(Source source) {
    try {
      return new AffineTransformation(source.toSource().stream().mapToDouble(v -> v).toArray())
          .getInverse();
    } catch (NoninvertibleTransformationException e) {
      throw new IllegalStateException("A drawing has a scale of nought.", e);
    }
  }
}
