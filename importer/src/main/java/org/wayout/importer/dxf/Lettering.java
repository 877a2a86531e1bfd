package org.wayout.importer.dxf;

import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;

/**
 * What a text entity says and where, in the coordinates of the drawing or block that holds it.
 *
 * @param along the direction of its baseline
 * @param up from its baseline to the top of its capitals
 */
record Lettering(String words, Vector3 middle, Vector3 along, Vector3 up) {
  /** A letter's usual width, and the step between lines, in heights of a capital. */
  private static final double LETTER = 0.8;

  private static final double LINE = 5.0 / 3;

  private static final int INVISIBLE = 1;
  private static final int CONSTANT = 2;
  private static final int BACKWARD = 2;
  private static final int UPSIDE_DOWN = 4;
  private static final int EMBEDDED_OBJECT = 101;
  private static final Pattern CENTRED = Pattern.compile("\\\\p[^;\\\\]{0,80}qc");

  /** Whether an entity is a text that shows. */
  static boolean shows(Group entity) {
    return switch (entity.type()) {
      case "TEXT", "MTEXT" -> true;
      case "ATTRIB" -> (entity.flags(70) & INVISIBLE) == 0;
      case "ATTDEF" -> (entity.flags(70) & (INVISIBLE | CONSTANT)) == CONSTANT;
      default -> false;
    };
  }

  static Lettering of(Group entity) {
    Group text = entity.before(EMBEDDED_OBJECT);
    return text.type().equals("MTEXT") ? paragraphs(text) : line(text);
  }

  private static Lettering line(Group text) {
    String words = Texts.unescaped(text.text(1));
    double height = Math.abs(text.number(40, 1));
    double width = LETTER * height * words.length() * text.number(41, 1);
    boolean aligned = !text.text(11).isEmpty();
    int across = aligned ? text.flags(72) : 0;
    int upward = aligned ? text.flags(text.type().equals("TEXT") ? 73 : 74) : 0;
    Vector3 anchor = text.point(across == 0 && upward == 0 ? 10 : 11);
    Vector3 along = direction(text.number(50, 0));
    if (across == 3 || across == 5) {
      // It is stretched between its two points.
      along = anchor.minus(text.point(10)).unitOr(along);
      anchor = anchor.plus(text.point(10)).times(0.5);
    }
    Vector3 up = Vector3.Z.cross(along).times(height);
    double right = across == 0 ? 0.5 : across == 2 ? -0.5 : 0;
    double rise = across == 4 || upward == 2 ? 0 : upward == 3 ? -0.5 : upward == 1 ? 0.8 : 0.5;
    Vector3 middle =
        anchor
            .plus(along.times((text.flags(71) & BACKWARD) == 0 ? right * width : -right * width))
            .plus(up.times((text.flags(71) & UPSIDE_DOWN) == 0 ? rise : -rise));
    Transform plane = text.plane();
    return new Lettering(words, plane.point(middle), plane.direction(along), plane.direction(up));
  }

  /** It hangs from one of nine points, numbered from the top left by rows. */
  private static Lettering paragraphs(Group text) {
    String formatted =
        text.tags().stream()
            .filter(tag -> tag.code() == 1 || tag.code() == 3)
            .map(Group.Tag::value)
            .collect(Collectors.joining());
    String words = Texts.plain(formatted);
    double height = Math.abs(text.number(40, 1));
    double column = text.number(41, 0);
    double width = 0;
    double lines = 0;
    for (String paragraph : words.split("\n", -1)) {
      double length = LETTER * height * paragraph.length();
      boolean wraps = column > 0 && length > 1.15 * column && paragraph.contains(" ");
      lines += wraps ? Math.min(paragraph.split(" +", -1).length, Math.ceil(length / column)) : 1;
      width = Math.max(width, wraps ? column : length);
    }
    width = column > 0 && CENTRED.matcher(formatted).find() ? column : width;
    double tall = 1 + (lines - 1) * LINE * text.number(44, 1);
    Transform plane = text.plane();
    Vector3 along = text.point(11).unitOr(plane.direction(direction(text.number(50, 0))));
    Vector3 up = plane.z().cross(along).times(height);
    int point = Math.max(1, Math.min(9, text.flags(71))) - 1;
    int row = point / 3;
    Vector3 middle =
        text.point(10)
            .plus(along.times((1 - point % 3) * width / 2))
            .plus(up.times((row - 1) * tall / 2));
    return new Lettering(words, middle, along, up);
  }

  static Vector3 direction(double degrees) {
    return new Vector3(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)), 0);
  }
}
