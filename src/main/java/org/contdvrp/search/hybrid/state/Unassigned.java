package org.contdvrp.search.hybrid.state;

import java.util.Arrays;
import java.util.List;
import org.contdvrp.search.hybrid.data.SearchData;
import org.contdvrp.search.hybrid.data.WeekSnapshot;

/** The series that no driver serves, with what is needed to undo a move. */
public final class Unassigned {
  private final SearchData data;
  private final boolean[] has;
  private int[] toggled = new int[8];
  private int toggles;
  private double cost;
  private double change;

  Unassigned(SearchData data) {
    this.data = data;
    has = new boolean[data.seriesCount + 1];
  }

  public boolean has(int series) {
    return has[series];
  }

  /** Returns a series' price, with that of losing its driver; infinite where it cannot go. */
  public double price(int series) {
    return data.carrierCost[series] + data.preferences.price * brokenPreferences(series);
  }

  private int brokenPreferences(int series) {
    return data.preferences.lostDriver(series, 0);
  }

  /** Gives a series to the carrier, or takes it back. */
  public void toggle(int series) {
    if (toggles == toggled.length) {
      toggled = Arrays.copyOf(toggled, 2 * toggles);
    }
    toggled[toggles++] = series;
    has[series] = !has[series];
    change += has[series] ? price(series) : -price(series);
  }

  double cost() {
    return cost + change;
  }

  /** Returns how much this move has added to the cost. */
  double change() {
    return change;
  }

  void commit() {
    toggles = 0;
    cost += change;
    change = 0;
  }

  /** Undoes the move. Series that come back have no week. */
  void rollBack(Week[] weekOf, Week nobody) {
    for (int t = 0; t < toggles; t++) {
      has[toggled[t]] = !has[toggled[t]];
    }
    for (int t = 0; t < toggles; t++) {
      if (has[toggled[t]]) {
        weekOf[toggled[t]] = nobody;
      }
    }
    toggles = 0;
    change = 0;
  }

  void addTo(List<WeekSnapshot> weeks) {
    for (int series = 1; data.hasCarrier && series < has.length; series++) {
      if (has[series]) {
        weeks.add(WeekSnapshot.outsourced(series, price(series), brokenPreferences(series)));
      }
    }
  }
}
