package org.wayout.plugin.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.options.Ruler;

/**
 * Something that the result rests on.
 *
 * @param topic such as "Walking speed"
 * @param value such as "1.19 m/s on the level"
 * @param byDefault false if the user chose it
 */
public record Assumption(String topic, String value, boolean byDefault) {
  private static final String MEND = "Mend ";

  /** One for the scenario's scale, and one for what each of its mends did. */
  public static List<Assumption> ofMends(@Nullable Ruler scale, List<String> accounts) {
    List<Assumption> all = new ArrayList<>();
    if (scale != null) {
      all.add(
          new Assumption(
              MEND + "of the scale",
              String.format(
                  Locale.ROOT,
                  "from (%s, %s) to (%s, %s) in the source is %s m",
                  figure(scale.from().x),
                  figure(scale.from().y),
                  figure(scale.to().x),
                  figure(scale.to().y),
                  figure(scale.metres())),
              false));
    }
    for (int i = 0; i < accounts.size(); i++) {
      all.add(new Assumption(MEND + (i + 1), accounts.get(i), false));
    }
    return List.copyOf(all);
  }

  /** Whether it says how the scenario changes the building that was read. */
  boolean isMend() {
    return topic.startsWith(MEND);
  }

  private static String figure(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
