package org.contdvrp.model;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a plan must obey and what it is judged by. An infinite limit means none. Immutable, and made
 * by a {@link #builder()}.
 */
public final class Rules {
  /** By how much any rule may be exceeded. */
  public static final double TOLERANCE = 1e-6;

  /** A count with no limit. */
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** The horizon where neither it nor a shift end is given. */
  public static final double DEFAULT_HORIZON = 200;

  private final double capacity;
  private final double shiftEnd;
  private final double maxSpread;
  private final int vehicles;
  private final Departures departures;
  private final double horizon;
  private final Objective objective;
  private final int maxTrips;
  private final double loadingShare;
  private final double maxTripDuration;
  private final double maxDuration;
  private final double vehicleCost;
  private final double distanceCost;

  private Rules(Builder builder) {
    capacity = builder.capacity;
    shiftEnd = builder.shiftEnd;
    maxSpread = builder.maxSpread;
    vehicles = builder.vehicles;
    departures = Objects.requireNonNull(builder.departures, "departures");
    horizon =
        Objects.requireNonNullElse(
            builder.horizon, Double.isFinite(shiftEnd) ? shiftEnd : DEFAULT_HORIZON);
    objective = Objects.requireNonNull(builder.objective, "objective");
    maxTrips = builder.maxTrips;
    loadingShare = builder.loadingShare;
    maxTripDuration = builder.maxTripDuration;
    maxDuration = builder.maxDuration;
    vehicleCost = builder.vehicleCost;
    distanceCost = builder.distanceCost;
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

  /** Starts from these rules. Their horizon counts as set, so a new shift end does not move it. */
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

  /** Returns the most that one trip carries (Q). */
  public double capacity() {
    return capacity;
  }

  /** Returns the time of day by which every vehicle must be back (T). */
  public double shiftEnd() {
    return shiftEnd;
  }

  /** Returns how far a customer's starts of service may differ over its days (L). */
  public double maxSpread() {
    return maxSpread;
  }

  /** Returns the size of the fleet, or {@link #UNLIMITED}. */
  public int vehicles() {
    return vehicles;
  }

  /** Returns when routes leave. */
  public Departures departures() {
    return departures;
  }

  /**
   * Returns the latest flexible departure. Unless it was set, it is the shift end, or else {@link
   * #DEFAULT_HORIZON}.
   */
  public double horizon() {
    return horizon;
  }

  /** Returns what to keep low. */
  public Objective objective() {
    return objective;
  }

  /** Returns the most trips that a driver makes in a day, or {@link #UNLIMITED}. */
  public int maxTrips() {
    return maxTrips;
  }

  /** Returns the loading time before a trip, as a share of the trip's service time. */
  public double loadingShare() {
    return loadingShare;
  }

  /** Returns the longest trip, loading included. */
  public double maxTripDuration() {
    return maxTripDuration;
  }

  /** Returns the longest working day, from the first loading to the last return. */
  public double maxDuration() {
    return maxDuration;
  }

  /** Returns what a vehicle costs on each day that it goes out, for {@link Objective#COST}. */
  public double vehicleCost() {
    return vehicleCost;
  }

  /** Returns what a unit of distance costs, for {@link Objective#COST}. */
  public double distanceCost() {
    return distanceCost;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Rules rules && values().equals(rules.values());
  }

  @Override
  public int hashCode() {
    return values().hashCode();
  }

  @Override
  public String toString() {
    return "Rules" + values();
  }

  private List<Map.Entry<String, Object>> values() {
    return List.of(
        Map.entry("capacity", capacity),
        Map.entry("shiftEnd", shiftEnd),
        Map.entry("maxSpread", maxSpread),
        Map.entry("vehicles", vehicles),
        Map.entry("departures", departures),
        Map.entry("horizon", horizon),
        Map.entry("objective", objective),
        Map.entry("maxTrips", maxTrips),
        Map.entry("loadingShare", loadingShare),
        Map.entry("maxTripDuration", maxTripDuration),
        Map.entry("maxDuration", maxDuration),
        Map.entry("vehicleCost", vehicleCost),
        Map.entry("distanceCost", distanceCost));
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

    /**
     * Returns the rules.
     *
     * @throws InputException where a value is out of range
     */
    public Rules build() {
      return new Rules(this);
    }
  }
}
