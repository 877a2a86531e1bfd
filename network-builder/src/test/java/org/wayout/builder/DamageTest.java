package org.wayout.builder;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.ledger.Ledger;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.Importer;
import org.wayout.importer.model.Building;
import org.wayout.samples.Needs;
import org.wayout.samples.Samples;
import org.wayout.samples.Sketch;
import org.wayout.scenario.Scenario;

/** A good model raises no doubt. Damaged, it gives the same result or raises one. */
class DamageTest {
  /** Where spaces are lost, people are estimated anew from area, and the result says so. */
  private static final int LEEWAY_PEOPLE = 6;

  private static final double LEEWAY_SHARE = 0.1;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"school, true", "school, false", "shopping centre, true"})
  void samples(String name, boolean withSpaces) {
    Sketch sketch = name.equals("school") ? Samples.school() : Samples.shoppingCentre();
    Building good = Importer.read(sketch.write(folder.resolve("model.ifc")));

    isRightOrInDoubt(withSpaces ? good : Damage.withoutSpaces(good), 4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fzk-haus", "duplex", "office-a", "digital-hub", "grethes-hus"})
  void publicModels(String name) {
    isRightOrInDoubt(Importer.read(Needs.corpus(name + ".ifczip")), 2);
  }

  private static void isRightOrInDoubt(Building good, int each) {
    Egress right = Egress.of(good, Scenario.NONE);
    assertThat(Ledger.of(right).doubts()).isEmpty();

    int mattered = 0;
    for (Damage damage : Damage.of(good, each, new Random(1))) {
      Egress found = Egress.of(damage.building(), Scenario.NONE);
      if (!agree(right, found)) {
        mattered++;
        assertThat(Ledger.of(found).doubts()).as(damage.name()).isNotEmpty();
      }
    }
    assertThat(mattered).isPositive();
  }

  private static boolean agree(Egress right, Egress found) {
    return exits(found).equals(exits(right))
        && found.trapped() == right.trapped()
        && Math.abs(found.occupants() - right.occupants())
            <= Math.max(LEEWAY_PEOPLE, LEEWAY_SHARE * right.occupants());
  }

  private static Set<String> exits(Egress egress) {
    return egress.floor().exits().stream().map(Portal::id).collect(Collectors.toSet());
  }
}
