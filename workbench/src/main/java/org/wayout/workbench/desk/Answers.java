package org.wayout.workbench.desk;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wayout.planning.result.SignedPlan;
import org.wayout.planning.result.Terms;
import org.wayout.plugin.CodeReview;
import org.wayout.plugin.Drill;
import org.wayout.plugin.Sweep;
import org.wayout.plugin.Wayout;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.RouteMap;
import org.wayout.plugin.stage.Workings;

/** What has been worked out so far about one fitted building. Thread-safe. */
public final class Answers {
  private final long serial;
  private final Fitted fitted;
  private final Slot<Signed> signed = new Slot<>();
  private final Slot<Layers> plan = new Slot<>();
  private final Slot<CodeReview> review = new Slot<>();
  private final Slot<Sweep> sweep = new Slot<>();
  private final Slot<Drill> drill = new Slot<>();

  /** The signed plan, which is found first. */
  public record Signed(Terms terms, SignedPlan plan, RouteMap routes) {}

  /**
   * An answer, or why there is none.
   *
   * @param question tells it from the answer to another code, or to other drills
   */
  public record Outcome<T>(Object question, @Nullable T value, String problem) {}

  /** Holds the last outcome of one kind of study. */
  private final class Slot<T> {
    private volatile @Nullable Outcome<T> outcome;

    Optional<Outcome<T>> of(@Nullable Object question) {
      return Optional.ofNullable(outcome).filter(kept -> kept.question().equals(question));
    }

    void fill(Object question, Supplier<T> work) {
      if (of(question).isEmpty()) {
        try {
          outcome = new Outcome<>(question, work.get(), "");
        } catch (CancellationException e) {
          throw e;
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
          outcome = new Outcome<>(question, null, fitted.explain(e));
        }
      }
    }
  }

  Answers(long serial, Fitted fitted) {
    this.serial = serial;
    this.fitted = fitted;
  }

  /** Another for each fitted building. */
  public long serial() {
    return serial;
  }

  public Fitted fitted() {
    return fitted;
  }

  public Optional<Outcome<Signed>> signed() {
    return signed.of(true);
  }

  public Optional<Outcome<Layers>> plan() {
    return plan.of(true);
  }

  public Optional<Outcome<CodeReview>> review(Wishes wishes) {
    return review.of(wishes.code());
  }

  public Optional<Outcome<Sweep>> sweep(Wishes wishes) {
    return sweep.of(wishes.sweep());
  }

  public Optional<Outcome<Drill>> drill(Wishes wishes) {
    return drill.of(wishes.drills());
  }

  /**
   * Works out what is still missing, the quickest first.
   *
   * @throws CancellationException once the inquiry is cancelled
   */
  void complete(Wishes wishes, Inquiry inquiry) {
    Wayout request = inquiry.watching(fitted.request());
    inquiry.begin("Finding the routes");
    signed.fill(true, () -> signedPlan(request));
    inquiry.letThePageDraw();
    String code = wishes.code();
    if (code != null) {
      inquiry.begin("Reviewing");
      review.fill(code, () -> request.review(code));
    }
    inquiry.begin("Finding the robust plan");
    plan.fill(true, () -> Layers.of(Workings.of(request).evacuation()));
    if (wishes.sweep()) {
      inquiry.begin("Losing each exit, stair and junction");
      sweep.fill(true, request::sweep);
    }
    Wishes.Drilling drills = wishes.drills();
    if (drills != null) {
      inquiry.begin("Drilling");
      drill.fill(
          drills, () -> request.drill(drills.runs(), Wishes.Drilling.SEED, drills.blocked()));
    }
  }

  /** The junctions of a stress test take time to choose, and change neither routes nor time. */
  private Signed signedPlan(Wayout request) {
    Workings workings = Workings.of(fitted.statesCollapse() ? request : request.collapseHubs(0));
    SignedPlan found = workings.signed();
    return new Signed(
        workings.problem().terms(),
        found,
        RouteMap.of(found.guidance().routes(), fitted.storeys()));
  }
}
