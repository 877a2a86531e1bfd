package org.wayout.plugin.output.chart;

import static org.wayout.plugin.output.chart.Chart.HEIGHT;
import static org.wayout.plugin.output.chart.Chart.WIDTH;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.locationtech.jts.geom.Envelope;
import org.wayout.plugin.output.draw.Canvas;
import org.wayout.plugin.output.draw.Ink;
import org.wayout.plugin.output.draw.Svg;
import org.wayout.plugin.output.draw.Symbols;
import org.wayout.plugin.output.draw.Type;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Shapes;

/** A chart of how many drills ended in each span of time. */
public final class Histogram {

  private static final int MOST_BARS = 24;
  private static final int FEWEST_BARS = 8;

  private Histogram() {}

  /** Of times in seconds, with a rule at their median and one at their 95th percentile. */
  public static String svg(double[] times, double median, double p95) {
    DoubleSummaryStatistics range = Arrays.stream(times).summaryStatistics();
    double span = Chart.timeStep(range.getMax() - range.getMin(), MOST_BARS - 1);
    int used = (int) (range.getMax() / span) - (int) (range.getMin() / span) + 1;
    int first = Math.max(0, (int) (range.getMin() / span) - Math.max(0, FEWEST_BARS - used) / 2);
    int[] counts = new int[Math.max(FEWEST_BARS, used)];
    Arrays.stream(times).forEach(time -> counts[(int) (time / span) - first]++);
    double countStep = Math.max(1, Symbols.roundStep(Arrays.stream(counts).max().orElse(1) / 6.0));
    double top = Math.ceil(Arrays.stream(counts).max().orElse(1) / countStep) * countStep;
    Canvas canvas = new Canvas(1);
    Chart.countAxis(canvas, top, countStep, "Drills");
    double bar = WIDTH / counts.length;
    for (int i = 0; i <= counts.length; i++) {
      if (i < counts.length && counts[i] > 0) {
        canvas.draw(
            Shapes.box(i * bar + 1, 0, bar - 2, HEIGHT * counts[i] / top),
            Ink.fill(Layer.ROUTES.rgb()));
      }
      if ((first + i) % (1 + counts.length / 9) == 0) {
        Chart.timeTick(canvas, i * bar, (first + i) * span);
      }
    }
    rule(canvas, (median / span - first) * bar, "Median", 1);
    rule(canvas, (p95 / span - first) * bar, "95%", 0);
    canvas.text(WIDTH / 2, -36, "Time from the alarm (min:s)", Type.muted(12), 0.5);
    return Svg.document(
        canvas,
        new Envelope(-46, WIDTH + 40, -46, HEIGHT + 42),
        "Drills, by when the last person is out");
  }

  private static void rule(Canvas canvas, double x, String label, double anchor) {
    canvas
        .draw(Shapes.line(x, 0, x, HEIGHT + 38), Ink.line(Ink.TEXT, 1).dash())
        .text(x + 4 - 8 * anchor, HEIGHT + 28, label, Type.bold(12, Ink.TEXT), anchor);
  }
}
