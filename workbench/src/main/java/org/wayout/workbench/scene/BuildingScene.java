package org.wayout.workbench.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.wayout.builder.change.Work;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Slab;
import org.wayout.importer.model.Source;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Stair;
import org.wayout.importer.options.Ruler;
import org.wayout.planning.result.Stairway;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedDoor;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.SurveyWords;
import org.wayout.plugin.output.words.UnbuiltWords;
import org.wayout.workbench.desk.Answers;
import org.wayout.workbench.desk.Fitted;
import org.wayout.workbench.files.OpenedFiles;

/** What was understood of a building, as the page lists it and finds it under the pointer. */
public final class BuildingScene {
  private final Fitted fitted;
  private final Survey survey;
  private final Storeys storeys;
  private final World world;

  /** All of it. */
  public record Json(
      long serial,
      String name,
      boolean several,
      PlanPage.Json page,
      List<StoreyJson> storeys,
      List<RoomJson> rooms,
      List<DoorJson> doors,
      List<StairJson> stairs,
      List<FittingJson> fittings,
      String unbuilt,
      List<WorkJson> works,
      List<DoubtScene.Json> doubts) {}

  /**
   * A storey.
   *
   * @param toSource as in inspect's JSON; null where the page cannot tell the source's coordinates
   * @param file of its drawing; empty for a model
   * @param backdrop changes when what lies beneath it does
   */
  record StoreyJson(
      Naming naming,
      @Nullable List<Double> toSource,
      String file,
      int pdfPage,
      String backdrop,
      List<List<double[]>> leaks) {}

  /**
   * What something is called.
   *
   * @param name for people
   * @param key for a scenario: a name that nothing else has, or else the id
   * @param aliases all that a scenario may call it
   */
  record Naming(String id, String name, String key, List<String> aliases) {}

  /** A room. Its title is the part of its name that a mend replaces. */
  record RoomJson(
      String kind,
      Naming naming,
      String storey,
      String title,
      String use,
      int people,
      String peopleFrom,
      double area,
      int trapped,
      String access,
      boolean drawn,
      double[] at,
      List<List<double[]>> outline) {}

  record DoorJson(
      String kind,
      Naming naming,
      String storey,
      double width,
      boolean widthGuessed,
      boolean exit,
      boolean closed,
      double[] at,
      List<List<double[]>> outline) {}

  /** A stair. It rises from its storey to its upper one. */
  record StairJson(
      String kind,
      Naming naming,
      String storey,
      String upper,
      double width,
      boolean exit,
      boolean closed,
      double[] at,
      List<List<double[]>> outline) {}

  /** A piece of equipment, or of the kind "posting-place". */
  record FittingJson(String kind, String name, String storey, double[] at) {}

  /**
   * What one of the scenario's changes came to.
   *
   * @param id of what it alters or adds
   * @param added the ids of the doors and the stair that are new
   */
  record WorkJson(String id, String words, List<String> added) {}

  private BuildingScene(Fitted fitted) {
    this.fitted = fitted;
    survey = fitted.survey();
    storeys = fitted.storeys();
    world = new World(survey.building().frame());
  }

  public static Json of(Answers answers) {
    return new BuildingScene(answers.fitted()).json(answers.serial());
  }

  private Json json(long serial) {
    return new Json(
        serial,
        survey.building().name(),
        survey.building().storeys().size() > 1,
        PlanPage.of(fitted).json(),
        storeys.floors().stream().map(this::storey).toList(),
        survey.rooms().stream()
            .filter(room -> !room.space().outline().isEmpty())
            .map(this::room)
            .toList(),
        survey.doors().stream().map(this::door).toList(),
        survey.stairs().stream()
            .filter(stair -> !stair.stair().flights().isEmpty())
            .map(this::stair)
            .toList(),
        fittings(),
        UnbuiltWords.warning(survey),
        survey.basis().changes().stream().map(BuildingScene::work).toList(),
        new DoubtScene(fitted).all());
  }

