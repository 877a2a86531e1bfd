package org.wayout.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.plugin.Doubt.Position;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/**
 * The typed values say what the JSON says, in a building that is turned and far from the origin.
 */
class TypedValuesTest {
  @TempDir static Path folder;
  private static Wayout building;

  @BeforeAll
  static void open() {
    Sketch sketch = new Sketch("Hall").rotated(30).offset(1000, 2000);
    Level ground = sketch.storey("Ground", 0);
    ground.room("Hall", 0, 0, 10, 8).occupants(40);
    ground.room("Office", 10, 0, 16, 8);
    ground.room("Vault", 16, 0, 20, 8).occupants(3);
    ground.door("West", 0, 4).clearWidth(0.7);
    ground.door("Inner", 10, 2);
    ground.door("Front", 13, 0).clearWidth(1.2);
    building = Wayout.of(sketch.write(folder.resolve("hall.ifc"))).open();
  }

  /** Compares each value with its object in a JSON list: the numbers, within JSON's rounding. */
  private static <T> void same(
      List<T> values, Stream<JsonNode> rows, Function<T, Map<String, Object>> fields) {
    List<JsonNode> all = rows.toList();
    assertThat(values).isNotEmpty().hasSameSizeAs(all);
    for (int i = 0; i < all.size(); i++) {
      JsonNode row = all.get(i);
      fields
          .apply(values.get(i))
          .forEach((key, value) -> assertThat(flat(value)).as(key).isEqualTo(flat(row.get(key))));
    }
  }

  private static String flat(Object value) {
    if (value instanceof JsonNode json && !json.isArray()) {
      return json.isNull() ? "" : flat(json.isNumber() ? json.asDouble() : json.asText());
    } else if (value instanceof Iterable<?> items) {
      return StreamSupport.stream(items.spliterator(), false)
          .map(TypedValuesTest::flat)
          .toList()
          .toString();
    } else if (value instanceof Position at) {
      return flat(List.of(at.x(), at.y(), at.z()));
    } else if (value instanceof OptionalDouble figure) {
      return figure.isEmpty() ? "" : flat(figure.getAsDouble());
    } else if (value instanceof Optional<?> some) {
      return some.map(TypedValuesTest::flat).orElse("");
    }
    return String.valueOf(
        value instanceof Number number ? Math.round(number.doubleValue() * 1e4) : value);
  }

  private static Stream<JsonNode> rows(String json, String list) throws IOException {
    return new ObjectMapper().readTree(json).get(list).valueStream();
  }

  @Test
  void roomsDoorsAndStoreys() throws IOException {
    Inspection seen = building.inspect();

    same(
        seen.storeys(),
        rows(seen.json(), "storeys"),
        storey ->
            Map.of(
                "id", storey.id(), "name", storey.name(), "elevation", storey.elevationMetres()));
    same(
        seen.rooms(),
        rows(seen.json(), "spaces"),
        room ->
            Map.of(
                "id",
                room.id(),
                "name",
                room.name(),
                "longName",
                room.longName(),
                "storey",
                room.storey(),
                "use",
                room.use(),
                "area",
                room.areaSquareMetres(),
                "occupants",
                room.occupants(),
                "occupantSource",
                room.occupantSource(),
                "travelDistance",
                room.travelDistanceMetres(),
                "outline",
                room.outline().stream()
                    .map(ring -> ring.stream().map(at -> List.of(at.x(), at.y())).toList())
                    .toList()));
    same(
        seen.doors(),
        rows(seen.json(), "doors"),
        door ->
            Map.of(
                "id",
                door.id(),
                "name",
                door.name(),
                "storey",
                door.storey(),
                "position",
                door.position(),
                "clearWidth",
                door.clearWidthMetres(),
                "spaces",
                door.rooms(),
                "exit",
                door.exit(),
                "reason",
                door.reason(),
                "closed",
                door.closed(),
                "doorway",
                door.doorway()));
    assertThat(seen.rooms())
        .extracting(InspectedRoom::name, InspectedRoom::occupantsEstimated, InspectedRoom::trapped)
        .containsExactlyInAnyOrder(
            tuple("Hall", false, 0), tuple("Office", true, 0), tuple("Vault", false, 3));
    assertThat(seen.doors())
        .filteredOn(InspectedDoor::widthEstimated)
        .extracting(InspectedDoor::name)
        .containsExactly("Inner");
    assertThat(seen.rooms()).isEqualTo(building.plan().rooms()).doesNotHaveDuplicates();
  }

  @Test
  void routes() throws IOException {
    EvacuationPlan plan = building.plan();
    Function<EscapeRoute, Map<String, Object>> fields =
        route ->
            Map.of(
                "from",
                route.from(),
                "exit",
                route.exit(),
                "people",
                route.people(),
                "via",
                route.via(),
                "length",
                route.lengthMetres(),
                "arriveSeconds",
                route.arrival().toMillis() / 1000.0,
                "exposed",
                route.exposed(),
                "line",
                route.line());

    same(
        plan.routes(),
        rows(plan.json(), "routes").filter(row -> row.get("plan").asText().equals("robust")),
        fields);
    same(
        plan.nominalRoutes(),
        rows(plan.json(), "routes").filter(row -> row.get("plan").asText().equals("nominal")),
        fields);
    same(plan.fallbackRoutes(), rows(plan.json(), "fallbackRoutes"), fields);
    assertThat(plan.routes().stream().mapToInt(EscapeRoute::people).sum() + plan.trapped())
        .isEqualTo(plan.occupants());
  }

  @Test
  void findings() throws IOException {
    CodeReview review = building.review("ibc-2024");

    same(
        review.findings(),
        rows(review.json(), "findings"),
        one ->
            Map.of(
                "id",
                one.id(),
                "rule",
                one.rule(),
                "clause",
                one.clause(),
                "source",
                one.source(),
                "status",
                one.status().name().toLowerCase(Locale.ROOT),
                "title",
                one.title(),
                "elements",
                one.elements(),
                "storey",
                one.storey(),
                "position",
                one.position()));
    same(
        review.findings(),
        rows(review.json(), "findings"),
        one ->
            Map.of(
                "measured",
                one.measured(),
                "limit",
                one.limit(),
                "unit",
                one.unit(),
                "message",
                one.message(),
                "remedy",
                one.remedy(),
                "guesses",
                one.guesses(),
                "accepted",
                one.accepted(),
                "line",
                one.line()));
    assertThat(review.findings())
        .extracting(ReviewFinding::status)
        .contains(ReviewFinding.Status.values());
  }
}
