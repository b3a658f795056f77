package org.contdvrp.search.hybrid.data;

import java.util.List;

/**
 * A problem to anneal: the whole instance, or some drivers and customers of a large one.
 *
 * @param terrain its customers and roads
 * @param weeks the weeks to start from, which may leave customers out
 * @param vehicles the most weeks that it may have
 * @param scale what is typical of it
 */
public record Subproblem(SearchData terrain, List<WeekSnapshot> weeks, int vehicles, Scale scale) {
  public Subproblem(SearchData terrain, List<WeekSnapshot> weeks, int vehicles) {
    this(terrain, weeks, vehicles, Scale.of(terrain, weeks));
  }

  public Subproblem startingFrom(List<WeekSnapshot> start) {
    return new Subproblem(terrain, start, vehicles, scale);
  }
}
