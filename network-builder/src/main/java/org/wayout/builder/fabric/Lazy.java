package org.wayout.builder.fabric;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out once, when it is first needed. Thread-safe. */
public final class Lazy<T> implements Supplier<T> {
  private final Supplier<T> work;
  private volatile @Nullable T value;

  public Lazy(Supplier<T> work) {
    this.work = work;
  }

  @Override
  public T get() {
    T known = value;
    return known != null ? known : workOut();
  }

  private synchronized T workOut() {
    if (value == null) {
      value = work.get();
    }
    return value;
  }
}
