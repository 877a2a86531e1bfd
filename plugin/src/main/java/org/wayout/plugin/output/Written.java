package org.wayout.plugin.output;

import java.nio.file.Path;
import java.util.List;

/**
 * What was written.
 *
 * @param warnings sentences for the user, such as what was assumed about the map position
 */
public record Written(List<Path> files, List<String> warnings) {
  public Written {
    files = List.copyOf(files);
    warnings = List.copyOf(warnings);
  }
}
