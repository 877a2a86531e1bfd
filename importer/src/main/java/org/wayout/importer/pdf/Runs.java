package org.wayout.importer.pdf;

import java.text.Bidi;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.math.Vector2D;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.page.Block;
import org.wayout.importer.page.Text;

/** Joins the letters of a page into runs of words. Gaps are in sizes of the font. */
final class Runs {
  private static final double CAPITAL = 0.72;
  private static final double WORD_GAP = 0.17;
  private static final double WIDEST_GAP = 0.8;
  private static final double WIDEST_TYPED_GAP = 1.3;
  private static final double KERNING = 0.3;
  private static final double OFF_BASELINE = 0.45;
  private static final double PARALLEL = Math.cos(Math.toRadians(3));
  private static final Pattern LIGATURE = Pattern.compile("[\\uFB00-\\uFB06]");
  private static final Pattern LEFT_TO_RIGHT =
      Pattern.compile("[\\p{IsLatin}\\d](?:[\\p{IsLatin}\\d.,:/ -]*[\\p{IsLatin}\\d])?");

  private final List<Run> runs = new ArrayList<>();

  /**
   * One glyph.
   *
   * @param along a unit vector
   * @param up square to the baseline, and as long as the font's size
   */
  record Letter(
      String text,
      Coordinate start,
      Coordinate end,
      Vector2D along,
      Vector2D up,
      String layer,
      @Nullable Block block) {}

  private static final class Run {
    private final Letter first;
    private final StringBuilder words;
    private Coordinate end;
    private boolean spaced;
    private boolean taken;

    Run(Letter first) {
      this.first = first;
      words = new StringBuilder(first.text);
      end = first.end;
    }

    double size() {
      return first.up.length();
    }

    double gapTo(Letter next) {
      return new Vector2D(end, next.start).dot(first.along) / size();
    }

    boolean leadsTo(Letter next) {
      double ratio = next.up.length() / size();
      double rise = new Vector2D(first.start, next.start).dot(first.up) / (size() * size());
      double gap = gapTo(next);
      // Only a small figure, as in m², may be off the baseline.
      boolean sameSize = Math.abs(ratio - 1) < 0.1;
      return next.layer.equals(first.layer)
          && next.along.dot(first.along) > PARALLEL
          && ratio > 0.5
          && ratio < 1.5
          && Math.abs(rise) < (sameSize ? OFF_BASELINE / 2 : OFF_BASELINE)
          && gap > -KERNING
          && gap < (spaced ? WIDEST_TYPED_GAP : sameSize ? WIDEST_GAP : WIDEST_GAP / 2)
          && next.start.distance(first.start) > 0.05 * size();
    }

    void append(Run next) {
      words.append(spaced || gapTo(next.first) > WORD_GAP ? " " : "").append(next.words);
      end = next.end;
      spaced = next.spaced;
      next.taken = true;
    }

    Text text() {
      Coordinate middle =
          new Vector2D(first.start, end)
              .divide(2)
              .add(first.up.multiply(CAPITAL / 2))
              .translate(first.start);
      return new Text(
          inReadingOrder(words.toString()),
          middle,
          CAPITAL * size(),
          first.along.angle(),
          first.layer,
          first.block);
    }
  }

  void add(Letter letter) {
    Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
    if (letter.text.chars().allMatch(c -> Character.isSpaceChar(c) || Character.isISOControl(c))) {
      if (last != null && last.leadsTo(letter)) {
        last.spaced = true;
      }
    } else if (last != null && last.leadsTo(letter)) {
      last.append(new Run(letter));
    } else {
      runs.add(new Run(letter));
    }
  }

  /**
   * Also joins the parts of words that were written out of order, and drops what is overprinted.
   */
  List<Text> texts() {
    Set<List<Object>> seen = new HashSet<>();
    List<Run> single = new ArrayList<>();
    for (Run run : runs) {
      Coordinate at = run.first.start;
      if (seen.add(List.of(run.words.toString(), Math.round(at.x), Math.round(at.y)))) {
        single.add(run);
      }
    }
    PlanIndex<Run> starts = new PlanIndex<>(single, run -> new Envelope(run.first.start));
    for (Run run : single) {
      for (Run next = following(run, starts); next != null; next = following(run, starts)) {
        run.append(next);
      }
    }
    return single.stream().filter(run -> !run.taken).map(Run::text).toList();
  }

  private static @Nullable Run following(Run run, PlanIndex<Run> starts) {
    return run.taken
        ? null
        : starts.near(Polygons.point(run.end), run.size()).stream()
            .filter(next -> !next.taken && run.leadsTo(next.first))
            .filter(next -> run.spaced || Math.abs(run.gapTo(next.first)) < WORD_GAP)
            .min(Comparator.comparingDouble(next -> run.gapTo(next.first)))
            .orElse(null);
  }

  /** Arabic and Hebrew lie on the page from their last letter to their first. */
  private static String inReadingOrder(String written) {
    String words =
        LIGATURE
            .matcher(written)
            .replaceAll(match -> Normalizer.normalize(match.group(), Normalizer.Form.NFKC));
    if (!Bidi.requiresBidi(words.toCharArray(), 0, words.length())) {
      return words;
    }
    String turned =
        LEFT_TO_RIGHT
            .matcher(reversed(words))
            .replaceAll(match -> Matcher.quoteReplacement(reversed(match.group())));
    return Normalizer.normalize(turned, Normalizer.Form.NFKC);
  }

  private static String reversed(String text) {
    return new StringBuilder(text).reverse().toString();
  }
}
