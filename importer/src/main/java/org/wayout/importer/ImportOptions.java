package org.wayout.importer;

import org.jspecify.annotations.Nullable;

/** How to read floor plans. IFC models need no options. */
public record ImportOptions(@Nullable String unit) {
  public static final ImportOptions DEFAULT = new ImportOptions(null);
}
