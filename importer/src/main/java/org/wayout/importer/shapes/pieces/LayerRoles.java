package org.wayout.importer.shapes.pieces;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.options.Role;
import org.wayout.importer.page.Block;
import org.wayout.importer.page.Trace;

/**
 * Tells what a layer or block holds: from the user's mapping, or else from the words of its name.
 */
public final class LayerRoles {
  private static final Pattern BREAKS = Pattern.compile("\\P{L}+|(?<=\\p{Ll})(?=\\p{Lu})");

  private static final Pattern NOT_BUILT =
      words(
          "demo|demoli.*|abbruch|sloop|defpoints|dims?|dimensions?|bema(ß|ss)ung|cotes?|grid|axis|achsen?|fur|furn.*|家具|mobiliario|möbel|moebel|mobilier|clng|ceiling|roof|stem|fndn|foundations?|foot(er|ing)s?|head|headers?|hdr|lintels?|ovhd|overhead|above|below|ttlb|title|elev|sect|lite|lights|lighting|cabinets?|casework|sockets?");
  private static final Pattern ANNOTATION =
      words(
          "iden|tags?|te?xt[eo]?s?|names?|labels?|numbers?|nums?|anno|notes?|beschriftung|.*stempel");
  private static final Pattern TAG = words("tags?|labels?|markers?|.*stempel");
  private static final Pattern DOOR =
      words(
          "doo?rs?|dr|.*t(ü|ue)r(en?)?|tur(en)?|portes?|.*deur(en)?|puertas?|port[ai]s?|двер.*|d(ö|ø)r(r|rar|er|e)?|ovi|ovet|drzwi|dve(ř|r)e|门|門|扉|ドア");
  private static final Pattern WINDOW =
      words(
          "windows?|wind?|wndw|glaz.*|glass|curt(ain)?|cwall|.*fenster|fen[eê]tres?|ra(am|men)|ventanas?|finestr[ae]|janelas?|окн[ао]|f(ö|o)nster|vindu(er)?|ikkunat?|okn[ao]|窗|窓");
  private static final Pattern OPENING =
      words(
          "openings?|opng|(ö|oe)ffnung(en)?|ouvertures?|menuiseries?|kozijn(en)?|carpinter[ií]a|infissi|про[её]мы?|门窗");
  private static final Pattern STAIR =
      words(
          "stair.*|strs|steps|.*treppen?|escaliers?|trap(pen)?|escaleras?|scale|escadas?|лестниц.*|trapp(a|or|er?)?|portaat|porras|schody|schodiště|.*楼梯|階段");
  private static final Pattern COLUMN =
      words(
          "cols?|columns?|pillars?|st(ü|ue)tzen?|poteaux?|kolom(men)?|pilar(es)?|pilastr[oi]|колонн.*|.*柱子?");
  private static final Pattern WALL =
      words(
          ".*walls?|partitions?|prtn|.*w(a|ä|ae)nd(e|en)?|mauer.*|murs?|cloisons?|mu(ur|ren)|muros?|pared(es?)?|tabiques?|muri|pareti|стен[аы]?|перегородк[аи]|bearing|masonry|brick(work)?|blockwork|alvenaria|.*(vägg(ar)?|vegg(er)?|væg(ge)?|seinät?)|(ś|s)cian[ay]|st(ě|e)n[ay]|.*[墙牆][体线]?|壁");
  private static final Pattern DROP =
      words(
          "(hand|guard)?rail(s|ings?)?|[hg]ral|balustrades?|atrium|gel(ä|ae)nder|luftraum|garde|trémies?|barandillas?|leuning(en)?|vides?");
  private static final Pattern ROOM =
      words(
          "rooms?|areas?|spaces?|spce|r(a|ä|ae)ume?|raum.*|pi[eè]ces?|locaux|ruimtes?|locales|locali|помещени[ея]|房间");
  private static final Pattern USE =
      words(
          "(office|toilet|restroom|meeting|conference|classroom|corridor|lobby|foyer|entrance|storage|store|library|coffee|cafe|canteen|kitchen|lab|studio|workshop|hall|auditorium|bedroom|terrace|balcony|elevator|lift|shaft|void|shop)s?|circulation|retail|wc|b(ü|ue)ros?|flure?|lager|bureaux?");

  private static final Pattern SEAT =
      words(
          ".*chairs?|seats?|stools?|.*st(u|ü|ue)hle?|chaises?|stoel(en)?|sillas?|sedi[ae]|cadeiras?|.*椅.*");

  private final Map<Role, List<String>> mapping;
  private final Map<String, Role> knownBlocks = new HashMap<>();
  private final Map<String, Optional<Role>> mapped = new HashMap<>();
  private final Map<String, Role> known = new HashMap<>();
  private final Map<String, Role> knownNames = new HashMap<>();

  public LayerRoles(Map<Role, List<String>> mapping) {
    this.mapping = mapping;
  }

  /** A name without the prefix of the drawing that it was bound or referenced from. */
  public static String bare(String name) {
    return name.substring(Math.max(name.lastIndexOf('$'), name.lastIndexOf('|')) + 1);
  }

