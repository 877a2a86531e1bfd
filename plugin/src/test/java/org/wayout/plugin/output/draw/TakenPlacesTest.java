package org.wayout.plugin.output.draw;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.algorithm.RectangleLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class TakenPlacesTest {
  private final Random random = new Random(1);

  /** On a coarse grid, so that lines often graze corners, and at times beyond the page. */
  private Coordinate point() {
    return new Coordinate(random.nextInt(-4, 44) / 2.0, random.nextInt(-4, 44) / 2.0);
  }

  @Test
  void aBoxIsFreeIfJtsFindsNothingInIt() {
    for (int round = 0; round < 500; round++) {
      TakenPlaces places = new TakenPlaces(new Envelope(0, 20, 0, 20));
      Envelope sign = new Envelope(point());
      sign.expandBy(1);
      places.take(sign);
      List<Predicate<Envelope>> blockers = new ArrayList<>(List.of(sign::intersects));
      for (int n = 0; n < 4; n++) {
        Coordinate from = point();
        Coordinate to = point();
        double margin = n % 2 / 2.0;
        places.takeLine(from, to, margin);
        blockers.add(
            box -> {
              Envelope wider = new Envelope(box);
              wider.expandBy(margin);
              return new RectangleLineIntersector(wider).intersects(from, to);
            });
      }
      Coordinate at = point();
      Envelope[][] boxes = new Envelope[5][4];
      for (int n = 0; n < 20; n++) {
        int i = n / 4;
        int j = n % 4;
        boxes[i][j] = new Envelope(at.x + i, at.x + i + 2, at.y + j, at.y + j + 1);
      }

      int[] free = places.free(boxes, new Envelope(at.x, at.x + 6, at.y, at.y + 4));

      for (int n = 0; n < 20; n++) {
        Envelope box = boxes[n / 4][n % 4];
        boolean expected = blockers.stream().noneMatch(blocker -> blocker.test(box));
        assertEquals(expected, places.isFree(box, true));
        assertEquals(expected, (free[n / 4] & (1 << (n % 4))) != 0);
        assertEquals(!sign.intersects(box), places.isFree(box, false));
      }
    }
  }
}
