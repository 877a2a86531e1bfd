package org.wayout.solver.master;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.wayout.solver.control.Control;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;

/** Loads the solver in the background, by solving a small lobby. */
public final class WarmUp implements Runnable {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private WarmUp() {}

  /** Does nothing after the first call. */
  public static void start() {
    if (!STARTED.getAndSet(true)) {
      Thread thread = new Thread(new WarmUp(), "wayout-solver-start");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void run() {
    List<Network.Node> nodes = new ArrayList<>();
    List<Network.Arc> arcs = new ArrayList<>();
    nodes.add(new Network.Node("exit", 0, 0, true, false, Budget.NONE));
    nodes.add(new Network.Node("lobby", 0, 1, false, false, Budget.constant(1)));
    arcs.add(new Network.Arc(1, 0, 1, 3, true));
    for (int room = 2; room < 5; room++) {
      nodes.add(new Network.Node("room", room * room, 0, false, false, Budget.NONE));
      arcs.add(new Network.Arc(room, 1, room, 2, true));
    }
    Graph graph = new Graph(new Network(1, 10, nodes, arcs), Mode.ROBUST);
    new Aggregation(graph, 10, new Watch(Control.NONE)).solve().solution();
  }
}
