package org.wayout.builder.guide;

import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/**
 * The walk across one region, from a patch or a passage to a passage.
 *
 * @param index among all legs
 * @param source the index of the patch or passage where it starts
 * @param target the index of the passage where it ends
 * @param seconds up to the far side of that passage
 * @param charged the same as the network has it, by way of its cells
 * @param necks the indexes of the places on it where people may have to queue; the passage is last
 * @param throats the indexes of the borders on it that are too narrow to keep two streams apart
 */
@SuppressWarnings("ArrayRecordComponent")
record Leg(
    int index,
    int source,
    int target,
    double seconds,
    double charged,
    int[] necks,
    int[] throats,
    Stride[] strides) {
  /** The part of a leg that lies in one cell, roughly. */
  record Stride(int cell, LineSegment line) {
    boolean meets(Stride other) {
      return cell == other.cell
          && Envelope.intersects(line.p0, line.p1, other.line.p0, other.line.p1)
          && line.intersection(other.line) != null;
    }
  }

  /** Whether their lines meet. */
  boolean crosses(Leg other) {
    for (Stride own : strides) {
      for (Stride theirs : other.strides) {
        if (own.meets(theirs)) {
          return true;
        }
      }
    }
    return false;
  }

  boolean sharesThroat(Leg other) {
    for (int own : throats) {
      for (int theirs : other.throats) {
        if (own == theirs) {
          return true;
        }
      }
    }
    return false;
  }
}
