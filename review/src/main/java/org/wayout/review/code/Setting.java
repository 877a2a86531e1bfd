package org.wayout.review.code;

import java.util.EnumSet;
import java.util.Set;
import org.wayout.importer.model.Use;

/**
 * The room that people escape from, as a code sees it.
 *
 * @param groupKnown false for a group that the model states and the code does not have
 * @param area in square metres
 */
public record Setting(
    String group,
    boolean groupKnown,
    boolean sprinklered,
    boolean voiceAlarm,
    Use use,
    Set<Trait> traits,
    double area) {
  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  public Setting with(Set<Trait> more) {
    if (traits.containsAll(more)) {
      return this;
    }
    Set<Trait> all = EnumSet.copyOf(more);
    all.addAll(traits);
    return new Setting(group, groupKnown, sprinklered, voiceAlarm, use, all, area);
  }

  public Setting withSprinklers() {
    return new Setting(group, groupKnown, true, voiceAlarm, use, traits, area);
  }
}
