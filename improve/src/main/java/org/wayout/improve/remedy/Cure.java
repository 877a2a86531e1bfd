package org.wayout.improve.remedy;

import java.util.ArrayList;
import java.util.List;
import org.wayout.improve.candidate.Candidate;
import org.wayout.improve.choice.Need;
import org.wayout.review.code.Rule;
import org.wayout.review.finding.Finding;

/** What has been learnt about mending one finding, from the choices with which it failed. */
public final class Cure {
  /** A finding that fails with so many of its remedies is given up. */
  private static final int MOST_TRIES = 10;

  /** A measure that has come less near to its limit, as a share of the gap, has not moved. */
  private static final double LEAST_PROGRESS = 0.05;

  private final Remedies remedies;
  private final List<Need> needs = new ArrayList<>();
  private final List<Candidate> useless = new ArrayList<>();
  private double gap = Double.POSITIVE_INFINITY;
  private int tries;

  public Cure(Remedies remedies) {
    this.remedies = remedies;
  }

  /** None once it has been given up. */
  public List<Need> needs() {
    return List.copyOf(needs);
  }

  /** Tells whether its needs have changed. */
  public boolean learn(Finding failure, List<Candidate> chosen) {
    if (tries++ > MOST_TRIES) {
      return false;
    }
    List<Need> before = needs();
    double left = Remedies.shortBy(failure);
    if (Remedies.isAboutLayout(failure.rule())
        && !needs.isEmpty()
        && left >= gap * (1 - LEAST_PROGRESS)) {
      Need last = needs.get(needs.size() - 1);
      chosen.stream().filter(last.gains()::containsKey).forEach(useless::add);
      if (last.amount() == 1) {
        needs.remove(needs.size() - 1);
      }
    }
    gap = left;
    Need need =
        remedies
            .of(failure, chosen)
            .without(
                one -> useless.stream().anyMatch(tried -> isAlike(one, tried, failure.rule())));
    needs.add(need);
    if (tries > MOST_TRIES || !need.isAttainable() || before.contains(need)) {
      // What was bought for it has not helped.
      needs.clear();
      tries = MOST_TRIES + 1;
    }
    return !needs.equals(before);
  }

  /** Where only the rooms that a door joins matter, another place between them is no better. */
  private static boolean isAlike(Candidate one, Candidate tried, Rule rule) {
    if (one.accesses().isEmpty() || tried.accesses().isEmpty()) {
      return one.work().id().equals(tried.work().id())
          && one.kind() == tried.kind()
          && one.sentAway() <= tried.sentAway();
    }
    boolean byRooms =
        rule == Rule.EXIT_COUNT || rule == Rule.INNER_ROOM || rule == Rule.COMMON_PATH;
    return one.accesses().stream()
        .allMatch(
            mine ->
                tried.accesses().stream()
                    .anyMatch(
                        theirs ->
                            mine.door().id().equals(theirs.door().id())
                                || (byRooms
                                    && mine.to() != null
                                    && mine.from() == theirs.from()
                                    && mine.to() == theirs.to())));
  }
}
