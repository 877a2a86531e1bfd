package org.wayout.builder.fabric;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;

/** Works out a value once for each height, rounded to a grid. Thread-safe. */
public final class ByHeight<T> {
  private final double perMetre;
  private final DoubleFunction<T> work;
  private final Map<Long, Lazy<T>> known = new ConcurrentHashMap<>();

  private ByHeight(double perMetre, DoubleFunction<T> work) {
    this.perMetre = perMetre;
    this.work = work;
  }

  static <T> ByHeight<T> centimetres(DoubleFunction<T> work) {
    return new ByHeight<>(100, work);
  }

  public static <T> ByHeight<T> decimetres(DoubleFunction<T> work) {
    return new ByHeight<>(10, work);
  }

  public T at(double z) {
    long step = Math.round(z * perMetre);
    Lazy<T> value = known.get(step);
    if (value == null) {
      value = known.computeIfAbsent(step, key -> new Lazy<>(() -> work.apply(key / perMetre)));
    }
    return value.get();
  }
}
