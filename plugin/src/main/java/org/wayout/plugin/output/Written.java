package org.wayout.plugin.output;

import java.nio.file.Path;
import java.util.List;

/**
 * What was written.
 *
 * @param warnings sentences for the user, such as what was assumed about the map position
 * @param removed the stale outputs of an earlier run
 */
public record Written(List<Path> files, List<String> warnings, List<Path> removed) {
  public Written {
    files = List.copyOf(files);
    warnings = List.copyOf(warnings);
    removed = List.copyOf(removed);
  }

  /** With nothing removed. */
  public Written(List<Path> files, List<String> warnings) {
    this(files, warnings, List.of());
  }
}
