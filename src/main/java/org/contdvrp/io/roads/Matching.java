package org.contdvrp.io.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.contdvrp.model.Location;

/** Finds the site behind each row, or each column, of a response, which has no ids. */
final class Matching {
  private final List<Waypoint> waypoints;
  private final List<Location> places;
  private final int[] sites;
  private final BitSet taken = new BitSet();
  private final int[][] candidates;

  private record Fit(double misfit, int waypoint, int site) {}

  /**
   * Pairs waypoints and sites, the best fit first. A list of all sites keeps its order unless its
   * waypoints speak against that.
   *
   * @param places the sites' longitudes and latitudes, or none where the instance lacks them
   */
  Matching(List<Waypoint> waypoints, List<Location> places, int siteCount) {
    this.waypoints = waypoints;
    this.places = places;
    sites = new int[waypoints.size()];
    Arrays.fill(sites, -1);
    boolean whole = sites.length == siteCount;
    if (whole) {
      all().filter(at -> isBlind(at) || isLikely(at)).forEach(at -> pair(at, at));
    }
    pairTheRest();
    if (whole
        && taken.cardinality() < siteCount
        && all().allMatch(at -> isBlind(at) || Double.isFinite(misfit(at, at)))) {
      all().forEach(at -> pair(at, at));
    }
    candidates = all().mapToObj(at -> candidatesOf(at, whole)).toArray(int[][]::new);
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
                .thenComparingDouble(site -> Waypoint.metres(place, places.get(site))))
        .orElseThrow();
  }

  private IntStream all() {
    return IntStream.range(0, sites.length);
  }

  private boolean isBlind(int waypoint) {
    return places.isEmpty() || waypoints.get(waypoint).place() == null;
  }

  /** Returns whether no site fits a waypoint clearly better than the one at its own position. */
  private boolean isLikely(int at) {
    double better = misfit(at, at) - waypoints.get(at).doubt();
    return better <= 0 || (Double.isFinite(better) && within(at, better).findAny().isEmpty());
  }

  private void pairTheRest() {
    List<Fit> fits = new ArrayList<>();
    all()
        .filter(at -> sites[at] < 0)
        .forEach(
            at ->
                within(at, Double.MAX_VALUE)
                    .forEach(site -> fits.add(new Fit(misfit(at, site), at, site))));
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
