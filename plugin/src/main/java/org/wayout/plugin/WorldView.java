package org.wayout.plugin;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Point3;
import org.wayout.plugin.Doubt.Position;

/** Shows an internal value to a host, in the model's world. Views of equal values are equal. */
abstract class WorldView<T> {
  final T value;
  private final Frame frame;

  WorldView(T value, Frame frame) {
    this.value = value;
    this.frame = frame;
  }

  final Position toWorld(Point3 local) {
    Point3 world = frame.toWorld(local);
    return new Position(world.x(), world.y(), world.z());
  }

  static OptionalDouble optional(@Nullable Double figure) {
    return figure == null || !Double.isFinite(figure)
        ? OptionalDouble.empty()
        : OptionalDouble.of(figure);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WorldView<?> that
        && value.equals(that.value)
        && frame.equals(that.frame);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }
}
