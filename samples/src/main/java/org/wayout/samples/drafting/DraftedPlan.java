package org.wayout.samples.drafting;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayout.samples.Xy;

/**
 * One known building in any drafting style: offices of 4 by 4 m on both sides of a corridor, which
 * has a door at each end.
 */
public final class DraftedPlan {
  public static final int CHAIRS_PER_OFFICE = 4;

  private static final double BAY = 4;
  private static final double DEPTH = 10;
  private static final double HALF_WALL = 0.1;
  private static final double LEAF = 0.9;
  private static final int CHORDS = 8;

  private final Drafting style;
  private final Pad pad;
  private final int bays;
  private final double length;

  /** The stretches of wall, each along its axis as x0, y0, x1, y1. */
  private final List<double[]> walls = new ArrayList<>();

  /** Each bay has an office on either side. */
  public DraftedPlan(Drafting style, int bays) {
    this.style = style;
    this.bays = bays;
    pad = new Pad(style);
    length = BAY * bays;
    for (int bay = 0; bay < bays; bay++) {
      office(bay, 0, 4);
      office(bay, DEPTH, 6);
    }
    for (double x : new double[] {0, length}) {
      walls.add(new double[] {x, 0, x, style.gaps() ? 4.5 : 5});
      walls.add(new double[] {x, style.gaps() ? 4.5 + LEAF : 5, x, DEPTH});
      double outward = x == 0 ? -1 : 1;
      door(x + outward * face(), 4.5, new Xy(0, 1), new Xy(outward, 0));
    }
    pad.layer("A-AREA-IDEN").text("Corridor", length / 2 + 0.7, 5, 0.2);
    drawWalls();
    Stream.of(Drafting.Clutter.values()).filter(style.clutter()::contains).forEach(this::add);
  }

  public int strokes() {
    return pad.strokes();
  }

  /** As NAME.dxf or NAME.pdf. */
  public Path write(Path folder, String name) {
    return pad.write(folder, name);
  }

  private double face() {
    return style.walls() == Drafting.Walls.ONE_LINE ? 0 : HALF_WALL;
  }

  private void office(int bay, double outer, double inner) {
    double x = BAY * bay;
    double inward = Math.signum(outer - inner);
    walls.add(new double[] {x, inner, x + 0.5, inner});
    walls.add(new double[] {x + 0.5 + (style.gaps() ? LEAF : 0), inner, x + BAY, inner});
    walls.add(new double[] {x, outer, x + 1.2, outer});
    walls.add(new double[] {x + (style.panes() > 0 ? 2.8 : 1.2), outer, x + BAY, outer});
    if (bay > 0) {
      walls.add(new double[] {x, Math.min(outer, inner), x, Math.max(outer, inner)});
    }
    for (int pane = 0; pane < style.panes(); pane++) {
      double y = outer + HALF_WALL * (pane - style.panes() / 2);
      pad.layer("A-GLAZ").line(x + 1.2, y, x + 2.8, y);
    }
    door(x + 0.5, inner + inward * face(), new Xy(1, 0), new Xy(0, inward));
    pad.layer("A-AREA-IDEN").text("Office", x + 2.6, inner + 0.6 * inward, 0.2);
  }

  private void door(double x, double y, Xy shut, Xy open) {
    double[] arc = new double[2 * CHORDS + 4];
    for (int i = 0; i <= CHORDS; i++) {
      double angle = Math.PI / 2 * i / CHORDS;
      arc[2 * i] = x + LEAF * (Math.cos(angle) * shut.x() + Math.sin(angle) * open.x());
      arc[2 * i + 1] = y + LEAF * (Math.cos(angle) * shut.y() + Math.sin(angle) * open.y());
    }
    arc[2 * CHORDS + 2] = x;
    arc[2 * CHORDS + 3] = y;
    pad.layer("A-DOOR");
    switch (style.swings()) {
      case JOINED_TO_LEAF -> pad.line(arc);
      case CHORDS ->
          IntStream.rangeClosed(0, CHORDS)
              .forEach(i -> pad.line(Arrays.copyOfRange(arc, 2 * i, 2 * i + 4)));
      case CURVE, BOXED_LEAF -> {
        pad.line(Arrays.copyOf(arc, 2 * CHORDS + 2));
        if (style.swings() == Drafting.Swings.CURVE) {
          pad.line(x, y, x + LEAF * open.x(), y + LEAF * open.y());
        } else {
          pad.rectangle(
              x, y, x + LEAF * open.x() + 0.04 * shut.x(), y + LEAF * open.y() + 0.04 * shut.y());
        }
      }
    }
  }

