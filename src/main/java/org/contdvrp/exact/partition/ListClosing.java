package org.contdvrp.exact.partition;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.contdvrp.bound.tours.SetList;
import org.contdvrp.bound.weeks.WeekClosing;
import org.contdvrp.run.Run;

/** Closes lists of weeks by branch and cut. The exact costs that one list needed serve the next. */
public final class ListClosing implements WeekClosing {
  private final Run run;
  private final WeekLedger ledger;

  public ListClosing(Run run) {
    this.run = run;
    ledger = new WeekLedger(run);
  }

  @Override
  public double close(
      SetList weeks, int drivers, double target, DoubleConsumer progress, BooleanSupplier stopped) {
    return new PartitionSearch(run, ledger, weeks, drivers, target, stopped).search(progress);
  }
}
