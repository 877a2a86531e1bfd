package org.wayout.plugin.output.layer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.ledger.Discrepancy;
import org.wayout.builder.ledger.Doubts;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.words.DoubtWords;

/**
 * A doubt with its place on the plans.
 *
 * @param storeyId empty if it has neither a storey nor a position
 * @param position its own, else that of one of its rooms or doors, else the middle of its storey
 */
public record DoubtPin(Doubts.Item item, String storeyId, @Nullable Point3 position) {
  public static List<DoubtPin> all(Survey survey, Storeys storeys) {
    return survey.doubts().all().stream().map(item -> of(item, survey, storeys)).toList();
  }

  private static DoubtPin of(Doubts.Item item, Survey survey, Storeys storeys) {
    Discrepancy doubt = item.doubt();
    String storey = doubt.storeyId();
    Point3 at = doubt.position() != null ? doubt.position() : place(doubt, survey, storeys);
    return new DoubtPin(item, storey != null ? storey : at == null ? "" : storeys.storeyAt(at), at);
  }

  private static @Nullable Point3 place(Discrepancy doubt, Survey survey, Storeys storeys) {
    Optional<Point3> room =
        survey.rooms().stream()
            .filter(
                one -> Storeys.isDrawn(one) && concerns(doubt, one.id(), one.space().storeyId()))
            .findFirst()
            .map(
                one ->
                    Point3.of(
                        one.space().outline().getInteriorPoint().getCoordinate(),
                        one.space().floorZ()));
    Optional<Point3> door =
        survey.doors().stream()
            .filter(one -> concerns(doubt, one.id(), one.door().storeyId()))
            .findFirst()
            .map(one -> one.door().centre());
    Optional<Point3> storey =
        survey.floors().stream()
            .filter(floor -> floor.id().equals(doubt.storeyId()))
            .findFirst()
            .map(floor -> Point3.of(storeys.extent(floor).centre(), floor.floorZ()));
    return room.or(() -> door).or(() -> storey).orElse(null);
  }

  private static boolean concerns(Discrepancy doubt, String id, String storeyId) {
    return doubt.elements().contains(id)
        && (doubt.storeyId() == null || storeyId.equals(doubt.storeyId()));
  }

  /** The doubts as a layer, open and settled. One with no place has no shape. */
  static Table table(Survey survey, Storeys storeys) {
    return new Table.Builder<DoubtPin>()
        .field("code", String.class, pin -> pin.item.doubt().code())
        .field("message", String.class, pin -> pin.item.doubt().message())
        .field("people", Integer.class, pin -> pin.item.doubt().people())
        .field("remedy", String.class, pin -> pin.item.doubt().remedy())
        .field("elements", String.class, pin -> String.join(", ", pin.item.doubt().elements()))
        .field("settled", Boolean.class, pin -> !pin.item.isOpen())
        .field("reason", String.class, pin -> pin.item.reason())
        .field("doubt_id", String.class, pin -> pin.item.id())
        .build(Layer.DOUBTS, 0, all(survey, storeys), DoubtPin::feature);
  }

  private Feature feature() {
    return new Feature(
        item.id(),
        DoubtWords.title(item),
        storeyId,
        position == null ? Shapes.FACTORY.createPoint() : Shapes.point(position),
        Map.of());
  }
}
