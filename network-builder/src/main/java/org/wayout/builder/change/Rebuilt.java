package org.wayout.builder.change;

import java.util.ArrayList;
import java.util.List;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.walk.Egress;
import org.wayout.scenario.Change;

/**
 * A floor with some changes built. Its rooms, their uses and their people stay as they were read,
 * but for the limits.
 *
 * @param works what each change came to, in their order
 */
public record Rebuilt(Egress egress, List<Work> works) {
  public Rebuilt {
    works = List.copyOf(works);
  }

  /**
   * Fits each change to what the earlier ones left.
   *
   * @throws InputException if one cannot be built
   */
  public static Rebuilt of(Egress read, List<Change> changes) {
    Floor floor = read.floor();
    List<Work> works = new ArrayList<>();
    for (Change change : changes) {
      Work work = new Works(floor).fit(change);
      works.add(work);
      floor = Rebuilding.of(floor, List.of(work));
    }
    return new Rebuilt(with(read, works), works);
  }

  /** With works that were fitted to this floor, each alone with no clash or one after another. */
  public static Egress with(Egress egress, List<Work> works) {
    return works.isEmpty() ? egress : egress.on(Rebuilding.of(egress.floor(), works));
  }
}
