package org.wayout.cli.prelink;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;

/** Every kind of lambda and of record component, with what they give. */
public final class Specimen implements Supplier<List<Object>> {
  private final List<Object> seen = new ArrayList<>();

  private record Empty() {}

  private record Mixed(
      boolean flag,
      char letter,
      byte tiny,
      short small,
      int whole,
      long large,
      float rough,
      double fine,
      Object other) {}

  private interface Greeter {
    String name();

    default Supplier<String> greeting() {
      return () -> "Hello, " + name();
    }
  }

  @Override
  public List<Object> get() {
    captures(3, 1L << 40, 0.5, "text");
    references();
    conversions();
    records();
    return seen;
  }

  private void captures(int whole, long large, double fine, String text) {
    List<Supplier<Object>> all =
        List.of(
            () -> "nothing",
            () -> whole,
            () -> text + large + fine + whole,
            () -> fine + text + seen.size(),
            (Supplier<Object> & Serializable) () -> text);
    all.forEach(supplier -> seen.add(supplier.get()));
    seen.add(all.get(4) instanceof Serializable);
    Greeter greeter = () -> text;
    seen.add(greeter.greeting().get());
  }

  private void references() {
    Function<String, StringBuilder> constructor = StringBuilder::new;
    Supplier<Empty> hidden = Empty::new;
    IntFunction<int[]> array = int[]::new;
    BiFunction<List<String>, Integer, String> unbound = List::get;
    Consumer<Object> dropsResult = seen::add;
    LongConsumer dropsWideResult = Math::abs;
    dropsWideResult.accept(-1);
    dropsResult.accept(constructor.apply("built").toString());
    dropsResult.accept(hidden.get().toString());
    dropsResult.accept(array.apply(4).length);
    dropsResult.accept(unbound.apply(List.of("a", "b"), 1));
  }

  private void conversions() {
    ToDoubleFunction<Integer> unboxesAndWidens = Math::sqrt;
    ToLongFunction<String> widensResult = String::length;
    IntToDoubleFunction unboxesResult = List.of(7, 8)::get;
    DoubleSupplier unboxesLetter = Specimen::letter;
    Function<Character, Object> boxesResult = Character::isDigit;
    IntFunction<String> boxesArgument = Objects::toString;
    seen.add(unboxesAndWidens.applyAsDouble(2));
    seen.add(widensResult.applyAsLong("four"));
    seen.add(unboxesResult.applyAsDouble(1));
    seen.add(unboxesLetter.getAsDouble());
    seen.add(boxesResult.apply('7'));
    seen.add(boxesArgument.apply(5));
  }

  private static Character letter() {
    return 'a';
  }

  private void records() {
    List<Object> all = new ArrayList<>(List.of(new Empty(), new Empty(), "no record"));
    for (double fine : new double[] {0.0, -0.0, Double.NaN, Double.NaN}) {
      all.add(new Mixed(true, 'x', (byte) -1, (short) 2, 3, 1L << 40, 0.5f, fine, "other"));
      all.add(new Mixed(false, 'x', (byte) -1, (short) 2, 3, 4, (float) fine, 1, null));
    }
    for (Object one : all) {
      seen.add(one.hashCode());
      seen.add(one.equals(null));
      all.forEach(other -> seen.add(one.equals(other)));
    }
  }
}
