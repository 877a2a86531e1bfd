package org.wayout.plugin.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.wayout.planning.result.Evacuation;
import org.wayout.plugin.output.draw.StoreyDrawing;
import org.wayout.plugin.output.layer.Layers;

/** The report of a plan. */
public final class Report {
  private Report() {}

  /** Prepares what every page shares while the layers are still being made. */
  public static String html(Supplier<Layers> pending) {
    ReportPage.prepare();
    Layers layers = pending.get();
    Evacuation plan = layers.plan();
    UnaryOperator<StoreyDrawing> marked =
        drawing -> drawing.doubts().junctions(plan.junctions()).bottlenecks(plan.bottlenecks());
    // The page shows them beneath every plan, so one drawing of them is enough.
    UnaryOperator<StoreyDrawing> fallbacks =
        drawing -> plan.fallbacks().isEmpty() ? drawing : drawing.fallbacks(layers);
    List<ReportPage.Showing> showings =
        new ArrayList<>(
            List.of(
                new ReportPage.Showing(
                    "robust",
                    "Robust plan",
                    drawing -> fallbacks.apply(marked.apply(drawing.routes(layers, true)))),
                new ReportPage.Showing(
                    "nominal",
                    "Nominal plan",
                    drawing -> marked.apply(drawing.routes(layers, false)))));
    boolean stated = plan.terms().statesCollapse();
    showings.add(
        stated ? showings.size() : 0,
        new ReportPage.Showing(
            "signed",
            "Signed plan",
            drawing ->
                drawing
                    .signed(plan.signed(), layers.signed(), layers.second())
                    .doubts()
                    .junctions(stated ? plan.junctions() : List.of())));
    ReportPage page = new ReportPage(plan.survey(), layers.storeys(), showings);
    int steps =
        Stream.of(plan.robust(), plan.nominal(), plan.signed().guidance())
            .mapToInt(one -> one.evacuated().size())
            .max()
            .orElseThrow();
    return page.html(
        "Evacuation plan",
        Lead.of(plan, layers.storeys()),
        new ReportSections(layers).all(),
        page.data(steps, plan.stepSeconds()).of(layers));
  }

  /** The styles of the view and the report, for other reports to share. */
  public static String styles() {
    return ReportPage.styles();
  }
}
