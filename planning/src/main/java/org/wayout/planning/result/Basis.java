package org.wayout.planning.result;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.change.Work;
import org.wayout.importer.options.Ruler;

/**
 * What the figures of a survey rest on.
 *
 * @param stated people whom the user states
 * @param modelled people whom the model states
 * @param byArea people estimated from area and use
 * @param seated people estimated from the seats drawn
 * @param guessedWidths those of the doorways whose frame is an allowance
 * @param scale the scenario's; null if it has none
 * @param mends what each of the scenario's mends did, in their order
 * @param changes the building work that the scenario takes as done
 */
public record Basis(
    int stated,
    int modelled,
    int byArea,
    int seated,
    int doorways,
    int guessedWidths,
    @Nullable Ruler scale,
    List<String> mends,
    List<Work> changes) {
  public Basis {
    mends = List.copyOf(mends);
    changes = List.copyOf(changes);
  }

  /** Of a building as it stands. */
  public Basis(
      int stated,
      int modelled,
      int byArea,
      int seated,
      int doorways,
      int guessedWidths,
      @Nullable Ruler scale,
      List<String> mends) {
    this(stated, modelled, byArea, seated, doorways, guessedWidths, scale, mends, List.of());
  }
}
