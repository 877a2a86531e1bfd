package org.wayout.importer.shapes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.model.Issues;
import org.wayout.importer.options.Role;

/** Makes storeys of the plans of a file, named and ordered by their titles. */
final class Stacking {
  private static final double USUAL_STOREY = 3;

  /** A leaf and an arc for each of three doors. With fewer, a plan is that of a shed or garage. */
  private static final int ANNEX_DOOR_STROKES = 6;

  static final String REGIONS =
      "Give each storey a region under drawing in the scenario, or choose pages with --page.";

  private Stacking() {}

  /** Takes the plans page by page, and returns the storeys from the lowest. */
  static List<Sheet> storeys(String file, List<List<Islands.Plan>> pages, Issues issues) {
    List<Islands.Plan> plans = new ArrayList<>();
    pages.forEach(page -> plans.addAll(together(inReadingOrder(page), file, issues)));
    if (plans.size() == 1) {
      Title title = plans.get(0).title();
      Sheet sheet = plans.get(0).sheet();
      boolean named = title != null && sheet.page() > 0 && !Double.isNaN(title.level());
      return List.of(
          sheet.asStorey(
              title != null && named ? title.words() : sheet.name(), null, null, standing(title)));
    }
    double[] levels = plans.stream().mapToDouble(Stacking::level).toArray();
    if (fillIn(levels)) {
      issues.warning(
          "SEVERAL_PLANS",
          "The titles in "
              + file
              + " do not give the order of its "
              + plans.size()
              + " plans. They are taken as storeys, from the lowest, as they come.",
          REGIONS,
          null);
    }
    TreeMap<Double, Islands.Plan> byLevel = new TreeMap<>();
    for (int i = 0; i < plans.size(); i++) {
      Islands.Plan plan = plans.get(i);
      Islands.Plan twin = byLevel.get(levels[i]);
      if (twin != null) {
        issues.warning(
            "SEVERAL_PLANS",
            file
                + " has several plans titled like \""
                + name(plan, i + 1)
                + "\". Only the one with most doors is read.",
            REGIONS,
            null);
      }
      byLevel.put(levels[i], twin == null || doors(plan) > doors(twin) ? plan : twin);
    }
    return stacked(byLevel, file, issues);
  }

  private static Sheet.Standing standing(@Nullable Title title) {
    if (title != null && title.isUpper()) {
      return Sheet.Standing.UPPER;
    }
    return title != null && title.level() == 0 ? Sheet.Standing.AT_GROUND : Sheet.Standing.UNKNOWN;
  }

  private static List<Sheet> stacked(
      TreeMap<Double, Islands.Plan> byLevel, String file, Issues issues) {
    List<Sheet> storeys = new ArrayList<>();
    int basements = Math.min(byLevel.headMap(0.0).size(), byLevel.size() - 1);
    double before = Double.NaN;
    for (Map.Entry<Double, Islands.Plan> entry : byLevel.entrySet()) {
      int number = storeys.size();
      Title title = entry.getValue().title();
      String name = name(entry.getValue(), number + 1);
      double level = entry.getKey();
      if (level - before > 1.5 && level < 200) {
        issues.warning(
            "SEVERAL_PLANS",
            file
                + " has no plan of the storeys below \""
                + name
                + "\". Their people are not counted.",
            REGIONS,
            null);
      }
      before = level;
      Sheet.Standing standing =
          number == 0 && title != null && title.isUpper()
              ? Sheet.Standing.UPPER
              : number <= basements ? Sheet.Standing.AT_GROUND : Sheet.Standing.UNKNOWN;
      storeys.add(
          entry
              .getValue()
              .sheet()
              .asStorey(name, USUAL_STOREY * (number - basements), null, standing));
    }
    if (storeys.size() > 1) {
      issues.note(
          "STOREY_HEIGHT_ASSUMED",
          "The storeys are taken as 3 m apart, from the bottom: "
              + storeys.stream().map(Sheet::name).collect(Collectors.joining(", "))
              + ".",
          "State each storey's region and elevation in the scenario.",
          null);
    }
    return storeys;
  }

