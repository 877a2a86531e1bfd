package org.wayout.plugin.output.chart;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wayout.plugin.output.draw.Canvas;
import org.wayout.plugin.output.draw.Ink;
import org.wayout.plugin.output.draw.Svg;
import org.wayout.plugin.output.draw.Symbols;
import org.wayout.plugin.output.draw.Type;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.words.Words;

/** What each further change gains, against the cost of all so far. Lower is better. */
public final class CostChart {
  private static final double WIDTH = 460;
  private static final double HEIGHT = 190;

  /** The row above the scale, for points that have no place on it. */
  private static final double NEVER = HEIGHT + 26;

  private static final double LABEL_GAP = 17;
  private static final int RED = Layer.TRAPPED_ROOMS.rgb();

  private final Canvas canvas = new Canvas(1);
  private final List<Step> steps;
  private final boolean isTime;
  private final double costStep;
  private final double valueStep;
  private final double costs;
  private final double values;

  /**
   * The building with its first changes.
   *
   * @param trapped whether some have no way out. A time is then not shown, as they are never out
   */
  public record Step(int changes, double cost, double value, boolean trapped) {}

  private CostChart(List<Step> steps, boolean isTime, double target) {
    this.steps = steps;
    this.isTime = isTime;
    double dearest = steps.stream().mapToDouble(Step::cost).max().orElse(1);
    double most =
        steps.stream()
            .filter(step -> !isNever(step))
            .mapToDouble(Step::value)
            .reduce(target, Math::max);
    costStep = Symbols.roundStep(dearest / 8);
    valueStep = isTime ? Chart.timeStep(most, 6) : Math.max(1, Symbols.roundStep(most / 5));
    costs = Math.max(1, Math.ceil(dearest / costStep - 1e-9)) * costStep;
    values = Math.max(1, Math.ceil(most / valueStep - 1e-9)) * valueStep;
  }

  /** Of seconds. */
  public static String times(String title, List<Step> steps, double targetSeconds) {
    return new CostChart(steps, true, targetSeconds)
        .svg(title, targetSeconds, Words.exactTime(targetSeconds));
  }

  /** Of a count that should be none. */
  public static String counts(String title, List<Step> steps) {
    return new CostChart(steps, false, 0).svg(title, 0, "none");
  }

  private String svg(String title, double target, String targetWords) {
    axes();
    int green = Layer.EXITS.rgb();
    canvas
        .draw(Shapes.line(0, y(target), WIDTH + 8, y(target)), Ink.line(green, 2).dash())
        .text(WIDTH + 14, y(target) + 2, "Target", Type.bold(12, green), 0)
        .text(WIDTH + 14, y(target) - 12, targetWords, Type.bold(12, green), 0);
    line();
    points();
    if (steps.stream().anyMatch(Step::trapped)) {
      Symbols.closed(canvas, 0, -54);
      canvas.text(
          12,
          -58,
          isTime ? "People are trapped, so it never clears" : "People are trapped",
          Type.plain(12),
          0);
    }
    return Svg.document(canvas, new Envelope(-52, WIDTH + 90, -66, NEVER + 24), title);
  }

  private void axes() {
    for (int i = 0; i <= Math.round(values / valueStep); i++) {
      double value = i * valueStep;
      canvas
          .draw(
              Shapes.line(0, y(value), WIDTH, y(value)), Ink.line(i == 0 ? Ink.MUTED : 0xE6E9EB, 1))
          .text(
              -10,
              y(value) - 4,
              isTime ? Words.clock(value) : Words.count((long) value),
              Type.muted(12),
              1);
    }
    for (int i = 0; i <= Math.round(costs / costStep); i++) {
      double x = x(i * costStep);
      canvas
          .draw(Shapes.line(x, 0, x, -4), Ink.line(Ink.MUTED, 1))
          .text(x, -18, Words.decimal(i * costStep, 3), Type.muted(12), 0.5);
    }
    canvas.text(WIDTH / 2, -36, "Cost so far", Type.muted(12), 0.5);
    if (steps.stream().anyMatch(this::isNever)) {
      canvas
          .draw(Shapes.box(0, NEVER - 10, WIDTH, 20), Ink.fill(0xFDE3E4))
          .text(-10, NEVER - 4, "never", Type.bold(12, RED), 1);
    }
  }

  /** In steps, since half a change gains nothing. */
  private void line() {
    for (int i = 1; i < steps.size(); i++) {
      Step from = steps.get(i - 1);
      Step to = steps.get(i);
      canvas.draw(
          Shapes.line(x(from.cost), y(from), x(to.cost), y(from), x(to.cost), y(to)),
          from.trapped ? Ink.line(RED, 1.2).dash() : Ink.line(Layer.CHANGES.rgb(), 2));
    }
  }

  /** From the last, whose number is always written. Another's is left out where it has no room. */
  private void points() {
    List<Coordinate> labelled = new ArrayList<>();
    for (int i = steps.size() - 1; i >= 0; i--) {
      Step step = steps.get(i);
      Coordinate at = new Coordinate(x(step.cost), y(step));
      if (step.trapped) {
        Symbols.closed(canvas, at.x, at.y);
      } else {
        canvas.stamp(
            at.x, at.y, Shapes.disc(0, 0, 4), Ink.fill(Layer.CHANGES.rgb()).edged(Ink.WHITE, 1));
      }
      if (step.changes > 0 && labelled.stream().allMatch(other -> other.distance(at) > LABEL_GAP)) {
        labelled.add(at);
        canvas.text(at.x + 4, at.y + 8, String.valueOf(step.changes), Type.bold(11, Ink.TEXT), 0);
      }
    }
  }

  private boolean isNever(Step step) {
    return isTime && step.trapped;
  }

  private double x(double cost) {
    return WIDTH * cost / costs;
  }

  private double y(Step step) {
    return isNever(step) ? NEVER : y(step.value);
  }

  private double y(double value) {
    return HEIGHT * value / values;
  }
}
