package org.wayout.importer.shapes.roles;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.drawing.sheet.SwingArc;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.options.Role;
import org.wayout.importer.page.Block;
import org.wayout.importer.page.Pen;
import org.wayout.importer.page.Text;
import org.wayout.importer.page.Trace;
import org.wayout.importer.shapes.pieces.Arc;
import org.wayout.importer.shapes.pieces.LayerRoles;
import org.wayout.importer.shapes.pieces.Piece;
import org.wayout.importer.shapes.pieces.PieceIndex;
import org.wayout.importer.shapes.pieces.Row;
import org.wayout.importer.shapes.pieces.Swing;

/** Gives each piece of a page its role, from its shape first and from its names after that. */
public final class Recogniser {
  private static final double LARGEST_SYMBOL = 3.2;
  private static final double THICKEST_FILL = 1.3;
  private static final Set<Role> SOLID = Set.of(Role.WALLS, Role.COLUMNS, Role.ROOMS, Role.USES);
  private static final Set<Role> MAY_BE_TREADS = Set.of(Role.OTHER, Role.WALLS, Role.WINDOWS);

  private final PieceIndex ink;
  private final LayerRoles layers;
  private final Map<Piece, Role> roles = new HashMap<>();

  /** The swings that are drawn unevenly, and the arcs that stand for them. */
  private final Map<Piece, Arc> doorArcs = new HashMap<>();

  private final List<Stroke> marks = new ArrayList<>();

  /** Takes ink and texts in metres. */
  public Recogniser(PieceIndex ink, List<Text> texts, LayerRoles layers) {
    this.ink = ink;
    this.layers = layers;
    ink.all().stream()
        .filter(piece -> layers.isMapped(piece.pen().layer()) && piece.hint() != Role.WALLS)
        .forEach(piece -> roles.put(piece, piece.hint()));
    DimensionLines.in(ink.only(piece -> piece.hint() == Role.OTHER), texts)
        .forEach(piece -> roles.putIfAbsent(piece, Role.IGNORE));
    List<Swing> swings =
        Swing.in(ink).stream()
            .filter(swing -> swing.hasDoorSize() && mayBeDoor(swing.piece()))
            .toList();
    List<Swing> withLeaves = swings.stream().filter(swing -> !swing.leaves().isEmpty()).toList();
    List<Swing> likely =
        withLeaves.stream().filter(swing -> swing.piece().hint() != Role.IGNORE).toList();
    List<Swing> leafed = likely.isEmpty() ? withLeaves : likely;
    Set<Piece> aside = new HashSet<>(notBuilt());
    leafed.forEach(swing -> aside.addAll(partsOf(swing)));
    aside.addAll(rows());
    aside.addAll(crosses());
    PieceIndex loose = ink.only(piece -> !aside.contains(piece) && !roles.containsKey(piece));
    WallPens pens = new WallPens(loose, leafed.stream().filter(s -> s.radius() > 0.5).toList());
    PieceIndex walls = markWallsAndDoors(drawnAsWalls(pens, aside), swings, leafed);
    for (Piece piece : ink.all()) {
      if ((piece.hint() == Role.WINDOWS || piece.hint() == Role.DOORS)
          && pens.isOnMisnamedLayer(piece)) {
        roles.putIfAbsent(piece, Role.OTHER);
      }
    }
    PieceIndex treads = ink.only(piece -> role(piece) == Role.STAIRS && piece.length() > 0.55);
    StairMarks.risersAmongWalls(treads, walls).forEach(band -> mark(Role.RISERS, band));
    markSeats(walls);
  }

  private void mark(Role role, Geometry place) {
    marks.add(new Stroke(role, "", place, Stroke.Symbol.NONE));
  }

  private PieceIndex drawnAsWalls(WallPens pens, Set<Piece> aside) {
    boolean listed = layers.lists(Role.WALLS);
    return ink.only(
        piece ->
            !roles.containsKey(piece)
                && (piece.hint() == Role.WALLS
                    || (!listed && !aside.contains(piece) && pens.draws(piece))));
  }

