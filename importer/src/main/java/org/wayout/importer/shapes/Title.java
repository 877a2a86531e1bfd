package org.wayout.importer.shapes;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wayout.importer.drawing.sheet.Label;

/**
 * A text that says what a drawing shows.
 *
 * @param level 0 for the ground floor, and a floor's own number above it; NaN if it does not say
 */
record Title(Label label, String words, Kind kind, double level) {
  /** What a drawing shows. */
  enum Kind {
    STOREY,
    /** A section, elevation, detail or table. */
    VIEW,
    /** The plan of a site, roof, ceiling or foundation. */
    OTHER
  }

  private static final double TOP = 900;
  private static final int LONGEST = 60;
  private static final String FLOOR =
      "floor|flr|storey|story|level|lvl|[ée]tage|niveau|planta|piso|nivel|piano|pavimento|andar|verdieping|\\p{L}*gescho(?:ss|ß)|этаж\\p{L}*|piętro|lantai|kat";
  private static final Pattern PLAN =
      words(FLOOR + "|(?:floor)?plan|plano|grundriss|plattegrond|pianta|план|denah", "平面|层|層|階");
  private static final Pattern OTHER =
      words(
          "(?:site|roof|foundation|location|key|ceiling|footing)"
              + " (?:plan|layout)|lageplan|dachaufsicht|plan de"
              + " masse|toiture|cubiertas?|techos|cimentaci[oó]n|cobertura",
          "总平面|屋顶平面|屋面平面");
  private static final Pattern VIEW =
      words(
          "sections?|elevations?|details?|schedule|legend|(?:front|side|rear)"
              + " view|\\p{L}*schnitt|\\p{L}*ansicht|coupe|fa[cç]ade|fachada|elevaci[oó]n|corte|secci[oó]n|alzado|doorsnede|\\p{L}*gevel|sezione|prospetto|разрез|фасад|tampak|potongan",
          "立面|剖面|详图|大样|断面");
  private static final Pattern NOTE =
      words("to|from|above|below|finish\\p{L}*|area|tiles?|drain|de (?!la |l')\\p{L}+ .*", "[=±+]");
  private static final Pattern GROUND =
      words(
          "ground|stilt|eg|erdgescho\\p{L}+|rdc|rez|begane|baja|terra|terreno|t[ée]rreo|parter\\p{L}*",
          "首层|首層|底层");
  private static final Pattern BASEMENT =
      words(
          "basement|cellar|lower"
              + " ground|ug|kg|keller\\p{L}*|untergescho\\p{L}+|sous.sol|kelder|s[oó]tano|interrato|subsolo|подвал\\p{L}*",
          "地下|负");
  private static final Pattern UPPERMOST =
      words("top|attic|loft|penthouse|dg|dachgescho\\p{L}+|combles|zolder|[aá]tico", "顶层");
  private static final Pattern UPPER =
      words(
          "upper|typical|mezzanine|og|obergescho\\p{L}+|[ée]tage|verdieping|alta|tipo|superior",
          "标准层");
  private static final Pattern SHORT =
      Pattern.compile("(?i)(\\d{1,2})\\s?F|\\d\\.?\\s?[OU]G|[EOUKD]G|RDC|R\\s?\\+\\s?\\d");
  private static final Pattern NUMBER =
      Pattern.compile(
          "(?iu)(?<![\\d.:/])(\\d{1,2})(?:st|nd|rd|th|\\.|[º°ª]|er|e|ème|-?[йо]\\p{L}*)?\\s*(?:"
              + FLOOR
              + "|[ou]g|f\\b|[层層階])|(?:"
              + FLOOR
              + "|r\\s?\\+)\\s*(-?\\d{1,2})(?![\\d:/.,])");
  private static final List<Pattern> ORDINALS =
      List.of(
          words("first|premier|primer[ao]?|primo|primeiro|eerste", "一[层層]"),
          words("second|deuxième|segund[ao]|secondo|tweede", "二[层層]"),
          words("third|troisième|tercer[ao]?|terzo|terceiro|derde", "三[层層]"),
          words("fourth|quatrième|cuart[ao]|quarto|vierde", "四[层層]"),
          words("fifth|cinquième|quint[ao]|vijfde", "五[层層]"),
          words("sixth", "六[层層]"),
          words("seventh", "七[层層]"),
          words("eighth", "八[层層]"),
          words("ninth", "九[层層]"),
          words("tenth", "十[层層]"));

  private static Pattern words(String whole, String anywhere) {
    return Pattern.compile("(?iu)(?<!\\p{L})(?:" + whole + ")(?!\\p{L})|" + anywhere);
  }

  static Optional<Title> of(Label label) {
    for (String line : label.text().lines().limit(3).toList()) {
      String words = line.strip().replaceAll("\\s+", " ");
      if (words.length() > LONGEST) {
        return Optional.empty();
      } else if (VIEW.matcher(words).find()) {
        return Optional.of(new Title(label, words, Kind.VIEW, Double.NaN));
      } else if (OTHER.matcher(words).find()) {
        return Optional.of(new Title(label, words, Kind.OTHER, Double.NaN));
      } else if (SHORT.matcher(words).matches()
          || (PLAN.matcher(words).find() && !NOTE.matcher(words).find())) {
        return Optional.of(new Title(label, words, Kind.STOREY, level(words)));
      }
    }
    return Optional.empty();
  }

  private static double level(String words) {
    Matcher number = NUMBER.matcher(words);
    double count =
        number.find()
            ? Integer.parseInt(number.group(number.group(1) == null ? 2 : 1))
            : IntStream.range(0, ORDINALS.size())
                .filter(i -> ORDINALS.get(i).matcher(words).find())
                .mapToDouble(i -> i + 1)
                .findFirst()
                .orElse(Double.NaN);
    if (BASEMENT.matcher(words).find()) {
      return Double.isNaN(count) ? -1 : -Math.abs(count);
    } else if (GROUND.matcher(words).find()) {
      return 0;
    } else if (!Double.isNaN(count)) {
      return count;
    }
    return UPPERMOST.matcher(words).find() ? TOP : UPPER.matcher(words).find() ? 1.5 : Double.NaN;
  }

  /** The first floor is left out: in America and China it is the ground floor. */
  boolean isUpper() {
    return level > 1 || (level == 1 && UPPER.matcher(words).find());
  }
}
