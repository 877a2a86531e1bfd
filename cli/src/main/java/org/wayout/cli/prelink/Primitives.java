package org.wayout.cli.prelink;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Primitive types, their boxes, and the way from one type to another. */
final class Primitives {
  private static final Type OBJECT = Type.getType(Object.class);

  /** Each at the index of its primitive's {@link Type#getSort}. */
  private static final List<Type> BOXES =
      Stream.of(
              "Void", "Boolean", "Character", "Byte", "Short", "Integer", "Float", "Long", "Double")
          .map(name -> Type.getObjectType("java/lang/" + name))
          .toList();

  private Primitives() {}

  static boolean includes(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  static Type box(Type primitive) {
    return BOXES.get(primitive.getSort());
  }

  /** A primitive as it is, and anything else as an object. */
  static Type erased(Type type) {
    return includes(type) ? type : OBJECT;
  }

  /** Casts, widens, boxes or unboxes the value on top of the stack, as a method reference does. */
  static void convert(GeneratorAdapter code, Type from, Type to) {
    if (from.equals(to)) {
      return;
    }
    if (includes(from) && includes(to)) {
      code.cast(from, to);
    } else if (includes(from)) {
      Type boxed = within(to).orElse(from);
      code.cast(from, boxed);
      code.valueOf(boxed);
    } else if (includes(to)) {
      Type unboxed = within(from).orElse(to);
      code.unbox(unboxed);
      code.cast(unboxed, to);
    } else {
      code.checkCast(to);
    }
  }

  private static Optional<Type> within(Type box) {
    int sort = BOXES.indexOf(box);
    return sort < 0 ? Optional.empty() : Optional.of(Type.getType("" + "VZCBSIFJD".charAt(sort)));
  }
}
