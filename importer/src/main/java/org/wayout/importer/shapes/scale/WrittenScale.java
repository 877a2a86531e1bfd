package org.wayout.importer.shapes.scale;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.options.LengthUnit;
import org.wayout.importer.page.Dimension;
import org.wayout.importer.page.Page;
import org.wayout.importer.page.Text;
import org.wayout.importer.shapes.pieces.Piece;
import org.wayout.importer.shapes.pieces.PieceIndex;
import org.wayout.importer.shapes.pieces.WrittenLength;

/** Finds the scale that a page states: by its dimensions, rooms' sizes, a bar or a ratio. */
final class WrittenScale {
  /** The metres in a point of paper. */
  static final double POINT = 0.0254 / 72;

  private static final double AGREEING = 0.012;
  private static final int MOST_TEXTS = 300;
  private static final int MOST_STOPS = 4;
  private static final Pattern RATIO =
      Pattern.compile("(?<![\\d.,:])1\\s*[:/：]\\s*(\\d{1,3}[05])(?![\\d\"'/])");
  private static final Pattern INCH_TO_FOOT =
      Pattern.compile("(\\d)/(\\d\\d?)\\s*[\"”]\\s*=\\s*1\\s*['’]");

  private final Page page;
  private final PieceIndex ink;
  private final DoublePredicate believable;

  /** A scale and what it rests on: {@code measured} on the page, or only stated in a note. */
  record Evidence(double metresPerUnit, String basis, boolean measured) {}

  /** One way to read one figure. Figures that read the same have one voice. */
  private record Vote(String voter, double metresPerUnit, double weight) {}

  WrittenScale(Page page, PieceIndex ink, DoublePredicate believable) {
    this.page = page;
    this.ink = ink;
    this.believable = believable;
  }

  /** What is measured on the page comes first, since a sheet may be printed at another size. */
  Optional<Evidence> find() {
    List<Vote> lines = new ArrayList<>();
    for (Dimension dimension : page.dimensions()) {
      WrittenLength.of(dimension.words())
          .ifPresent(figure -> vote(figure, dimension.drawn(), lines));
    }
    List<Vote> rooms = new ArrayList<>();
    page.texts().stream()
        .filter(text -> text.words().chars().anyMatch(Character::isDigit))
        .limit(10L * MOST_TEXTS)
        .forEach(
            text -> {
              if (page.dimensions().isEmpty() && lines.size() < 20 * MOST_TEXTS) {
                WrittenLength.of(text.words()).ifPresent(figure -> voteByLine(text, figure, lines));
              }
              text.words()
                  .lines()
                  .forEach(line -> voteByRoom(text, WrittenLength.sides(line), rooms));
            });
    return agreed(lines, 3, "dimensions")
        .or(this::bar)
        .or(() -> agreed(rooms, 2, "room sizes"))
        .or(this::ratio)
        .or(() -> agreed(lines, 2, "dimensions"));
  }

  private void vote(WrittenLength figure, double drawn, List<Vote> votes) {
    figure
        .metres()
        .map(metres -> metres / drawn)
        .filter(believable)
        .forEach(scale -> votes.add(new Vote(figure.toString(), scale, drawn)));
  }

  /** A dimension's text stands midway between two ticks, on or beside its line. */
  private void voteByLine(Text text, WrittenLength figure, List<Vote> votes) {
    Rectangle axes = new Rectangle(text.at(), text.angleRadians(), 0, 0);
    Set<Long> tried = new HashSet<>();
    for (Piece line : ink.near(text.at(), text.height() * (2 + 0.5 * text.words().length()))) {
      double off = axes.left(line.chord().p0);
      if (line.isStraight()
          && line.length() > text.height()
          && Math.abs(off) < 2.2 * text.height()
          && Math.abs(Math.sin(line.angle() - text.angleRadians())) < 0.02
          && tried.add(Math.round(10 * off / text.height()))) {
        double reach = 2 * line.length() + 20 * text.height();
        Rectangle along = new Rectangle(axes.at(0, off), text.angleRadians(), 0, 0);
        double[] stopsBehind = stops(turned(along, Math.PI), reach, 0.4 * text.height());
        for (double ahead : stops(along, reach, 0.4 * text.height())) {
          for (double behind : stopsBehind) {
            if (Math.abs(ahead - behind) < 0.06 * (ahead + behind) + 0.3 * text.height()) {
              vote(figure, ahead + behind, votes);
            }
          }
        }
      }
    }
  }

  /** A room's size is written within its walls, in either order. */
  private void voteByRoom(Text text, List<WrittenLength> sides, List<Vote> votes) {
    if (sides.isEmpty()) {
      return;
    }
    Rectangle axes = new Rectangle(text.at(), text.angleRadians(), 0, 0);
    List<Double> depths = spans(turned(axes, Math.PI / 2), 80 * text.height());
    for (double width : spans(axes, 80 * text.height())) {
      for (double depth : depths) {
        for (int i = 0; i < 2; i++) {
          double a = sides.get(i).value();
          double b = sides.get(1 - i).value();
          if (Math.abs(width / depth * b / a - 1) < 0.02) {
            vote(new WrittenLength(a + b, sides.get(0).absolute()), width + depth, votes);
          }
        }
      }
    }
  }

