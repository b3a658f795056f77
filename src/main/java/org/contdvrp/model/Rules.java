package org.contdvrp.model;

import org.jspecify.annotations.Nullable;

/**
 * What a plan must obey and what it is judged by. An infinite limit means none.
 *
 * @param capacity the most that one trip carries (Q)
 * @param shiftEnd when every vehicle must be back (T)
 * @param maxSpread how far a customer's starts of service may differ over its days (L)
 * @param vehicles the size of the fleet, or {@link #UNLIMITED}
 * @param departures when routes leave
 * @param horizon the latest flexible departure
 * @param objective what to keep low
 * @param maxTrips the most trips that a driver makes in a day
 * @param loadingShare loading time before a trip, as a share of the trip's service time
 * @param maxTripDuration the longest trip, loading included
 * @param maxDuration the longest working day, from the first loading to the last return
 * @param vehicleCost what a vehicle costs on each day that it goes out
 * @param distanceCost what a unit of distance costs
 */
public record Rules(
    double capacity,
    double shiftEnd,
    double maxSpread,
    int vehicles,
    Departures departures,
    double horizon,
    Objective objective,
    int maxTrips,
    double loadingShare,
    double maxTripDuration,
    double maxDuration,
    double vehicleCost,
    double distanceCost) {
  /** By how much any rule may be exceeded. */
  public static final double TOLERANCE = 1e-6;

  /** A count with no limit. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** The horizon where neither it nor a shift end is given. */
  public static final double DEFAULT_HORIZON = 200;

  /** Checks the values. */
  public Rules {
    Require.limit(capacity, "the capacity");
    Require.positive(shiftEnd, "the shift end");
    Require.limit(maxSpread, "the maximum spread");
    Require.positive(vehicles, "the number of vehicles");
    Require.positive(horizon, "the horizon");
    Require.finite(horizon, "the horizon");
    Require.positive(maxTrips, "the number of trips");
    Require.amount(loadingShare, "the loading share");
    Require.positive(maxTripDuration, "the longest trip");
    Require.positive(maxDuration, "the longest duration");
    Require.amount(vehicleCost, "the vehicle cost");
    Require.amount(distanceCost, "the distance cost");
  }

  /** Starts from no limits, one trip a day, fixed departures and the least travel time. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these rules. */
  public Builder toBuilder() {
    return builder()
        .capacity(capacity)
        .shiftEnd(shiftEnd)
        .maxSpread(maxSpread)
        .vehicles(vehicles)
        .departures(departures)
        .horizon(horizon)
        .objective(objective)
        .maxTrips(maxTrips)
        .loadingShare(loadingShare)
        .maxTripDuration(maxTripDuration)
        .maxDuration(maxDuration)
        .vehicleCost(vehicleCost)
        .distanceCost(distanceCost);
  }

  /** Collects rules one by one. */
  public static final class Builder {
    private double capacity = Double.POSITIVE_INFINITY;
    private double shiftEnd = Double.POSITIVE_INFINITY;
    private double maxSpread = Double.POSITIVE_INFINITY;
    private int vehicles = UNLIMITED;
    private Departures departures = Departures.FIXED;
    private @Nullable Double horizon;
    private Objective objective = Objective.TRAVEL;
    private int maxTrips = 1;
    private double loadingShare;
    private double maxTripDuration = Double.POSITIVE_INFINITY;
    private double maxDuration = Double.POSITIVE_INFINITY;
    private double vehicleCost;
    private double distanceCost = 1;

    private Builder() {}

    /** Sets {@link Rules#capacity()}. */
    public Builder capacity(double value) {
      capacity = value;
      return this;
    }

    /** Sets {@link Rules#shiftEnd()}. */
    public Builder shiftEnd(double value) {
      shiftEnd = value;
      return this;
    }

    /** Sets {@link Rules#maxSpread()}. */
    public Builder maxSpread(double value) {
      maxSpread = value;
      return this;
    }

    /** Sets {@link Rules#vehicles()}. */
    public Builder vehicles(int value) {
      vehicles = value;
      return this;
    }

    /** Sets {@link Rules#departures()}. */
    public Builder departures(Departures value) {
      departures = value;
      return this;
    }

    /** Sets {@link Rules#horizon()}. */
    public Builder horizon(double value) {
      horizon = value;
      return this;
    }

    /** Sets {@link Rules#objective()}. */
    public Builder objective(Objective value) {
      objective = value;
      return this;
    }

    /** Sets {@link Rules#maxTrips()}. */
    public Builder maxTrips(int value) {
      maxTrips = value;
      return this;
    }

    /** Sets {@link Rules#loadingShare()}. */
    public Builder loadingShare(double value) {
      loadingShare = value;
      return this;
    }

    /** Sets {@link Rules#maxTripDuration()}. */
    public Builder maxTripDuration(double value) {
      maxTripDuration = value;
      return this;
    }

    /** Sets {@link Rules#maxDuration()}. */
    public Builder maxDuration(double value) {
      maxDuration = value;
      return this;
    }

    /** Sets {@link Rules#vehicleCost()}. */
    public Builder vehicleCost(double value) {
      vehicleCost = value;
      return this;
    }

    /** Sets {@link Rules#distanceCost()}. */
    public Builder distanceCost(double value) {
      distanceCost = value;
      return this;
    }

    /** Returns the rules. A horizon that was not set is the shift end, or else the default. */
    public Rules build() {
      double fallback = Double.isFinite(shiftEnd) ? shiftEnd : DEFAULT_HORIZON;
      return new Rules(
          capacity,
          shiftEnd,
          maxSpread,
          vehicles,
          departures,
          horizon == null ? fallback : horizon,
          objective,
          maxTrips,
          loadingShare,
          maxTripDuration,
          maxDuration,
          vehicleCost,
          distanceCost);
    }
  }
}
