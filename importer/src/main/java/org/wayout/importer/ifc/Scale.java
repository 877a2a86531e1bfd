package org.wayout.importer.ifc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.ifc.file.IfcFile;
import org.wayout.importer.ifc.file.Model;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Issues;
import org.wayout.importer.options.LengthUnit;
import org.wayout.importer.step.Entity;

/** Refuses a file whose numbers are in another unit than it states, before time is spent on it. */
final class Scale {
  private static final int SAMPLE = 25;
  private static final double USUAL_HEIGHT = 2.6;

  private enum Verdict {
    TINY,
    PLAUSIBLE,
    HUGE,
    OPEN
  }

  /** The middle sizes of one kind of element, in metres. The length is the longer side in plan. */
  private record Size(double length, double width, double height) {}

  private record Evidence(String what, double height, Verdict verdict) {}

  private Scale() {}

  /** One kind of element must be absurd, and no kind whose shape was measured may be plausible. */
  static void check(IfcFile source) {
    List<Evidence> evidence = new ArrayList<>();
    doorHeight(source)
        .ifPresent(height -> evidence.add(new Evidence("doors", height, door(height))));
    size(source, Model.WALLS)
        .ifPresent(size -> evidence.add(new Evidence("walls", size.height, wall(size))));
    size(source, "IFCSPACE")
        .ifPresent(size -> evidence.add(new Evidence("rooms", size.height, room(size))));
    if (evidence.stream().noneMatch(one -> one.verdict == Verdict.PLAUSIBLE)) {
      for (Evidence one : evidence) {
        if (one.verdict != Verdict.OPEN) {
          throw refusal(source, one);
        }
      }
    }
  }

  /** A stated height may be right where the shapes are not, so it vouches for nothing. */
  private static Verdict door(double height) {
    return height < 0.3 ? Verdict.TINY : height > 15 ? Verdict.HUGE : Verdict.OPEN;
  }

  /** A kerb is low and a tower's facade is tall, with nothing wrong. */
  private static Verdict wall(Size size) {
    if (size.height < 0.5) {
      return size.width < 0.04 ? Verdict.TINY : Verdict.OPEN;
    }
    return size.height > 200 && size.width > 5
        ? Verdict.HUGE
        : size.height > 15 ? Verdict.OPEN : Verdict.PLAUSIBLE;
  }

  /** Some programs export rooms as thin sheets. */
  private static Verdict room(Size size) {
    if (size.height < 0.5) {
      return size.length < 0.5 ? Verdict.TINY : Verdict.OPEN;
    }
    return size.height > 60 && size.width > 30
        ? Verdict.HUGE
        : size.height > 15 ? Verdict.OPEN : Verdict.PLAUSIBLE;
  }

  private static InputException refusal(IfcFile source, Evidence evidence) {
    double inFileUnits = evidence.height / source.units().metres();
    Optional<LengthUnit> likely =
        Stream.of(LengthUnit.values())
            .filter(unit -> Math.abs(Math.log(inFileUnits * unit.metres() / USUAL_HEIGHT)) < 0.5)
            .findFirst();
    return new InputException(
        source.file().path()
            + ": its "
            + evidence.what
            + " are about "
            + Issues.figure(evidence.height, evidence.height < 1 ? 4 : 0)
            + " m high, so its length unit is missing or wrong."
            + likely.map(unit -> " Its numbers look like " + unit.plural() + ".").orElse("")
            + " Set the project's units, and export the model again. Or give the right `scale` in a"
            + " scenario.");
  }

  private static Optional<Double> doorHeight(IfcFile source) {
    List<Double> heights =
        sample(source, "IFCDOOR", "IFCDOORSTANDARDCASE")
            .map(door -> IfcFile.attempt(() -> door.number(8, 0) * source.units().metres(), 0.0))
            .filter(height -> height > 0 && Double.isFinite(height))
            .toList();
    return heights.isEmpty() ? Optional.empty() : Optional.of(median(heights, height -> height));
  }

  private static Optional<Size> size(IfcFile source, String... types) {
    List<Size> sizes =
        sample(source, types)
            .flatMap(
                product ->
                    IfcFile.attempt(() -> measure(source.body(product)), Stream.<Size>empty()))
            .toList();
    return sizes.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Size(
                median(sizes, Size::length),
                median(sizes, Size::width),
                median(sizes, Size::height)));
  }

  private static Stream<Size> measure(@Nullable Solid body) {
    if (body == null || body.corners().isEmpty()) {
      return Stream.empty();
    }
    Rectangle box = Rectangle.around(body.corners());
    return Stream.of(new Size(box.length(), box.width(), body.top() - body.bottom()));
  }

  private static Stream<Entity> sample(IfcFile source, String... types) {
    List<Entity> all = source.file().all(types);
    int count = Math.min(SAMPLE, all.size());
    return IntStream.range(0, count).mapToObj(i -> all.get(i * all.size() / count));
  }

  private static <T> double median(List<T> some, ToDoubleFunction<T> measure) {
    return some.stream().mapToDouble(measure).sorted().toArray()[some.size() / 2];
  }
}