  private List<Double> spans(Rectangle axes, double reach) {
    double[] behind = stops(turned(axes, Math.PI), reach, 0);
    return DoubleStream.of(stops(axes, reach, 0))
        .flatMap(ahead -> DoubleStream.of(behind).map(back -> ahead + back))
        .boxed()
        .toList();
  }

  private static Rectangle turned(Rectangle axes, double angle) {
    return new Rectangle(axes.centre(), axes.angle() + angle, 0, 0);
  }

  /** How far ahead the first few lines stand square across the way, or stop just short of it. */
  private double[] stops(Rectangle axes, double reach, double slack) {
    List<Double> stops = new ArrayList<>();
    ink.around(Polygons.line(axes.centre(), axes.at(reach, 0)), slack).stream()
        .filter(
            line ->
                line.isStraight()
                    && line.length() > (slack > 0 ? slack : reach / 40)
                    && !line.pen().drawsAreas()
                    && Math.abs(Math.cos(line.angle() - axes.angle())) < (slack > 0 ? 0.8 : 0.02)
                    && Math.min(axes.left(line.chord().p0), axes.left(line.chord().p1)) <= slack
                    && Math.max(axes.left(line.chord().p0), axes.left(line.chord().p1)) >= -slack)
        .map(line -> axes.ahead(line.chord().midPoint()))
        .filter(ahead -> ahead > 0)
        .sorted()
        .forEach(
            ahead -> {
              if (stops.isEmpty() || ahead > 1.003 * stops.get(stops.size() - 1)) {
                stops.add(ahead);
              }
            });
    return stops.stream().limit(MOST_STOPS).mapToDouble(Double::doubleValue).toArray();
  }

  /** The scale that enough figures, and a good share of all, agree on. */
  private static Optional<Evidence> agreed(List<Vote> votes, int fewest, String what) {
    List<Vote> sorted =
        votes.stream().sorted(Comparator.comparingDouble(Vote::metresPerUnit)).toList();
    long voters = votes.stream().map(Vote::voter).distinct().count();
    Map<String, Integer> open = new HashMap<>();
    List<Vote> best = List.of();
    int most = 0;
    int from = 0;
    for (int to = 0; to < sorted.size(); to++) {
      open.merge(sorted.get(to).voter, 1, Integer::sum);
      while (sorted.get(to).metresPerUnit > (1 + AGREEING) * sorted.get(from).metresPerUnit) {
        open.computeIfPresent(sorted.get(from++).voter, (key, n) -> n == 1 ? null : n - 1);
      }
      if (open.size() > most) {
        most = open.size();
        best = sorted.subList(from, to + 1);
      }
    }
    if (most < Math.max(fewest, 0.45 * voters)) {
      return Optional.empty();
    }
    double half = best.stream().mapToDouble(Vote::weight).sum() / 2;
    int middle = 0;
    for (double sum = best.get(0).weight; sum < half; sum += best.get(middle).weight) {
      middle++;
    }
    return Optional.of(
        new Evidence(best.get(middle).metresPerUnit, most + " " + what + " that agree", true));
  }

  /** A "0" and three more figures in a row, each as far from it as it says. */
  private Optional<Evidence> bar() {
    for (Text zero :
        page.texts().stream().filter(t -> t.words().matches("0\\s*m?")).limit(20).toList()) {
      Rectangle axes = new Rectangle(zero.at(), zero.angleRadians(), 0, 0);
      List<Text> row =
          page.texts().stream()
              .filter(
                  text ->
                      Math.abs(axes.left(text.at())) < zero.height() / 2
                          && axes.ahead(text.at()) > 0
                          && axes.ahead(text.at()) < 100 * zero.height())
              .sorted(Comparator.comparingDouble(text -> axes.ahead(text.at())))
              .toList();
      double[] scales =
          row.stream()
              .flatMap(
                  text ->
                      WrittenLength.of(text.words())
                          .map(f -> f.value() / axes.ahead(text.at()))
                          .stream())
              .mapToDouble(Double::doubleValue)
              .toArray();
      double last = scales.length < 3 ? 0 : scales[scales.length - 2];
      if (last > 0 && DoubleStream.of(scales).allMatch(scale -> Math.abs(scale / last - 1) < 0.1)) {
        OptionalDouble scale =
            DoubleStream.of(last, last * LengthUnit.FT.metres()).filter(believable).findFirst();
        if (scale.isPresent()) {
          return Optional.of(new Evidence(scale.getAsDouble(), "its scale bar", true));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Evidence> ratio() {
    List<Evidence> stated = new ArrayList<>();
    for (Text text : page.isPaper() ? page.texts() : List.<Text>of()) {
      Matcher metric = RATIO.matcher(text.words());
      Matcher imperial = INCH_TO_FOOT.matcher(text.words());
      double ratio =
          imperial.find()
              ? 12 * Double.parseDouble(imperial.group(2)) / Double.parseDouble(imperial.group(1))
              : metric.find() ? Double.parseDouble(metric.group(1)) : 0;
      if (ratio > 0 && Double.isFinite(ratio) && believable.test(ratio * POINT)) {
        stated.add(new Evidence(ratio * POINT, "its note of 1:" + Math.round(ratio), false));
      }
    }
    return stated.stream().distinct().count() == 1 ? stated.stream().findFirst() : Optional.empty();
  }
}
