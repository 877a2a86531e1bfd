package org.wayout.planning.result;

import java.util.List;
import org.wayout.importer.model.Door;

/**
 * A door or opening as the plan uses it.
 *
 * @param clearWidth with the scenario's changes, unlike the door's own
 * @param spaces the ids of the rooms on its sides
 * @param reason why it counts as an exit, or why an outer door does not; else empty
 * @param doorwayId the id of the first leaf of its doorway; its own if it stands alone
 */
public record SurveyedDoor(
    Door door,
    double clearWidth,
    Door.WidthSource widthSource,
    List<String> spaces,
    boolean exit,
    String reason,
    boolean closed,
    String doorwayId) {
  public SurveyedDoor {
    spaces = List.copyOf(spaces);
  }

  /** This leaf, standing for itself and another. */
  SurveyedDoor with(SurveyedDoor leaf) {
    return new SurveyedDoor(
        door,
        clearWidth + leaf.clearWidth,
        widthSource.compareTo(leaf.widthSource) < 0 ? leaf.widthSource : widthSource,
        spaces,
        exit,
        reason,
        closed,
        doorwayId);
  }

  public String id() {
    return door.id();
  }
}
