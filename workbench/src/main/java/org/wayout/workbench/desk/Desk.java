package org.wayout.workbench.desk;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.Importer;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Source;
import org.wayout.improve.result.Goal;
import org.wayout.plugin.ScenarioText;
import org.wayout.plugin.Wayout;
import org.wayout.scenario.file.ScenarioSource;
import org.wayout.scenario.yaml.YamlOutline.Statement;
import org.wayout.workbench.files.Edit;
import org.wayout.workbench.files.EditHistory;
import org.wayout.workbench.files.OpenedFiles;
import org.wayout.workbench.files.ScenarioStore;

/**
 * One open building. The scenario on disk is the truth: an edit counts once it is saved, and what
 * others save is read again. One thread makes every change, so any thread may call.
 */
public final class Desk implements AutoCloseable {
  private static final long LOOK_MILLIS = 300;

  private final OpenedFiles files;
  private final Pulse pulse;
  private final ScenarioStore store;
  private final ScheduledExecutorService clerk =
      Executors.newSingleThreadScheduledExecutor(Desk::daemon);

  /** Null until the model has been read, and again when it changes. */
  private @Nullable Wayout opened;

  private Map<Path, String> stamps;
  private Object lastLook = "";
  private volatile DeskState state;
  private volatile Wishes wishes = Wishes.NONE;
  private volatile Inquiry inquiry;
  private volatile String reading = "Reading the building";
  private volatile String notice = "";
  private volatile boolean untraced;
  private volatile @Nullable Suggesting suggesting;

  /** Starts to read the files, and to watch them. */
  public Desk(OpenedFiles files, Pulse pulse) {
    this.files = files;
    this.pulse = pulse;
    store = new ScenarioStore(files.scenario());
    stamps = files.stamps(List.of());
    inquiry = new Inquiry(pulse);
    state = new DeskState(pulse.beat(), List.of(), EditHistory.EMPTY, "", null, null);
    clerk.execute(() -> load(state.epoch(), EditHistory.EMPTY));
    clerk.scheduleWithFixedDelay(this::watch, LOOK_MILLIS, LOOK_MILLIS, TimeUnit.MILLISECONDS);
  }

  public OpenedFiles files() {
    return files;
  }

  public DeskState state() {
    return state;
  }

  public Wishes wishes() {
    return wishes;
  }

  /** What is being worked on; empty if nothing is. */
  public String progress() {
    String own = reading;
    return own.isEmpty() ? inquiry.progress() : own;
  }

  /** What others have changed since the last edit; may be empty. */
  public String notice() {
    return notice;
  }

  /** Whether the model is a picture that the scenario does not trace yet. */
  public boolean isUntraced() {
    return untraced;
  }

  /**
   * Makes an edit, and saves it once the building has been read under it.
   *
   * @throws InputException if it does not fit, or cannot be saved. Nothing has changed then
   * @throws OutdatedException if the files have changed since that epoch
   */
  public void edit(long epoch, Edit edit) {
    change(epoch, () -> apply(edit));
  }

  /** The last search for changes, unless it has been dismissed. */
  public Optional<Suggesting> suggesting() {
    return Optional.ofNullable(suggesting);
  }

  /** Looks for changes that meet a goal, in place of any earlier search. */
  public void suggest(Goal goal) {
    onClerk(
        () -> {
          reloadChanged();
          replace(Suggesting.start(goal, state, pulse));
        });
  }

  /** Cancels the search, or forgets its result. */
  public void dismissSuggestion() {
    onClerk(() -> replace(null));
  }

  /**
   * The suggestion for the building as it is now.
   *
   * @throws InputException if there is none, or it is outdated
   */
  public Suggestion currentSuggestion() {
    return suggesting()
        .map(search -> search.status().suggestion())
        .filter(found -> !found.isOutdated(state))
        .orElseThrow(
            () ->
                new InputException(
                    "There is no suggestion for the building as it is now. Undo your edits since"
                        + " the last, or suggest again."));
  }

