package org.wayout.solver.failure;

import java.util.BitSet;

/**
 * The sets that consist of some lost elements and so many more of the free ones. Neither set is
 * ever changed.
 */
record Family(BitSet lost, BitSet free, int more) {
  /** Every set of a size. */
  static Family all(int elements, int size) {
    BitSet free = new BitSet();
    free.set(0, elements);
    return new Family(new BitSet(), free, size);
  }

  boolean isEmpty() {
    return free.cardinality() < more;
  }

  /** Whether it holds just one set. */
  boolean isSingle() {
    return more == 0 || free.cardinality() == more;
  }

  /** Its sets that contain a free element. */
  Family losing(int element) {
    BitSet next = (BitSet) lost.clone();
    next.set(element);
    return new Family(next, more == 1 ? new BitSet() : without(free, element), more - 1);
  }

  /** Its other sets. */
  Family keeping(int element) {
    return new Family(lost, without(free, element), more);
  }

  /** Every element that any of its sets contains. */
  BitSet union() {
    BitSet union = (BitSet) lost.clone();
    union.or(free);
    return union;
  }

  static BitSet without(BitSet elements, int element) {
    BitSet rest = (BitSet) elements.clone();
    rest.clear(element);
    return rest;
  }
}
