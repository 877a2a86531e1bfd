package org.wayout.builder.guide;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a trial's streams cross, or share a corridor though they are bound for different ways. */
final class Tangles {
  /** The passages whose people go down a corridor with a larger stream that is bound elsewhere. */
  final List<Integer> parting = new ArrayList<>();

  /** The leanings that may end the faults. */
  final int[] mended;

  /** The doors that lean across a stream, and those that part if none may. */
  int faults;

  long work;

  private final Legs legs;
  private final @Nullable Leg[] next;
  private final int[] loads;

  /** All arrays are by passage. */
  Tangles(Legs legs, @Nullable Leg[] next, int[] loads, int[] leanings, boolean mayPart) {
    this.legs = legs;
    this.next = next;
    this.loads = loads;
    mended = leanings.clone();
    int[] joins = largerStreams();
    for (int at = 0; at < next.length; at++) {
      if (joins[at] != Guide.NONE) {
        parting.add(at);
      }
      int wanted = mayPart ? Guide.NONE : joins[at];
      if (wanted != Guide.NONE || (leanings[at] != Guide.NONE && crossesAnother(at))) {
        mended[at] = wanted;
        faults++;
      }
    }
  }

  /** By passage, where the fullest door in its people's corridor leads, if that is elsewhere. */
  private int[] largerStreams() {
    Leg[] fullest = new Leg[legs.throatCount()];
    for (int at = 0; at < next.length; at++) {
      Leg leg = inUse(at);
      for (int i = 0; leg != null && i < leg.throats().length; i++) {
        Leg known = fullest[leg.throats()[i]];
        if (known == null || loads[at] > loads[known.source()]) {
          fullest[leg.throats()[i]] = leg;
        }
      }
    }
    int[] joins = new int[next.length];
    for (int at = 0; at < next.length; at++) {
      Leg leg = inUse(at);
      joins[at] = Guide.NONE;
      for (int i = 0; leg != null && i < leg.throats().length; i++) {
        int theirs = fullest[leg.throats()[i]].target();
        joins[at] = theirs == leg.target() ? joins[at] : theirs;
      }
    }
    return joins;
  }

  private boolean crossesAnother(int passage) {
    Leg own = next[passage];
    for (int other : legs.alongside[passage]) {
      Leg theirs = inUse(other);
      if (own != null && theirs != null && own.target() != theirs.target()) {
        work += 1 + own.strides().length * theirs.strides().length / 8;
        if (legs.crossings.cross(own, theirs)) {
          return true;
        }
      }
    }
    return false;
  }

  private @Nullable Leg inUse(int passage) {
    return loads[passage] > 0 ? next[passage] : null;
  }
}