  /** Takes changes of the search with this serial into the scenario, as one {@link #edit}. */
  public void take(long epoch, long serial, List<Integer> numbers) {
    change(
        epoch,
        () -> {
          if (suggesting().filter(search -> search.serial() == serial).isEmpty()) {
            throw new OutdatedException();
          }
          apply(currentSuggestion().taking(numbers, state));
        });
  }

  public void undo(long epoch) {
    change(
        epoch,
        () ->
            state
                .history()
                .toUndo()
                .ifPresent(step -> commit(step.before(), state.history().afterUndo(), false)));
  }

  public void redo(long epoch) {
    change(
        epoch,
        () ->
            state
                .history()
                .toRedo()
                .ifPresent(step -> commit(step.after(), state.history().afterRedo(), false)));
  }

  public void wish(Wishes studies) {
    onClerk(
        () -> {
          wishes = studies;
          resume();
        });
  }

  /** Reads again what others have changed, without waiting for the watch to see it. */
  public void refresh() {
    onClerk(this::reloadChanged);
  }

  @Override
  public void close() {
    for (Runnable waiting : clerk.shutdownNow()) {
      ((Future<?>) waiting).cancel(false);
    }
    suggesting().ifPresent(Suggesting::cancel);
    inquiry.cancel();
  }

  private void replace(@Nullable Suggesting next) {
    suggesting().ifPresent(Suggesting::cancel);
    suggesting = next;
    pulse.beat();
  }

  private void apply(Edit edit) {
    ScenarioSource before = store.seen().source();
    ScenarioSource after = edit.applyTo(before);
    refuseOtherFiles(after);
    if (!after.equals(before)) {
      EditHistory.Step step = new EditHistory.Step(edit.label(), before, after);
      commit(after, state.history().after(step), true);
    }
  }

  private void change(long epoch, Runnable work) {
    onClerk(
        () -> {
          reloadChanged();
          if (epoch != state.epoch()) {
            throw new OutdatedException();
          }
          begin("Reading the building under this edit");
          try {
            work.run();
            notice = "";
          } finally {
            resume();
          }
        });
  }

  /** An edit is refused if it breaks the reading, or says something that does not fit. */
  private void commit(ScenarioSource next, EditHistory history, boolean mustFit) {
    Fitted fitted = null;
    String problem = "";
    try {
      fitted = Fitted.of(next, this::under);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      if (mustFit && state.isCurrent()) {
        throw e;
      }
      problem = Trouble.message(e);
    }
    if (mustFit && fitted != null && !fitted.misfits().isEmpty()) {
      refuseNewMisfit(fitted, next);
    }
    if (!store.save(next)) {
      reloadChanged();
      throw new OutdatedException();
    }
    show(state.epoch(), history, fitted, problem);
  }

  /** A statement is new if it stands where there was none, or its place held another. */
  private void refuseNewMisfit(Fitted fitted, ScenarioSource next) {
    List<Statement> fresh = new ArrayList<>(next.outline().statements());
    for (Statement old : state.statements()) {
      fresh.stream()
          .filter(one -> one.text().equals(old.text()))
          .findFirst()
          .ifPresent(fresh::remove);
    }
    for (Fitted.Misfit misfit : fitted.misfits()) {
      if (fresh.contains(misfit.statement())) {
        // A new scale rewrites every change, so the reason alone would not say which is meant.
        boolean change = misfit.statement().keys().equals(List.of("changes"));
        throw new InputException(
            (change ? "`" + misfit.statement().text() + "` could not be built: " : "")
                + misfit.reason());
      }
    }
  }

  /** The page may not make wayout read a file that the user has not opened. */
  private void refuseOtherFiles(ScenarioSource next) {
    List<String> others = new ArrayList<>(files.othersNamed(next.parse().drawing()));
    if (!others.isEmpty()) {
      others.removeAll(files.othersNamed(store.seen().source().parse().drawing()));
    }
    if (!others.isEmpty()) {
      throw new InputException(
          others.get(0) + " is not one of the opened files. Name it after `wayout open`.");
    }
  }