  private static WorkJson work(Work work) {
    return new WorkJson(work.id(), work.words(), work.added());
  }

  private StoreyJson storey(SurveyedStorey floor) {
    Optional<Source> source = survey.drawing(floor.id());
    return new StoreyJson(
        naming(floor.id(), floor.storey().name()),
        source.map(Source::toSource).orElseGet(this::modelToSource),
        source.map(one -> OpenedFiles.name(one.file())).orElse(""),
        source.map(Source::page).orElse(0),
        System.identityHashCode(fitted.unmended()) + " " + floor.id(),
        source.stream()
            .flatMap(one -> one.leaks().stream())
            .flatMap(leak -> world.lines(leak).stream())
            .toList());
  }

  /** An IFC model's source is its world before any scale is stated. GeoJSON's may be a map. */
  private @Nullable List<Double> modelToSource() {
    if (survey.building().properties().number("wayoutmetresperunit").isPresent()) {
      return null;
    }
    Ruler ruler = fitted.drawing().ruler();
    double scale = ruler == null ? 1 : 1 / ruler.metresPerUnit();
    return List.of(scale, 0.0, 0.0, 0.0, scale, 0.0);
  }

  private RoomJson room(SurveyedRoom room) {
    Space space = room.space();
    return new RoomJson(
        "room",
        naming(space.id(), space.label(), space.name(), space.longName()),
        space.storeyId(),
        space.longName().isEmpty() ? space.name() : space.longName(),
        room.use().key(),
        room.occupants(),
        SurveyWords.occupantSource(room),
        space.outline().getArea(),
        room.trappedPeople(),
        room.access().name().toLowerCase(Locale.ROOT),
        Storeys.isDrawn(room),
        world.point(space.outline().getInteriorPoint().getCoordinate()),
        world.lines(space.outline()));
  }

  private DoorJson door(SurveyedDoor way) {
    Door door = way.door();
    return new DoorJson(
        "door",
        naming(door.id(), door.name()),
        door.storeyId(),
        way.clearWidth(),
        way.widthSource() == Door.WidthSource.ALLOWANCE,
        way.exit(),
        way.closed(),
        world.point(door.centre()),
        world.lines(Layers.threshold(door)));
  }

  private StairJson stair(Stairway way) {
    Stair stair = way.stair();
    List<Geometry> parts =
        Stream.concat(
                stair.flights().stream().map(Flight::outline),
                stair.landings().stream().map(Slab::outline))
            .filter(part -> !part.isEmpty())
            .toList();
    return new StairJson(
        "stair",
        naming(stair.id(), stair.name()),
        way.lowerStoreyId(),
        way.upperStoreyId(),
        way.clearWidth(),
        survey.stairExits().stream().anyMatch(exit -> exit.stairway().id().equals(stair.id())),
        way.closed(),
        parts.isEmpty()
            ? world.point(stair.flights().get(0).foot())
            : world.point(parts.get(0).getInteriorPoint().getCoordinate()),
        parts.stream().flatMap(part -> world.lines(part).stream()).toList());
  }

  private List<FittingJson> fittings() {
    List<FittingJson> all = new ArrayList<>();
    for (var thing : survey.fittings().equipment()) {
      all.add(
          new FittingJson(
              thing.kind().key(), thing.name(), thing.storeyId(), world.point(thing.position())));
    }
    for (var place : survey.fittings().places()) {
      all.add(
          new FittingJson(
              "posting-place", place.name(), place.storeyId(), world.point(place.position())));
    }
    return all;
  }

  private Naming naming(String id, String... names) {
    List<String> aliases =
        Stream.concat(Stream.of(names), Stream.of(id))
            .filter(name -> !name.isBlank())
            .distinct()
            .toList();
    return new Naming(
        id,
        storeys.name(id),
        aliases.stream()
            .filter(name -> fitted.egress().floor().directory().identifies(name, id))
            .findFirst()
            .orElse(id),
        aliases);
  }
}