  /** Returns the walls. A leaf and arc that hang on none of them stay what their pen draws. */
  private PieceIndex markWallsAndDoors(PieceIndex drawn, List<Swing> swings, List<Swing> leafed) {
    Set<Piece> debris = Clutter.hatching(drawn);
    debris.forEach(piece -> roles.put(piece, Role.IGNORE));
    Set<Piece> notes = layers.lists(Role.WALLS) ? Set.of() : Clutter.notesAmongWalls(drawn);
    notes.forEach(piece -> roles.putIfAbsent(piece, Role.OTHER));
    Set<Piece> settled = new HashSet<>(debris);
    settled.addAll(notes);
    leafed.forEach(swing -> settled.addAll(partsOf(swing)));
    Set<Piece> clutter = Clutter.in(drawn.only(piece -> !settled.contains(piece)), jambs(leafed));
    Predicate<Piece> wall = piece -> piece.hint() == Role.WALLS || !clutter.contains(piece);
    PieceIndex walls = drawn.only(piece -> !settled.contains(piece) && wall.test(piece));
    new DoorArcs(ink, walls, swings).all().forEach(this::addDoor);
    drawn
        .all()
        .forEach(piece -> roles.putIfAbsent(piece, wall.test(piece) ? Role.WALLS : Role.OTHER));
    return walls;
  }

  /** Short lines at a seat are its arms or its table, unless they touch a long wall. */
  private void markSeats(PieceIndex walls) {
    for (Coordinate seat : Seats.in(ink.all().stream().filter(this::isFurnishing).toList())) {
      mark(Role.SEATS, Polygons.point(seat));
      for (Piece piece : walls.near(seat, 0.45)) {
        boolean built =
            piece.hint() == Role.WALLS
                || walls.around(piece.line(), 0.05).stream()
                    .anyMatch(
                        wall -> wall.length() > 1.3 && wall.chord().distance(piece.chord()) < 0.05);
        if (!built) {
          roles.replace(piece, Role.WALLS, Role.OTHER);
        }
      }
    }
  }

  /** A trace stays whole if all its pieces have one role. */
  public List<Stroke> strokes() {
    List<Stroke> strokes = new ArrayList<>(marks);
    List<Piece> all = ink.all();
    int from = 0;
    while (from < all.size()) {
      Trace trace = all.get(from).trace();
      int to = from + 1;
      while (to < all.size() && all.get(to).trace().equals(trace)) {
        to++;
      }
      List<Piece> pieces = all.subList(from, to);
      Role first = role(pieces.get(0));
      if (pieces.stream().allMatch(piece -> role(piece) == first && !doorArcs.containsKey(piece))) {
        strokes.add(stroke(pieces.get(0), trace.geometry()));
      } else {
        for (Piece piece : pieces) {
          Arc arc = doorArcs.get(piece);
          strokes.add(stroke(piece, arc == null ? piece.line() : arc.line()));
        }
      }
      from = to;
    }
    return strokes;
  }

  private Stroke stroke(Piece piece, Geometry geometry) {
    Role role = role(piece);
    Trace trace = piece.trace();
    boolean outline =
        geometry instanceof Polygonal
            && (role == Role.WALLS || role == Role.COLUMNS)
            && isBroad(geometry);
    return new Stroke(
        role,
        LayerRoles.bare(trace.pen().layer()),
        outline ? geometry.getBoundary() : geometry,
        role == Role.WALLS && piece.hint() != Role.WALLS
            ? Stroke.Symbol.BY_SHAPE
            : layers.symbol(trace, role));
  }

  private Role role(Piece piece) {
    Role role = roles.getOrDefault(piece, piece.hint());
    boolean solid = SOLID.contains(role);
    return role == Role.NAMES || (!solid && piece.pen().style() == Pen.Style.HATCHED)
        ? Role.IGNORE
        : role;
  }

  private boolean isFurnishing(Piece piece) {
    Role role = role(piece);
    return (role == Role.OTHER || role == Role.IGNORE) && !piece.pen().drawsAreas();
  }

  private boolean mayBeDoor(Piece arc) {
    return arc.hint() == Role.DOORS
        || arc.hint() == Role.OPENINGS
        || !(layers.lists(Role.DOORS) || layers.lists(Role.OPENINGS) || roles.containsKey(arc));
  }

  private static boolean isBroad(Geometry fill) {
    return fill.getArea() > 1 && !Polygons.grow(fill, -THICKEST_FILL / 2).isEmpty();
  }

