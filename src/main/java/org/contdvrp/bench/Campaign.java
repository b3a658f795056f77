package org.contdvrp.bench;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.contdvrp.bench.cases.Yardstick;
import org.contdvrp.bench.table.ResultTable;
import org.contdvrp.io.text.Words;
import org.contdvrp.model.InputException;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Result;
import org.contdvrp.report.PlainText;
import tools.jackson.databind.JsonNode;

/** Runs what a store lacks of a list of runs, and tabulates them all. */
public final class Campaign {
  private final List<CampaignRun> jobs;
  private final RunStore store;
  private final Yardstick measure;
  private final String groupBy;
  private final Observer observer;
  private final Map<CampaignRun, SavedRun> outcomes = new HashMap<>();
  private final Map<CampaignRun, String> faults = new HashMap<>();
  private final Set<Entrant> warm = new HashSet<>();

  /**
   * Starts a campaign. How it is tabulated affects none of its runs.
   *
   * @param measure what is compared with the reference values
   * @param groupBy the instance option whose values each get a line of means
   */
  public Campaign(
      List<CampaignRun> jobs,
      RunStore store,
      Yardstick measure,
      String groupBy,
      Observer observer) {
    this.jobs = jobs;
    this.store = store;
    this.measure = measure;
    this.groupBy = groupBy;
    this.observer = observer;
  }

  /** Makes at most so many new runs, and returns the table of all that are finished. */
  public ResultTable<?> run(long mostRuns) {
    store.prepare();
    long made = 0;
    for (int place = 0; place < jobs.size(); place++) {
      CampaignRun job = jobs.get(place);
      if (lacks(job) && made < mostRuns && !observer.cancelled()) {
        made += execute(job, (place + 1) + "/" + jobs.size() + " " + job.label()) ? 1 : 0;
      }
    }
    observer.notice(
        PlainText.count(made, "new run") + ", and " + (outcomes.size() - made) + " saved earlier");
    return table();
  }

  /** Returns the table of the saved runs, and runs nothing. */
  public ResultTable<?> merge() {
    jobs.forEach(this::lacks);
    return table();
  }

  /** Names the runs that the last table lacks. */
  public List<String> missing() {
    return jobs.stream().filter(job -> !outcomes.containsKey(job)).map(CampaignRun::label).toList();
  }

  /** Takes a run from the store, and returns whether it is still to be made. */
  private boolean lacks(CampaignRun job) {
    try {
      Optional<JsonNode> saved = store.find(job, observer::notice);
      saved.ifPresent(run -> outcomes.put(job, SavedRun.of(run, measure)));
      return saved.isEmpty();
    } catch (InputException unreadable) {
      faults.put(job, observer.failed(job.item().label(), unreadable));
      return false;
    }
  }

  /** Returns whether the run was finished and saved. */
  private boolean execute(CampaignRun job, String label) {
    try {
      Instance instance = job.item().read(observer::notice);
      Method method = job.entrant().method();
      if (warm.add(job.entrant())) {
        method.warmUp(instance, job.entrant().settings(), observer);
      }
      Result result = method.run(instance, job.settings(), label, observer);
      if (observer.cancelled()) {
        return false;
      }
      outcomes.put(job, SavedRun.of(store.save(job, instance, result), measure));
      return true;
    } catch (RuntimeException | OutOfMemoryError failure) {
      faults.put(job, observer.failed(job.item().label(), failure));
      return false;
    }
  }

  private ResultTable<?> table() {
    Map<List<Object>, List<CampaignRun>> groups = new LinkedHashMap<>();
    for (CampaignRun job : jobs) {
      groups.computeIfAbsent(List.of(job.item(), job.entrant()), key -> new ArrayList<>()).add(job);
    }
    List<BenchRow> rows = groups.values().stream().map(this::row).toList();
    List<String> footnotes =
        new ArrayList<>(List.of("Compared: " + Words.of(measure).replace('-', ' ') + "."));
    for (Entrant entrant : jobs.stream().map(CampaignRun::entrant).distinct().toList()) {
      String name = entrant.label();
      footnotes.add(
          Verdict.of(entrant, rows.stream().filter(row -> row.method().equals(name)).toList()));
    }
    int missing = missing().size();
    if (missing > 0) {
      footnotes.add("Missing: " + missing + " of " + PlainText.count(jobs.size(), "run") + ".");
    }
    return BenchTable.of(rows, groupBy, footnotes);
  }

  private BenchRow row(List<CampaignRun> seeds) {
    return new BenchRow(
        seeds.get(0).item(),
        seeds.get(0).entrant().label(),
        seeds.size(),
        seeds.stream().map(outcomes::get).filter(Objects::nonNull).toList(),
        seeds.stream().map(faults::get).filter(Objects::nonNull).findFirst().orElse(null));
  }
}