  /** A file is read once it has stopped changing, since a program may write it in parts. */
  private void watch() {
    Object look = List.of(store.onDisk(), stampsNow());
    if (look.equals(lastLook) && !look.equals(List.of(store.seen(), stamps))) {
      reloadChanged();
    }
    lastLook = look;
  }

  private Map<Path, String> stampsNow() {
    return files.stamps(List.copyOf(stamps.keySet()));
  }

  private void reloadChanged() {
    Map<Path, String> now = stampsNow();
    List<Path> changed = new ArrayList<>(now.keySet());
    changed.removeIf(file -> String.valueOf(now.get(file)).equals(stamps.get(file)));
    stamps = now;
    opened = changed.isEmpty() ? opened : null;
    boolean edited = store.reload();
    if (edited) {
      changed.add(files.scenario());
    }
    if (!changed.isEmpty()) {
      notice =
          "Changed on disk, and read again: "
              + String.join(", ", changed.stream().map(OpenedFiles::name).sorted().toList())
              + ".";
      begin("Reading what has changed on disk");
      // To undo past someone else's edit would be to overwrite it.
      load(pulse.beat(), edited ? EditHistory.EMPTY : state.history());
    }
  }

  private void load(long epoch, EditHistory history) {
    try {
      ScenarioStore.Contents contents = store.seen();
      Fitted fitted =
          contents.problem().isEmpty() ? Fitted.of(contents.source(), this::under) : null;
      show(epoch, history, fitted, contents.problem());
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      show(epoch, history, null, Trouble.message(e));
    }
    resume();
  }

  private Wayout under(ScenarioText scenario) {
    Wayout building = opened == null ? files.request().scenarioText(scenario).open() : opened;
    opened = building;
    return building.scenarioText(scenario);
  }

  private void show(long epoch, EditHistory history, @Nullable Fitted fitted, String problem) {
    Answers last = state.answers();
    Answers answers = last;
    Answers before = state.before();
    if (fitted != null) {
      answers = new Answers(pulse.beat(), fitted);
      // Of edits in quick succession, the last with a result is the one to compare with.
      before = last != null && (before == null || last.signed().isPresent()) ? last : before;
      files
          .stamps(fitted.unmended().sources().stream().map(Source::file).toList())
          .forEach(stamps::putIfAbsent);
    }
    List<Statement> statements = statements();
    untraced =
        fitted == null
            && statements.stream().noneMatch(one -> one.keys().equals(List.of("drawing", "traced")))
            && Importer.isScan(files.models().get(0));
    state = new DeskState(epoch, statements, history, problem, answers, before);
  }

  /** None if the file is no YAML, which the problem then says. */
  private List<Statement> statements() {
    try {
      return store.seen().source().outline().statements();
    } catch (InputException malformed) {
      return List.of();
    }
  }

  private void begin(String work) {
    reading = work;
    inquiry.cancel();
    pulse.beat();
  }

  /** Goes on with the studies. */
  private void resume() {
    inquiry.cancel();
    Inquiry next = new Inquiry(pulse);
    Answers answers = state.answers();
    if (answers != null && state.isCurrent() && !clerk.isShutdown()) {
      next.start(answers, wishes);
    }
    inquiry = next;
    reading = "";
    pulse.beat();
  }

  private void onClerk(Runnable work) {
    try {
      clerk.submit(work).get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new OutdatedException();
    } catch (CancellationException | RejectedExecutionException closed) {
      throw new OutdatedException();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause
          ? cause
          : new InputException(Trouble.message(e.getCause() == null ? e : e.getCause()));
    }
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "wayout-desk");
    thread.setDaemon(true);
    return thread;
  }
}
