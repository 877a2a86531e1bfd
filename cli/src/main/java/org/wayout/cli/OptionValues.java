package org.wayout.cli;

import java.util.Iterator;
import java.util.List;

/** The values that a shell offers for an option. */
abstract class OptionValues implements Iterable<String> {
  private final List<String> values;

  private OptionValues(String... values) {
    this.values = List.of(values);
  }

  @Override
  public Iterator<String> iterator() {
    return values.iterator();
  }

  static final class Formats extends OptionValues {
    Formats() {
      super("gpkg", "geojson", "dxf", "pdf", "csv", "all");
    }
  }

  static final class Languages extends OptionValues {
    Languages() {
      super("en", "de", "fr", "es", "nl");
    }
  }

  static final class Codes extends OptionValues {
    Codes() {
      super("ibc-2024", "adb-2", "mbo");
    }
  }

  static final class Units extends OptionValues {
    Units() {
      super("mm", "cm", "m", "in", "ft");
    }
  }

  static final class Modes extends OptionValues {
    Modes() {
      super("robust", "nominal", "interdiction");
    }
  }
}
