package org.wayout.builder.network;

import java.util.Arrays;

/** A queue of numbered things, the cheapest first, and of equal ones the lowest number. */
public final class CostHeap {
  private double[] costs = new double[64];
  private int[] items = new int[64];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public void add(int item, double cost) {
    if (size == items.length) {
      costs = Arrays.copyOf(costs, 2 * size);
      items = Arrays.copyOf(items, 2 * size);
    }
    rise(size++, item, cost);
  }

  /** The cost of what {@link #remove} gives next. */
  public double leastCost() {
    return costs[0];
  }

  /** The queue must not be empty. */
  public int remove() {
    double[] cost = costs;
    int[] item = items;
    int first = item[0];
    int last = --size;
    int hole = 0;
    for (int child = 1; child < last; child = 2 * hole + 1) {
      int other = child + 1;
      if (other < last
          && (cost[other] < cost[child]
              || (cost[other] == cost[child] && item[other] < item[child]))) {
        child = other;
      }
      cost[hole] = cost[child];
      item[hole] = item[child];
      hole = child;
    }
    rise(hole, item[last], cost[last]);
    return first;
  }

  private void rise(int from, int item, double cost) {
    int hole = from;
    while (hole > 0) {
      int parent = (hole - 1) >> 1;
      if (costs[parent] < cost || (costs[parent] == cost && items[parent] <= item)) {
        break;
      }
      costs[hole] = costs[parent];
      items[hole] = items[parent];
      hole = parent;
    }
    costs[hole] = cost;
    items[hole] = item;
  }
}
