package org.wayout.importer.dxf;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.page.Dimension;

/** Reads what a DIMENSION spans, and the figure that it shows. */
final class Dimensions {
  private static final int LINEAR = 0;
  private static final int ALIGNED = 1;
  private static final int DIMLFAC = 144;
  private static final String MEASURED = "<>";

  private Dimensions() {}

  /** Empty if it is neither linear nor aligned, spans nothing or shows no figure. */
  static Optional<Dimension> of(Group entity, Transform placing, DxfFile file) {
    int kind = entity.flags(70) & 15;
    Vector3 span = entity.point(14).minus(entity.point(13));
    if (kind == LINEAR) {
      Vector3 along = entity.plane().direction(Lettering.direction(entity.number(50, 0)));
      span = along.times(span.dot(along));
    } else if (kind != ALIGNED) {
      return Optional.empty();
    }
    Vector3 placed = placing.direction(span);
    double drawn = Math.hypot(placed.x(), placed.y());
    if (!(drawn > 0 && Double.isFinite(drawn))) {
      return Optional.empty();
    }
    String words = words(entity, span.length(), file);
    return words.isEmpty() ? Optional.empty() : Optional.of(new Dimension(drawn, words));
  }

  private static String words(Group entity, double measured, DxfFile file) {
    String override = entity.text(1).isEmpty() ? MEASURED : entity.text(1);
    if (!override.contains(MEASURED)) {
      return Texts.plain(override);
    }
    Group block = file.blocks().get(Spelling.fold(entity.text(2)));
    String shown =
        block == null
            ? ""
            : block.members().stream()
                .filter(Lettering::shows)
                .map(text -> Lettering.of(text).words())
                .collect(Collectors.joining(" "))
                .strip();
    if (!shown.isEmpty()) {
      return shown;
    }
    BigDecimal figure = new BigDecimal(measured * factor(entity, file), new MathContext(6));
    return Texts.plain(override.replace(MEASURED, figure.stripTrailingZeros().toPlainString()));
  }

  /** The entity may overrule its style. A negative factor is for paper space alone. */
  private static double factor(Group entity, DxfFile file) {
    Group style = file.entry("DIMSTYLE", Texts.unescaped(entity.text(3)));
    Group header = file.entry(DxfFile.VARIABLE, "$DIMLFAC");
    double factor =
        style != null ? style.number(DIMLFAC, 1) : header != null ? header.number(40, 1) : 1;
    List<Group> overrides = entity.split(1070);
    for (Group override : overrides) {
      factor = override.flags(1070) == DIMLFAC ? override.number(1040, factor) : factor;
    }
    return factor > 0 ? factor : 1;
  }
}
