package org.wayout.importer.options;

/** What the lines on a layer stand for. */
public enum Role {
  WALLS,
  COLUMNS,
  DOORS,
  WINDOWS,
  /** Doors and windows together, to be told apart by how they are drawn. */
  OPENINGS,
  STAIRS,
  /** Room outlines and names. */
  ROOMS,
  /** Outlines on a layer that is named for the rooms' use. */
  USES,
  /** Room names, and no lines. */
  NAMES,
  /** A point for each chair. */
  SEATS,
  /** The area of a cross that marks a lift, a shaft or a hole in the floor. */
  CROSSES,
  /** An area in which a wall's line is the first or last riser of a stair. */
  RISERS,
  /** Named as something that is not built. */
  IGNORE,
  /** Nothing is known. Its text may name rooms. */
  OTHER
}
