package org.contdvrp.io.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.model.Location;

/** Finds the site behind each row, or each column, of a response, which has no ids. */
final class Matching {
  /** Good fits are paired before the many poor ones are listed. */
  private static final List<Double> REACHES = List.of(10.0, 100.0, Double.MAX_VALUE);

  /** Where fewer than this share of the waypoints fit their own positions, they do so by chance. */
  private static final double MOSTLY = 0.9;

  private final List<ServicePoint> waypoints;
  private final List<Location> places;
  private final int[] sites;
  private final BitSet taken;
  private final int[][] candidates;

  private record Fit(double misfit, int waypoint, int site) {}

  /**
   * Pairs waypoints and sites, the best fit first. A list of all sites keeps its order unless its
   * waypoints speak against that.
   *
   * @param places the sites' longitudes and latitudes, or none where the instance lacks them
   */
  private Matching(List<ServicePoint> waypoints, List<Location> places, int siteCount) {
    this.waypoints = waypoints;
    this.places = places;
    taken = new BitSet();
    sites = new int[waypoints.size()];
    Arrays.fill(sites, -1);
    boolean whole = sites.length == siteCount;
    if (whole) {
      int[] inPlace =
          all().filter(at -> isBlind(at) || misfit(at, at) <= waypoints.get(at).doubt()).toArray();
      boolean ordered = inPlace.length >= MOSTLY * siteCount;
      Arrays.stream(inPlace).filter(at -> ordered || isBlind(at)).forEach(at -> pair(at, at));
    }
    for (double reach : REACHES) {
      pairWithin(reach);
    }
    if (whole) {
      restoreOrder();
    }
    candidates = all().mapToObj(at -> candidatesOf(at, whole)).toArray(int[][]::new);
  }

  private Matching(Matching whole, int from, int to) {
    waypoints = whole.waypoints.subList(from, to);
    places = whole.places;
    taken = whole.taken;
    sites = Arrays.copyOfRange(whole.sites, from, to);
    candidates = Arrays.copyOfRange(whole.candidates, from, to);
  }

  /**
   * Matches the rows of all tiles, or their columns. Lists that part the sites between them are
   * matched as one, which tells close neighbours apart.
   */
  static Map<List<ServicePoint>, Matching> of(
      Stream<List<ServicePoint>> ofEachTile, List<Location> places, int siteCount) {
    List<List<ServicePoint>> lists = ofEachTile.distinct().toList();
    List<ServicePoint> all = lists.stream().flatMap(List::stream).toList();
    boolean parted = all.size() == siteCount && Set.copyOf(all).size() >= Set.copyOf(places).size();
    Matching whole = parted ? new Matching(all, places, siteCount) : null;
    Map<List<ServicePoint>, Matching> matchings = new HashMap<>();
    int from = 0;
    for (List<ServicePoint> list : lists) {
      matchings.put(
          list,
          whole != null && whole.taken.cardinality() == siteCount
              ? new Matching(whole, from, from + list.size())
              : new Matching(list, places, siteCount));
      from += list.size();
    }
    return matchings;
  }

  /** Returns a waypoint's site, or -1 where it has none. */
  int site(int waypoint) {
    return sites[waypoint];
  }

  /** Returns its site and any twins, which it fits as well and can therefore stand in for. */
  int[] candidates(int waypoint) {
    return candidates[waypoint];
  }

  boolean isInOrder() {
    return all().allMatch(at -> sites[at] == at);
  }

  /** Returns the site that a waypoint with none was most likely meant for. */
  int intended(int waypoint, Location place) {
    if (sites.length == places.size() && !taken.get(waypoint)) {
      return waypoint;
    }
    return IntStream.range(0, places.size())
        .boxed()
        .min(
            Comparator.<Integer, Boolean>comparing(taken::get)
                .thenComparingDouble(site -> ServicePoint.metres(place, places.get(site))))
        .orElseThrow();
  }

  private IntStream all() {
    return IntStream.range(0, sites.length);
  }

  private boolean isBlind(int waypoint) {
    return places.isEmpty() || waypoints.get(waypoint).place() == null;
  }

  /** Undoes each chain or cycle of moves that fits no better than the given order, within doubt. */
  private void restoreOrder() {
    BitSet seen = new BitSet();
    for (int start : IntStream.concat(all().filter(at -> !taken.get(at)), all()).toArray()) {
      List<Integer> moved = new ArrayList<>();
      double gain = 0;
      for (int at = start; at >= 0 && !seen.get(at) && sites[at] != at; at = sites[at]) {
        seen.set(at);
        moved.add(at);
        double now = sites[at] < 0 ? Double.POSITIVE_INFINITY : misfit(at, sites[at]);
        gain += misfit(at, at) - now - waypoints.get(at).doubt() / 2;
      }
      // A waypoint that cannot be at its own position makes the gain infinite, or no number.
      if (gain <= 0) {
        moved.forEach(at -> pair(at, at));
      }
    }
  }

  private void pairWithin(double reach) {
    List<Fit> fits = new ArrayList<>();
    all()
        .filter(at -> sites[at] < 0)
        .forEach(
            at -> within(at, reach).forEach(site -> fits.add(new Fit(misfit(at, site), at, site))));
    fits.sort(Comparator.comparingDouble(Fit::misfit));
    for (Fit fit : fits) {
      if (sites[fit.waypoint()] < 0 && !taken.get(fit.site())) {
        pair(fit.waypoint(), fit.site());
      }
    }
  }

  private int[] candidatesOf(int at, boolean whole) {
    if (sites[at] < 0) {
      return new int[0];
    }
    return whole
        ? new int[] {sites[at]}
        : within(at, misfit(at, sites[at]) + waypoints.get(at).doubt()).toArray();
  }

  private IntStream within(int waypoint, double metres) {
    return IntStream.range(0, places.size()).filter(site -> misfit(waypoint, site) <= metres);
  }

  private double misfit(int waypoint, int site) {
    return waypoints.get(waypoint).misfit(places.get(site));
  }

  private void pair(int waypoint, int site) {
    sites[waypoint] = site;
    taken.set(site);
  }
}
