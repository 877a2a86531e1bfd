package org.wayout.plugin.result;

import java.util.List;
import org.wayout.importer.model.Door;

/**
 * A door or opening as the plan uses it.
 *
 * @param clearWidth with the scenario's changes, unlike the door's own
 * @param spaces the ids of the rooms on its sides
 * @param reason why it counts as an exit, or why an outer door does not; else empty
 */
public record Doorway(
    Door door,
    double clearWidth,
    Door.WidthSource widthSource,
    List<String> spaces,
    boolean exit,
    String reason,
    boolean closed) {
  public Doorway {
    spaces = List.copyOf(spaces);
  }

  public String id() {
    return door.id();
  }
}
