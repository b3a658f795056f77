package org.contdvrp.search.hybrid.data;

import java.util.List;

/**
 * A problem to anneal: the whole instance, or some drivers and series of a large one.
 *
 * @param data its series and roads
 * @param weeks the weeks to start from, which may leave series out
 * @param vehicles the most weeks that it may have
 * @param scale what is typical of it
 */
public record Subproblem(SearchData data, List<WeekSnapshot> weeks, int vehicles, Scale scale) {
  public Subproblem(SearchData data, List<WeekSnapshot> weeks, int vehicles) {
    this(data, weeks, vehicles, Scale.of(data, weeks));
  }

  public Subproblem startingFrom(List<WeekSnapshot> start) {
    return new Subproblem(data, start, vehicles, scale);
  }
}
