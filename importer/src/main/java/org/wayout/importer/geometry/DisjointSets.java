package org.wayout.importer.geometry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Things that are joined in pairs, and the groups that this makes. */
public final class DisjointSets<T> {
  private final Map<T, T> parents = new HashMap<>();

  public void join(T one, T other) {
    T a = leader(one);
    T b = leader(other);
    if (!a.equals(b)) {
      parents.put(b, a);
    }
  }

  /** The same member for all of a group. */
  public T leader(T member) {
    T leader = member;
    for (T up = parents.get(leader); up != null; up = parents.get(leader)) {
      leader = up;
    }
    T at = member;
    while (!at.equals(leader)) {
      at = Objects.requireNonNull(parents.put(at, leader));
    }
    return leader;
  }

  public boolean areJoined(T one, T other) {
    return leader(one).equals(leader(other));
  }

  /** In the order of their first members. */
  public List<List<T>> of(Collection<T> members) {
    Map<T, List<T>> groups = new LinkedHashMap<>();
    members.forEach(one -> groups.computeIfAbsent(leader(one), key -> new ArrayList<>()).add(one));
    return List.copyOf(groups.values());
  }
}
