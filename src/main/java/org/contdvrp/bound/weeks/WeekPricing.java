package org.contdvrp.bound.weeks;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.contdvrp.bound.tours.DayPricing;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.bound.tours.TourEnumeration;
import org.contdvrp.bound.tours.TourRules;
import org.contdvrp.bound.weeks.master.WeekMaster;
import org.contdvrp.bound.weeks.master.WeekPrices;
import org.contdvrp.bound.weeks.master.WeekSearchRun;
import org.contdvrp.model.TimedRoute;
import org.jspecify.annotations.Nullable;

/** Exact pricing: finds every week whose reduced cost is below a threshold. */
final class WeekPricing {
  // How far the lists go beyond the days' shares of the threshold, as a share of their depth.
  private static final double FIRST_REACH = 0.18;
  private static final double LEAST_REACH = 0.12;
  private static final double MOST_REACH = 2;

  private static final long MOST_BYTES = 6L << 30;
  private static final int JOIN_CACHE = 1 << 16;

  private final WeekSearchRun search;
  private final TourRules rules;
  private final int days;
  private final DayPricing[] pricings;
  private final int mostTours;
  private final int mostWeeks;
  private final WeekMaster master;

  /** By day: what is added to its level, so that its list is as long as the others'. */
  private final double[] balance;

  // Of the last listing: the days' tours, and how far beyond their offsets they go.
  private WeekJoin.DayList[] lists;
  private double beyond;
  private double reach = FIRST_REACH;

  WeekPricing(WeekSearchRun search, WeekMaster master) {
    this.master = master;
    this.search = search;
    rules = search.rules();
    days = rules.problem.days();
    double longest =
        search.plan().routes().stream().mapToDouble(TimedRoute::returnTime).max().orElse(0);
    long bytes = Math.min(Runtime.getRuntime().maxMemory(), MOST_BYTES);
    balance = new double[days];
    lists = new WeekJoin.DayList[days];
    pricings = new DayPricing[days];
    search.onThreads(
        days,
        day ->
            pricings[day] =
                new DayPricing(rules, day, 1.25 * longest, bytes / 4 / days, search.softness()));
    long bytesPerSet = 16L * rules.words + 48;
    mostTours = (int) (bytes / 4 / days / bytesPerSet);
    mostWeeks = (int) (bytes / 6 / bytesPerSet);
  }

  /**
   * Gives the master tours that are clearly cheaper than any it knew, and returns whether there
   * were any.
   */
  boolean findMissedTours(WeekPrices prices) {
    AtomicBoolean any = new AtomicBoolean();
    search.onThreads(
        days,
        day -> {
          double limit = prices.cheapest()[day] - search.softness();
          SetList missed = pricings[day].some(prices.byDay()[day], limit, search::stopped);
          master.add(day, missed, prices);
          any.compareAndSet(
              false, IntStream.range(0, missed.size()).anyMatch(tour -> !missed.isEmpty(tour)));
        });
    return any.get();
  }

  /**
   * Returns the weeks with their reduced costs; null where it was stopped, or they are too many.
   */
  @Nullable SetList list(WeekPrices prices, double threshold) {
    double depth = Math.max(0, threshold - prices.floor());
    double margin = Math.max(0, threshold - prices.least());
    beyond = (reach * depth + margin / 2) / days + search.softness() / 6;
    double from = search.run().elapsed();
    if (!listTours(prices, threshold)) {
      return null;
    }
    double listed = search.run().elapsed();
    SetList weeks = join(threshold);
    if (weeks != null) {
      rebalance(listed - from, search.run().elapsed() - listed);
      master.add(days, weeks, prices);
    }
    return weeks;
  }

