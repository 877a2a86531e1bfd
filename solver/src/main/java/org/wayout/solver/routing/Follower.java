package org.wayout.solver.routing;

import java.util.List;
import org.wayout.solver.answer.Crowding;
import org.wayout.solver.answer.Flow;
import org.wayout.solver.answer.Followed;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.flow.Trim;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Unfolding;
import org.wayout.solver.replay.Replay;

/** Times the streams of an unfolded network, and checks the timetable on the real one. */
public final class Follower {
  private Follower() {}

  public static Followed follow(Network network, Unfolding streams, Watch watch) {
    Graph real = new Graph(network, Mode.NOMINAL);
    Timetable timetable = Timetable.carefree(new Graph(streams.apart(), Mode.NOMINAL), 0, watch);
    Expansion everyone = timetable.everyone;
    List<Flow> apart = timetable.vouched;
    int last = everyone.layers - 1;
    List<Flow> flows = fold(apart, streams, real, last);
    Replay replay = new Replay(network.withHorizon(last), flows, false);
    replay.confirm(real.people);
    Crowding crowding =
        new Crowding(network, fold(MoveUp.flows(everyone), streams, real, last), last);
    return new Followed(
        Itineraries.of(everyone, apart, watch),
        replay.arrivals(),
        new Replay(network, flows, true).arrivals(),
        crowding);
  }

  /** The sum of the streams on each real arc, less any circle that they make within one step. */
  private static List<Flow> fold(List<Flow> flows, Unfolding streams, Graph real, int last) {
    int[] linkOfArc = real.linksByArc();
    Expansion sum = new Expansion(real, false, last + 1);
    sum.growTo(last);
    sum.excess.clear();
    for (Flow flow : flows) {
      int link = linkOfArc[streams.realArcs().get(flow.arc())];
      int layer = flow.step() + real.toExit[real.tail[link]] + real.shift[link];
      sum.move(link, layer, flow.people());
    }
    return Trim.flows(sum);
  }
}
