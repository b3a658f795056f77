package org.contdvrp;

import java.util.List;
import org.contdvrp.model.Distances;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.SpeedProfile;
import org.contdvrp.model.Traffic;

/** Drives arcs period by period from the instance alone, as a second opinion on the product. */
public final class PlainDrive {
  private final Instance instance;

  /** Takes an instance with unrounded Euclidean or explicit distances. */
  public PlainDrive(Instance instance) {
    this.instance = instance;
  }

  /** Returns an arc's length; infinite where it has no road. */
  public double distance(int from, int to) {
    if (instance.traffic() instanceof Traffic.RoadTimes roads
        && roads.times().stream().anyMatch(times -> Double.isInfinite(times.get(from, to)))) {
      return Double.POSITIVE_INFINITY;
    }
    if (instance.distances() instanceof Distances.Explicit explicit) {
      return explicit.matrix().get(from, to);
    }
    return Math.hypot(at(from).x() - at(to).x(), at(from).y() - at(to).y());
  }

  /** Returns when the periods of an arc start. Days count from 0. */
  public List<Double> periodStarts(int day, int from, int to) {
    return instance.traffic() instanceof Traffic.RoadTimes roads
        ? roads.starts()
        : profile(day, from, to).starts();
  }

  /** Returns when a vehicle arrives. */
  public double arrival(int day, int from, int to, double departure) {
    if (Double.isInfinite(distance(from, to))) {
      return Double.POSITIVE_INFINITY;
    }
    List<Double> starts = periodStarts(day, from, to);
    double time = departure;
    double shareLeft = 1;
    for (int p = 0; ; p++) {
      double whole =
          instance.traffic() instanceof Traffic.RoadTimes roads
              ? roadTime(roads, p, from, to)
              : distance(from, to) / profile(day, from, to).speeds().get(p);
      if (p + 1 == starts.size() || time + shareLeft * whole <= starts.get(p + 1)) {
        return time + shareLeft * whole;
      }
      if (time < starts.get(p + 1)) {
        shareLeft -= (starts.get(p + 1) - time) / whole;
        time = starts.get(p + 1);
      }
    }
  }

  /** A road that takes no time in some periods only takes 1e-4 there. */
  private static double roadTime(Traffic.RoadTimes roads, int period, int from, int to) {
    double longest = roads.times().stream().mapToDouble(t -> t.get(from, to)).max().orElse(0);
    return Math.max(Math.min(longest, 1e-4), roads.times().get(period).get(from, to));
  }

  private SpeedProfile profile(int day, int from, int to) {
    Traffic.Speeds speeds = (Traffic.Speeds) instance.traffic();
    int roadClass = speeds.roadClasses() == null ? 0 : (int) speeds.roadClasses().get(from, to);
    return speeds.profiles().get(day % speeds.profiles().size()).get(roadClass);
  }

  private Location at(int site) {
    return site == 0 ? instance.depot() : instance.customers().get(site - 1).location();
  }
}
