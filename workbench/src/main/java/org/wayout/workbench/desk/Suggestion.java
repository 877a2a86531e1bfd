package org.wayout.workbench.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.wayout.importer.input.InputException;
import org.wayout.improve.result.Proposal;
import org.wayout.plugin.output.layer.Improved;
import org.wayout.scenario.file.ChangeKeys;
import org.wayout.scenario.file.ScenarioSource;
import org.wayout.scenario.yaml.YamlOutline.Statement;
import org.wayout.workbench.files.Edit;

/** A proposal, and the scenario that it was made for. Its changes can be taken in any order. */
public final class Suggestion {
  /** What a guarantee fixes, since the changes would move their defaults. */
  private static final Set<String> TERMS = Set.of("horizon", "collapse");

  /** What only the sheets show. */
  private static final Set<String> IDLE = Set.of("sheets", "equipment");

  private static final List<String> CHANGES = List.of("changes");

  private final Improved improved;
  private final Fitted base;
  private final List<String> said;
  private final List<Statement> terms;
  private final List<String> changes;

  /** The statements are those of the scenario that was fitted. */
  Suggestion(Improved improved, Fitted base, List<Statement> statements) {
    this.improved = improved;
    this.base = base;
    said = texts(statements);
    List<Statement> proposed = improved.scenario().outline().statements();
    terms =
        proposed.stream()
            .filter(one -> TERMS.contains(one.keys().get(0)) && !said.contains(one.text()))
            .toList();
    ScenarioSource blank = new ScenarioSource("scenario", "", "\n");
    changes =
        improved.proposal().items().stream()
            .map(item -> adding(item).apply(blank).outline().statements().get(0).text())
            .toList();
  }

  public Improved improved() {
    return improved;
  }

  /** Whether the scenario has the change with this number, from 1. */
  public boolean isTaken(int number, DeskState state) {
    return texts(state.statements()).contains(changes.get(number - 1));
  }

  /** Whether anything but its own changes and terms has happened to the building since. */
  public boolean isOutdated(DeskState state) {
    Answers now = state.answers();
    if (now == null || !state.isCurrent() || now.fitted().unmended() != base.unmended()) {
      return true;
    }
    List<String> texts = texts(state.statements());
    List<String> others = new ArrayList<>(texts);
    changes.forEach(others::remove);
    boolean begun = others.size() < texts.size();
    texts(terms).forEach(others::remove);
    // An empty `collapse` is no statement.
    boolean sameRisk =
        improved.goal().guaranteeAll()
            ? !begun || now.fitted().statesCollapse()
            : now.fitted().statesCollapse() == base.statesCollapse();
    return !others.equals(said) || !sameRisk || (begun && !texts.containsAll(texts(terms)));
  }

  /** Whether taking a change also writes the horizon or what may collapse. */
  public boolean fixesTerms() {
    return !terms.isEmpty() || statesNoCollapse();
  }

  /**
   * Adds those of some changes that the scenario lacks, with the terms of the guarantee.
   *
   * @throws InputException if it has no such change
   */
  Edit taking(List<Integer> numbers, DeskState state) {

    if (numbers.isEmpty() || numbers.stream().anyMatch(one -> one < 1 || one > changes.size())) {
      throw new InputException("The suggestion has no such change.");
    }
    List<String> texts = texts(state.statements());
    List<UnaryOperator<ScenarioSource>> steps = new ArrayList<>();
    if (statesNoCollapse()) {
      steps.add(Edit.set(List.of("collapse"), List.of()));
    }
    terms.stream()
        .filter(term -> !texts.contains(term.text()))
        .forEach(
            term ->
                steps.add(
                    term.index() < 0
                        ? Edit.set(term.keys(), term.value())
                        : Edit.add(term.keys(), term.value())));
    numbers.stream()
        .distinct()
        .filter(number -> !isTaken(number, state))
        .forEach(number -> steps.add(adding(improved.proposal().items().get(number - 1))));
    return new Edit(
        numbers.size() == 1
            ? "Take change " + numbers.get(0)
            : "Take " + numbers.size() + " changes",
        steps);
  }

  private boolean statesNoCollapse() {
    return improved.goal().guaranteeAll()
        && !base.statesCollapse()
        && terms.stream().noneMatch(term -> term.keys().contains("collapse"));
  }

  private static UnaryOperator<ScenarioSource> adding(Proposal.Item item) {
    return Edit.add(CHANGES, ChangeKeys.written(item.change()));
  }

  private static List<String> texts(List<Statement> statements) {
    return statements.stream()
        .filter(one -> !IDLE.contains(one.keys().get(0)))
        .map(Statement::text)
        .sorted()
        .toList();
  }
}
