package org.wayout.builder.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Point3;

class FallbacksTest {
  private static final int CELLS = 25;

  private final Random random = new Random(1);
  private final Polygon area = Planar.FACTORY.createPolygon();
  private final Region region = new Region("Hall", area, 0, false);
  private final List<Cell> cells =
      IntStream.range(0, CELLS)
          .mapToObj(i -> new Cell(i, "Hall#" + i, region, area, new Point3(i, 0, 0), 1))
          .toList();

  private Way way(Cell from, @Nullable Cell to) {
    String id = "Exit " + random.nextInt(3);
    Portal exit =
        to == null
            ? new Portal(id, Portal.Kind.DOOR, region, null, List.of(), 1, true, null)
            : null;
    return new Way(from, to, exit, null, 1, 1, 0.1 * random.nextInt(30), 1, 1);
  }

  private static double cost(Way way, List<Way> main) {
    if (way.to() == null) {
      boolean lost = way.element().equals(main.get(main.size() - 1).element());
      return lost ? Double.POSITIVE_INFINITY : way.seconds();
    }
    return way.seconds() * (main.stream().anyMatch(own -> own.to() == way.to()) ? 5 : 1);
  }

  /** By Bellman and Ford. */
  private static double least(List<Way> ways, List<Way> main) {
    double[] costs = new double[CELLS];
    Arrays.fill(costs, Double.POSITIVE_INFINITY);
    for (int round = 0; round < CELLS; round++) {
      for (Way way : ways) {
        Cell to = way.to();
        int from = way.from().index();
        costs[from] = Math.min(costs[from], cost(way, main) + (to == null ? 0 : costs[to.index()]));
      }
    }
    return costs[main.get(0).from().index()];
  }

  @Test
  void noWayToAnotherExitCostsLess() {
    int found = 0;
    for (int round = 0; round < 40; round++) {
      // The first ways are a chain through all cells to an exit.
      List<Way> ways = new ArrayList<>();
      for (int i = 0; i < CELLS + 30; i++) {
        boolean exit = i == CELLS - 1 || (i >= CELLS && random.nextInt(10) == 0);
        Cell from = cells.get(i < CELLS ? i : random.nextInt(CELLS));
        ways.add(way(from, exit ? null : cells.get(i < CELLS ? i + 1 : random.nextInt(CELLS))));
      }
      Fallbacks fallbacks = new Fallbacks(ways, CELLS);
      for (int start = 0; start < CELLS; start++) {
        List<Way> main = ways.subList(start, CELLS);
        List<Way> path = fallbacks.beside(main);
        double least = least(ways, main);

        assertThat(path.isEmpty()).isEqualTo(Double.isInfinite(least));
        if (!path.isEmpty()) {
          found++;
          Cell at = cells.get(start);
          for (Way way : path) {
            assertThat(way.from()).isEqualTo(at);
            at = way.to();
          }
          assertThat(at).isNull();
          assertThat(path.stream().mapToDouble(way -> cost(way, main)).sum())
              .isCloseTo(least, within(1e-9));
        }
      }
    }
    assertThat(found).isGreaterThan(300);
  }
}