  /** Whether a layer fits a name of the mapping, in which a star stands for anything. */
  public static boolean fits(String name, String layer) {
    String pattern =
        Stream.of(Spelling.fold(name).split("\\*+", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*"));
    return Spelling.fold(layer).matches(pattern) || Spelling.fold(bare(layer)).matches(pattern);
  }

  /** Whether the scenario names a layer. */
  public boolean isMapped(String layer) {
    return mapped(layer).isPresent();
  }

  /** Whether the scenario lists the layers of a role. */
  public boolean lists(Role role) {
    return mapping.containsKey(role);
  }

  private Optional<Role> mapped(String layer) {
    return mapped.computeIfAbsent(
        layer,
        key ->
            Stream.of(Role.values())
                .filter(
                    role ->
                        mapping.getOrDefault(role, List.of()).stream()
                            .anyMatch(name -> fits(name, layer)))
                .findFirst());
  }

  /** A role that the mapping gives to some layers is given to no others. */
  public Role of(String layer) {
    return known.computeIfAbsent(
        layer,
        key -> {
          Role usual = usual(layer);
          boolean replaced = usual != Role.IGNORE && lists(usual == Role.USES ? Role.ROOMS : usual);
          return mapped(layer).orElse(replaced ? Role.OTHER : usual);
        });
  }

  /** All in a door, window or stair shares its role. The outermost such block decides. */
  Role of(String layer, @Nullable Block innermost, Set<Block> containers) {
    Role role = of(layer);
    if (role == Role.IGNORE) {
      return role;
    }
    for (Block block = innermost;
        block != null && !containers.contains(block);
        block = block.parent()) {
      Role named = knownBlocks.computeIfAbsent(block.name(), this::ofBlock);
      Role placed = of(block.layer());
      if (named == Role.IGNORE || (named != Role.OTHER && placed == Role.IGNORE)) {
        return Role.IGNORE;
      } else if (named != Role.OTHER) {
        role = named;
      } else if ((placed == Role.DOORS || placed == Role.WINDOWS) && role != Role.DOORS) {
        role = placed;
      }
    }
    return role;
  }

  /** A block's name only counts if it says door, window or stair, or the tag of one. */
  private Role ofBlock(String name) {
    Role role = usual(name);
    return isTag(name)
        ? Role.IGNORE
        : role == Role.DOORS || role == Role.WINDOWS || role == Role.STAIRS ? role : Role.OTHER;
  }

  /** What the block of a door or stair says about it. A layer's name may give a door's kind. */
  public Stroke.Symbol symbol(Trace trace, Role role) {
    if (role != Role.DOORS && role != Role.STAIRS) {
      return Stroke.Symbol.NONE;
    }
    Block own = null;
    for (Block block = trace.block(); block != null; block = block.parent()) {
      if (usual(block.name()) == role || (role == Role.DOORS && usual(block.layer()) == role)) {
        own = block;
      }
    }
    if (own != null) {
      return new Stroke.Symbol("", own.tag(), bare(own.name()), false, PropertySets.NONE);
    }
    return role == Role.DOORS && usual(trace.pen().layer()) == role
        ? new Stroke.Symbol("", "", bare(trace.pen().layer()), false, PropertySets.NONE)
        : Stroke.Symbol.NONE;
  }

  public static boolean isSeat(String block) {
    return wordsOf(block).stream().anyMatch(SEAT.asMatchPredicate());
  }

  /** Whether a block is the tag of a door or window, and not the thing itself. */
  private static boolean isTag(String block) {
    List<String> words = wordsOf(block);
    return words.stream().anyMatch(TAG.asMatchPredicate())
        && words.stream().anyMatch(DOOR.asMatchPredicate().or(WINDOW.asMatchPredicate()));
  }

  /** Whether a layer is named for railings, or for holes in the floor. */
  public static boolean marksADrop(String layer) {
    return wordsOf(layer).stream().anyMatch(DROP.asMatchPredicate());
  }

  private static List<String> wordsOf(String name) {
    return BREAKS.splitAsStream(bare(name)).map(word -> word.toLowerCase(Locale.ROOT)).toList();
  }

  private Role usual(String name) {
    return knownNames.computeIfAbsent(name, LayerRoles::byWords);
  }

  private static Role byWords(String layer) {
    List<String> words = wordsOf(layer);
    Predicate<Pattern> has = pattern -> words.stream().anyMatch(pattern.asMatchPredicate());
    if (has.test(NOT_BUILT)) {
      return Role.IGNORE;
    } else if (has.test(ANNOTATION)) {
      return has.test(ROOM)
          ? Role.NAMES
          : has.test(DOOR) || has.test(WINDOW) || has.test(WALL) ? Role.IGNORE : Role.OTHER;
    } else if (has.test(OPENING) || (has.test(DOOR) && has.test(WINDOW))) {
      return Role.OPENINGS;
    }
    List<Pattern> patterns = List.of(DOOR, WINDOW, STAIR, COLUMN, WALL, USE, ROOM);
    List<Role> roles =
        List.of(
            Role.DOORS, Role.WINDOWS, Role.STAIRS, Role.COLUMNS, Role.WALLS, Role.USES, Role.ROOMS);
    return IntStream.range(0, patterns.size())
        .filter(i -> has.test(patterns.get(i)))
        .mapToObj(roles::get)
        .findFirst()
        .orElse(Role.OTHER);
  }

  private static Pattern words(String alternatives) {
    return Pattern.compile(alternatives);
  }
}