  private boolean listTours(WeekPrices prices, double threshold) {
    double spare = threshold - DoubleStream.of(prices.levels()).sum();
    lists = new WeekJoin.DayList[days];
    AtomicBoolean failed = new AtomicBoolean();
    BooleanSupplier stop = () -> failed.get() || search.stopped();
    search.onThreads(
        days,
        day -> {
          // The offsets sum to the threshold.
          double offset = prices.levels()[day] + balance[day] + spare / days;
          SetList sets = pricings[day].list(prices.byDay()[day], offset + beyond, mostTours, stop);
          if (sets == null) {
            failed.set(true);
          } else {
            lists[day] = new WeekJoin.DayList(pricings[day], offset, sets, sets.ranking());
            master.add(day, sets, prices);
          }
        });
    return !failed.get();
  }

  private @Nullable SetList join(double threshold) {
    SetList weeks = new SetList(rules.words);
    long[] none = new long[rules.words];
    AtomicBoolean failed = new AtomicBoolean();
    BooleanSupplier stop = () -> failed.get() || search.stopped();
    ObjDoubleConsumer<long[]> keep =
        (week, excess) -> {
          synchronized (weeks) {
            if (!Arrays.equals(week, none) && weeks.put(week, threshold + excess)) {
              failed.compareAndSet(false, weeks.size() > mostWeeks);
            }
          }
        };
    search.onThreads(
        days,
        day -> {
          TourEnumeration tours = new TourEnumeration(rules, JOIN_CACHE, mostTours, stop);
          new WeekJoin(rules, List.of(lists), beyond, tours, keep).leadWith(day);
          failed.compareAndSet(false, tours.failed());
        });
    return stop.getAsBoolean() ? null : weeks;
  }

  /**
   * Adds to the last list those of some sets whose reduced cost as a week is below a limit less
   * their value. Returns false where it was stopped.
   */
  boolean addCheap(SetList weeks, SetList sets, double limit) {
    search.onThreads(
        search.threads(),
        thread -> {
          TourEnumeration tours =
              new TourEnumeration(rules, JOIN_CACHE, mostTours, search::stopped);
          for (int index = thread;
              index < sets.size() && !tours.failed();
              index += search.threads()) {
            long[] set = sets.set(index);
            double reduced = reducedCost(set, limit - sets.value(index), tours);
            synchronized (weeks) {
              if (reduced < limit - sets.value(index) && !sets.isEmpty(index)) {
                weeks.put(set, reduced);
              }
            }
          }
        });
    return !search.stopped();
  }

  /** Returns a week's reduced cost, or any value from a limit up. */
  private double reducedCost(long[] week, double limit, TourEnumeration tours) {
    double[] listed = new double[days];
    double sum = 0;
    for (int day = 0; day < days; day++) {
      long[] due = rules.due[day];
      listed[day] =
          lists[day]
              .sets()
              .get(
                  IntStream.range(0, week.length)
                      .mapToLong(word -> week[word] & due[word])
                      .toArray());
      sum += Math.min(listed[day], lists[day].offset() + beyond);
    }
    for (int day = 0; day < days && sum < limit; day++) {
      if (listed[day] == Double.POSITIVE_INFINITY) {
        sum -= lists[day].offset() + beyond;
        sum +=
            tours
                .list(pricings[day], week, rules.due[day], limit - sum)
                .least(Double.POSITIVE_INFINITY);
      }
    }
    return sum;
  }

  /**
   * Evens out the days' lists, and their time with the join's: longer lists leave it less to
   * search.
   */
  private void rebalance(double listSeconds, double joinSeconds) {
    double[] logs =
        Stream.of(lists).mapToDouble(list -> Math.log(list.sets().size() + 200)).toArray();
    double mean = DoubleStream.of(logs).sum() / days;
    Arrays.setAll(balance, day -> balance[day] - search.softness() / 2 * (logs[day] - mean));
    double imbalance = Math.log(2 * (joinSeconds + 0.02) / (listSeconds + 0.02));
    reach = Math.max(LEAST_REACH, Math.min(MOST_REACH, reach + 0.1 * Math.max(-0.5, imbalance)));
  }
}
