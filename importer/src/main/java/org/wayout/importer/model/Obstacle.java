package org.wayout.importer.model;

/** Something built that nobody walks through. */
public record Obstacle(String id, Kind kind, Shape shape) {
  /**
   * Windows and railings are prisms over their whole extent, so that no cut finds a gap in them.
   */
  public enum Kind {
    WALL,
    CURTAIN_WALL,
    COLUMN,
    WINDOW,
    RAILING;

    public boolean isWall() {
      return this == WALL || this == CURTAIN_WALL;
    }
  }
}
