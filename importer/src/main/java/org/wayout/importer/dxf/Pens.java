package org.wayout.importer.dxf;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.page.Pen;

/** Works out an entity's pen, which may be its own, its layer's or its block's. */
final class Pens {
  /** What BYBLOCK means outside any block. */
  static final Pen DEFAULT = new Pen("0", 7, 0, Pen.Style.SOLID);

  private static final int COLOUR_BY_BLOCK = 0;
  private static final int COLOUR_BY_LAYER = 256;
  private static final int WEIGHT_BY_LAYER = -1;
  private static final int WEIGHT_BY_BLOCK = -2;

  /** Sets red, green and blue apart from the numbers of the palette. */
  private static final int TRUE_COLOUR = 1 << 24;

  private final DxfFile file;
  private final Map<String, Pen> layers = new HashMap<>();
  private final Map<String, Pen.Style> styles = new HashMap<>();
  private final Map<Pen, Pen> known = new HashMap<>();

  Pens(DxfFile file) {
    this.file = file;
  }

  /** The pen of its lines. What is on layer 0 in a block is on the block's layer. */
  Pen of(Group entity, Pen block) {
    String own = entity.text(8).strip();
    Pen layer =
        layers.computeIfAbsent(
            own.isEmpty() || own.equals("0") ? block.layer() : own, this::ofLayer);
    int colour = (int) entity.number(62, COLOUR_BY_LAYER);
    int weight = (int) entity.number(370, WEIGHT_BY_LAYER);
    String type = entity.text(6).strip();
    return shared(
        new Pen(
            layer.layer(),
            colour(
                entity,
                colour == COLOUR_BY_LAYER
                    ? layer.colour()
                    : colour == COLOUR_BY_BLOCK ? block.colour() : Math.abs(colour)),
            weight == WEIGHT_BY_LAYER
                ? layer.weight()
                : weight == WEIGHT_BY_BLOCK ? block.weight() : Math.max(0, weight),
            type.isEmpty() || type.equalsIgnoreCase("BYLAYER")
                ? layer.style()
                : type.equalsIgnoreCase("BYBLOCK") ? block.style() : style(type)));
  }

  /** The pen of its areas. */
  Pen filling(Group entity, Pen lines) {
    Pen.Style style = Hatches.isPattern(entity) ? Pen.Style.HATCHED : Pen.Style.FILLED;
    return shared(new Pen(lines.layer(), lines.colour(), 0, style));
  }

  private Pen shared(Pen pen) {
    return known.computeIfAbsent(pen, same -> same);
  }

  private Pen ofLayer(String escaped) {
    String name = Texts.unescaped(escaped);
    Group layer = file.entry("LAYER", name);
    return layer == null
        ? new Pen(name, DEFAULT.colour(), 0, Pen.Style.SOLID)
        : new Pen(
            Texts.unescaped(layer.text(2)),
            colour(layer, Math.abs((int) layer.number(62, DEFAULT.colour()))),
            Math.max(0, layer.flags(370)),
            style(layer.text(6)));
  }

  private static int colour(Group group, int otherwise) {
    return group.text(420).isBlank()
        ? otherwise
        : TRUE_COLOUR | (int) ((long) group.number(420, 0) & (TRUE_COLOUR - 1));
  }

  /** A gap is an element of negative length. */
  private Pen.Style style(String linetype) {
    return styles.computeIfAbsent(
        Spelling.fold(linetype),
        folded -> {
          Group type = file.entry("LTYPE", Texts.unescaped(linetype));
          return type != null && DoubleStream.of(type.numbers(49)).anyMatch(length -> length < 0)
              ? Pen.Style.DASHED
              : Pen.Style.SOLID;
        });
  }
}