  private static String name(Islands.Plan plan, int number) {
    Title title = plan.title();
    return title == null ? "Storey " + number : title.words();
  }

  private static double level(Islands.Plan plan) {
    Title title = plan.title();
    return title == null ? Double.NaN : title.level();
  }

  private static int doors(Islands.Plan plan) {
    return plan.sheet().of(Role.DOORS, Role.OPENINGS).size();
  }

  /** Puts a plan of unknown level in line with its neighbours. True if that is a mere guess. */
  private static boolean fillIn(double[] levels) {
    int[] known = IntStream.range(0, levels.length).filter(i -> !Double.isNaN(levels[i])).toArray();
    int way = known.length > 1 && levels[known[0]] > levels[known[known.length - 1]] ? -1 : 1;
    for (int i = 0; i < levels.length; i++) {
      if (Double.isNaN(levels[i])) {
        int here = i;
        int nearest =
            IntStream.of(known)
                .boxed()
                .min(Comparator.comparingInt(k -> Math.abs(k - here)))
                .orElse(-1);
        levels[i] = nearest < 0 ? i : levels[nearest] + 0.01 * way * (i - nearest);
      }
    }
    return known.length < levels.length && known.length < Math.max(2, levels.length - 1);
  }

  private static List<Islands.Plan> inReadingOrder(List<Islands.Plan> plans) {
    List<Islands.Plan> left = new ArrayList<>(plans);
    List<Islands.Plan> ordered = new ArrayList<>();
    while (!left.isEmpty()) {
      Envelope top =
          box(Collections.max(left, Comparator.comparingDouble(plan -> box(plan).getMaxY())));
      List<Islands.Plan> row =
          left.stream()
              .filter(plan -> box(plan).getMaxY() >= top.getMinY())
              .sorted(Comparator.comparingDouble(plan -> box(plan).getMinX()))
              .toList();
      ordered.addAll(row);
      left.removeIf(plan -> box(plan).getMaxY() >= top.getMinY());
    }
    return ordered;
  }

  private static Envelope box(Islands.Plan plan) {
    return plan.hull().getEnvelopeInternal();
  }

  /** A plan with no title of a storey and no other plan's outline is a building beside another. */
  private static List<Islands.Plan> together(List<Islands.Plan> plans, String file, Issues issues) {
    List<Islands.Plan> storeys = new ArrayList<>();
    List<Islands.Plan> annexes = new ArrayList<>();
    for (Islands.Plan plan : plans) {
      boolean storey =
          plan.title() != null
              || (!plan.sheet().of(Role.STAIRS).isEmpty()
                  && plans.stream()
                      .anyMatch(other -> other != plan && isAlike(box(plan), box(other))));
      (storey ? storeys : annexes).add(plan);
    }
    if (storeys.isEmpty() && !annexes.isEmpty()) {
      storeys.add(annexes.remove(0));
    }
    for (Islands.Plan annex : annexes) {
      if (doors(annex) >= ANNEX_DOOR_STROKES) {
        issues.warning(
            "SEVERAL_PLANS",
            file
                + " shows separate plans with no title of a storey. They are taken as buildings"
                + " side by side.",
            REGIONS,
            null);
      }
      Islands.Plan main =
          Collections.min(
              storeys, Comparator.comparingDouble(plan -> plan.hull().distance(annex.hull())));
      storeys.set(
          storeys.indexOf(main),
          new Islands.Plan(main.sheet().beside(annex.sheet()), main.hull(), main.title()));
    }
    return storeys;
  }

  private static boolean isAlike(Envelope a, Envelope b) {
    return Math.abs(Math.log(a.getWidth() / b.getWidth())) < 0.25
        && Math.abs(Math.log(a.getHeight() / b.getHeight())) < 0.25;
  }
}