  private void drawWalls() {
    pad.layer("A-WALL");
    for (double[] wall : walls) {
      boolean level = wall[1] == wall[3];
      // Only the walls across reach into the corners, so that jambs stay where they are.
      double x0 = wall[0] - (level ? 0 : HALF_WALL);
      double x1 = wall[2] + (level ? 0 : HALF_WALL);
      double y0 = wall[1] - (level || wall[1] == 0 ? HALF_WALL : 0);
      double y1 = wall[3] + (level || wall[3] == DEPTH ? HALF_WALL : 0);
      switch (style.walls()) {
        case ONE_LINE -> pad.line(wall);
        case FILLED -> pad.fill(x0, y0, x1, y1);
        case TWO_FACES -> {
          pad.line(x0, y0, level ? x1 : x0, level ? y0 : y1);
          pad.line(level ? x0 : x1, level ? y1 : y0, x1, y1);
        }
        case HATCHED -> {
          pad.rectangle(x0, y0, x1, y1);
          double across = 2 * HALF_WALL;
          for (int i = 0; 0.1 * i + across < (level ? x1 - x0 : y1 - y0); i++) {
            double x = x0 + (level ? 0.1 * i : 0);
            double y = y0 + (level ? 0 : 0.1 * i);
            pad.line(x, y, x + across, y + across);
          }
        }
      }
    }
  }

  private void add(Drafting.Clutter clutter) {
    switch (clutter) {
      case FURNITURE ->
          IntStream.range(0, bays)
              .forEach(bay -> DoubleStream.of(1.9, 8.1).forEach(y -> table(BAY * bay + 2.3, y)));
      case GRID -> {
        pad.layer("S-GRID").line(-2, 3.3, length + 2, 3.3);
        IntStream.range(0, bays)
            .forEach(bay -> pad.line(BAY * bay + 3.6, -1, BAY * bay + 3.6, DEPTH + 1));
      }
      case DIMENSIONS -> {
        dimension(0, length, -2.6);
        dimension(0, 1.2, -1.7);
        dimension(1.2, BAY, -1.7);
        dimension(BAY, length, -1.7);
      }
      case FRAME -> {
        pad.layer("A-ANNO-TTLB").rectangle(-5, -6, length + 5, DEPTH + 12);
        pad.text("GROUND FLOOR PLAN", length / 2, -4, 0.5);
      }
      case ELEVATION -> {
        pad.layer("A-ELEV").rectangle(0, 16, length, 19.5);
        IntStream.range(0, bays)
            .forEach(bay -> pad.rectangle(BAY * bay + 1.2, 17, BAY * bay + 2.8, 18.5));
        pad.text("SOUTH ELEVATION", length / 2, 15, 0.5);
      }
    }
  }

  private void table(double x, double y) {
    pad.layer("A-FURN").rectangle(x - 0.7, y - 0.4, x + 0.7, y + 0.4);
    for (int chair = 0; chair < CHAIRS_PER_OFFICE; chair++) {
      double left = x + (chair < 2 ? -0.6 : 0.15);
      double side = chair % 2 == 0 ? 1 : -1;
      pad.rectangle(left, y + 0.45 * side, left + 0.45, y + 0.9 * side);
      pad.line(left, y + 0.82 * side, left + 0.45, y + 0.82 * side);
    }
  }

  private void dimension(double from, double to, double y) {
    pad.layer("A-ANNO-DIMS").line(from, y, to, y);
    for (double x : new double[] {from, to}) {
      pad.line(x, y - 0.15, x, -0.4);
      pad.line(x - 0.08, y - 0.08, x + 0.08, y + 0.08);
    }
    pad.text(String.valueOf(Math.round(1000 * (to - from))), (from + to) / 2, y + 0.2, 0.2);
  }
}
