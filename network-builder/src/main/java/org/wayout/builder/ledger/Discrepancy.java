package org.wayout.builder.ledger;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Point3;

/**
 * A sign that the building was misread in a way that changes who is counted, which ways lead out,
 * or the scale.
 *
 * @param code stable, such as STOREY_NOT_READ
 * @param message what does not add up, as a sentence
 * @param remedy how to mend the model or the scenario, as a sentence
 * @param storeyId null if it concerns the whole building
 * @param position where to mark it, in the building's frame; null if the model gives no place
 * @param elements the ids of the elements concerned
 * @param people how many people's count or way out may be wrong
 */
public record Discrepancy(
    String code,
    String message,
    String remedy,
    @Nullable String storeyId,
    @Nullable Point3 position,
    List<String> elements,
    int people) {
  public Discrepancy {
    elements = List.copyOf(elements);
  }

  /**
   * The name by which a scenario settles it, such as {@code STOREY_NOT_READ-3fa2c1}. It changes
   * with the storey and the elements, so a doubt that has spread is open again.
   */
  public String id() {
    CRC32 sum = new CRC32();
    sum.update((storeyId + elements.stream().sorted().toList()).getBytes(StandardCharsets.UTF_8));
    return String.format(Locale.ROOT, "%s-%06x", code, sum.getValue() & 0xffffff);
  }
}
