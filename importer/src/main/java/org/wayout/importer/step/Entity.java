package org.wayout.importer.step;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entity, with its attributes by position from 0. An attribute that is $, * or beyond the last
 * is absent. Accessors throw {@link EntityException} if the entity's text is damaged, or if
 * something that they must return is absent.
 */
public final class Entity {
  private final StepFile file;
  private final long id;
  private final String type;
  private final int offset;
  private volatile @Nullable List<Object> attributes;

  /** A value with its type, such as IFCLENGTHMEASURE(2.5). */
  public record Typed(String type, Object value) {}

  /** An enumeration's value or a logical, without its dots. */
  public record Symbol(String name) {}

  /** What $ and * stand for. */
  enum Absent {
    VALUE
  }

  record Reference(long id) {}

  Entity(StepFile file, long id, String type, int offset) {
    this.file = file;
    this.id = id;
    this.type = type;
    this.offset = offset;
  }

  public long id() {
    return id;
  }

  /** In capitals. */
  public String type() {
    return type;
  }

  public boolean is(String otherType) {
    return type.equals(otherType);
  }

  /** The position of its # in the file's bytes. */
  public int start() {
    int at = offset;
    while (file.bytes()[at] != '#') {
      at--;
    }
    return at;
  }

  /** The position just after its semicolon. */
  public int end() {
    return Syntax.endOfStatement(file.bytes(), offset) + 1;
  }

  public int size() {
    return attributes().size();
  }

  public boolean has(int position) {
    return value(position) != Absent.VALUE;
  }

  /** A Double, String, Symbol, Typed or List of these; anything else is to be ignored. */
  public Object value(int position) {
    List<Object> all = attributes();
    return position < all.size() ? all.get(position) : Absent.VALUE;
  }

  /** The entity that an attribute refers to; null if there is none, or it is not in the file. */
  public @Nullable Entity find(int position) {
    return value(position) instanceof Reference reference ? file.find(reference.id()) : null;
  }

  /** The entity that an attribute must refer to. */
  public Entity get(int position) {
    return resolve(value(position), position);
  }

  /** Like {@link #get}, but null if the attribute is absent. */
  public @Nullable Entity optional(int position) {
    return has(position) ? get(position) : null;
  }

  /** The entities of a list, or of one reference, that are in the file. */
  public List<Entity> list(int position) {
    List<Entity> found = new ArrayList<>();
    for (Object item : items(value(position))) {
      Entity entity = item instanceof Reference reference ? file.find(reference.id()) : null;
      if (entity != null) {
        found.add(entity);
      }
    }
    return found;
  }

  /** The entities of a list, which must all be in the file. */
  public List<Entity> getAll(int position) {
    return resolveAll(value(position), position);
  }

  /** The entities of a list of lists, which must all be in the file. */
  public List<List<Entity>> getRows(int position) {
    List<List<Entity>> rows = new ArrayList<>();
    for (Object row : items(value(position))) {
      rows.add(resolveAll(row, position));
    }
    return rows;
  }

  /** A string, or empty. */
  public String text(int position) {
    return bare(value(position)) instanceof String text ? text : "";
  }

  /** An enumeration's value without its dots, or empty. */
  public String symbol(int position) {
    return bare(value(position)) instanceof Symbol symbol ? symbol.name() : "";
  }

  public boolean isFalse(int position) {
    return symbol(position).equals("F");
  }

  public double number(int position) {
    return toNumber(value(position), position);
  }

  public double number(int position, double otherwise) {
    return bare(value(position)) instanceof Double number ? number : otherwise;
  }

  /** A list of numbers. */
  public double[] numbers(int position) {
    return toNumbers(value(position), position);
  }

  /** A list of lists of numbers. */
  public double[][] numberRows(int position) {
    List<?> items = items(position);
    double[][] rows = new double[items.size()][];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = toNumbers(items.get(i), position);
    }
    return rows;
  }

  /** The members of a list; a single value counts as a list of one. */
  public List<?> items(int position) {
    return items(value(position));
  }

  /** An exception that names this entity, followed by the clause. */
  public EntityException fault(String clause) {
    return new EntityException(this + " " + clause);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Entity entity && entity.id == id && entity.file == file;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(id);
  }

  @Override
  public String toString() {
    return "#" + id + "=" + type;
  }

  private List<Object> attributes() {
    List<Object> parsed = attributes;
    if (parsed == null) {
      parsed = AttributeParser.parse(this, file.bytes(), offset);
      attributes = parsed;
    }
    return parsed;
  }

  private List<Entity> resolveAll(Object list, int position) {
    List<?> items = items(list);
    List<Entity> found = new ArrayList<>(items.size());
    for (Object item : items) {
      found.add(resolve(item, position));
    }
    return found;
  }

  private Entity resolve(Object value, int position) {
    if (!(value instanceof Reference reference)) {
      throw fault("lacks a reference as attribute " + (position + 1));
    }
    Entity entity = file.find(reference.id());
    if (entity == null) {
      throw fault("refers to #" + reference.id() + ", which is not in the file");
    }
    return entity;
  }

  private double[] toNumbers(Object list, int position) {
    List<?> items = items(list);
    double[] numbers = new double[items.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = toNumber(items.get(i), position);
    }
    return numbers;
  }

  private double toNumber(Object value, int position) {
    if (bare(value) instanceof Double number) {
      return number;
    }
    throw fault("lacks a number as attribute " + (position + 1));
  }

  private static List<?> items(Object value) {
    if (bare(value) instanceof List<?> list) {
      return list;
    }
    return value == Absent.VALUE ? List.of() : List.of(value);
  }

  private static Object bare(Object value) {
    return value instanceof Typed typed ? typed.value() : value;
  }
}