  /** Coloured floors, and blocks of the size of furniture. */
  private List<Piece> notBuilt() {
    Map<Block, Envelope> extents = new HashMap<>();
    Map<Geometry, Boolean> broad = new IdentityHashMap<>();
    for (Piece piece : ink.all()) {
      Block block = piece.trace().block();
      for (; block != null; block = block.parent()) {
        extents.computeIfAbsent(block, key -> new Envelope()).expandToInclude(piece.extent());
      }
    }
    Predicate<Piece> inSymbol =
        piece -> {
          Envelope extent = extents.get(piece.trace().block());
          return extent != null && extent.maxExtent() < LARGEST_SYMBOL && extent.minExtent() > 0.42;
        };
    return ink.all().stream()
        .filter(
            piece ->
                piece.pen().drawsAreas()
                    ? broad.computeIfAbsent(piece.trace().geometry(), Recogniser::isBroad)
                    : inSymbol.test(piece))
        .toList();
  }

  /** Marks the treads of stairs, and returns the lines of all patterns and what lies on stairs. */
  private List<Piece> rows() {
    PieceIndex lines =
        ink.only(
            piece ->
                piece.isStraight()
                    && piece.length() > 0.55
                    && !piece.pen().drawsAreas()
                    && !roles.containsKey(piece)
                    && MAY_BE_TREADS.contains(piece.hint()));
    boolean named =
        layers.lists(Role.STAIRS) || ink.all().stream().anyMatch(p -> p.hint() == Role.STAIRS);
    List<Piece> aside = new ArrayList<>();
    for (Row row : Row.in(lines, 0.8)) {
      aside.addAll(row.lines().subList(1, row.lines().size() - 1));
      if (!named && row.step() > 0.195 && row.step() < 0.43 && row.isFlight(ink)) {
        List<Piece> treads = row.treads();
        treads.forEach(tread -> roles.put(tread, Role.STAIRS));
        aside.addAll(StairMarks.onFlight(treads, ink));
      }
    }
    return aside;
  }

  private List<Piece> crosses() {
    List<Piece> diagonals = new ArrayList<>();
    for (List<Piece> cross : Crosses.in(ink)) {
      diagonals.addAll(cross);
      mark(Role.CROSSES, PieceIndex.box(cross).polygon());
    }
    return diagonals;
  }

  private static PlanIndex<Coordinate> jambs(List<Swing> swings) {
    return new PlanIndex<>(
        swings.stream()
            .flatMap(swing -> Stream.concat(Stream.of(swing.hinge()), swing.strikes().stream()))
            .toList(),
        Envelope::new);
  }

  /** The arc, its leaf, and the ends of a leaf that is drawn as a thin box. */
  private List<Piece> partsOf(Swing swing) {
    List<Piece> parts = new ArrayList<>(List.of(swing.piece()));
    for (Piece leaf : swing.leaves()) {
      if (leaf.hint() != Role.WALLS || swing.piece().hint() == Role.WALLS) {
        parts.add(leaf);
        ink.around(leaf.line(), 0.07).stream()
            .filter(
                other ->
                    other.pen().equals(leaf.pen())
                        && other.length() < 0.075
                        && other.points().stream().allMatch(at -> leaf.distance(at) < 0.075))
            .forEach(parts::add);
      }
    }
    return parts;
  }

  private void addDoor(Swing swing) {
    List<SwingArc> plain = SwingArc.in(swing.piece().line());
    if (plain.size() != 1
        || plain.get(0).hinge().distance(swing.hinge()) > 0.01
        || Math.abs(Math.toDegrees(plain.get(0).sweep()) - swing.arc().degrees()) > 6) {
      doorArcs.put(swing.piece(), swing.arc());
    }
    Role role = swing.piece().hint() == Role.OPENINGS ? Role.OPENINGS : Role.DOORS;
    partsOf(swing).forEach(part -> roles.put(part, role));
    Block block = swing.piece().trace().block();
    for (Piece other : ink.around(Polygons.point(swing.hinge()), swing.radius())) {
      // What else a door's block draws, or a window's layer within the swing, shuts nothing.
      boolean own = block != null && block.equals(other.trace().block()) && other.length() < 2;
      if (other.hint() == Role.WINDOWS && (own || swing.holds(other))) {
        roles.putIfAbsent(other, Role.OTHER);
      }
    }
  }
}
