package org.contdvrp.search.hybrid.state;

/** What a driver-week costs, and by how much it breaks each soft rule. */
public final class Score {
  public double cost;
  public double overload;
  public double lateness;
  public double spreadExcess;

  /** About how many preferences are broken. Their price is part of the cost. */
  public double preferences;

  public void copy(Score source) {
    preferences = source.preferences;
    cost = source.cost;
    overload = source.overload;
    lateness = source.lateness;
    spreadExcess = source.spreadExcess;
  }

  public void clear() {
    cost = 0;
    overload = 0;
    lateness = 0;
    spreadExcess = 0;
  }

  void add(Score other) {
    cost += other.cost;
    overload += other.overload;
    lateness += other.lateness;
    spreadExcess += other.spreadExcess;
  }

  public boolean feasible() {
    return overload + lateness + spreadExcess == 0;
  }
}
