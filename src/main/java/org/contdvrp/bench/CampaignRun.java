package org.contdvrp.bench;

import java.util.ArrayList;
import java.util.List;
import org.contdvrp.bench.cases.Case;
import org.contdvrp.model.Settings;

/**
 * One run of a campaign.
 *
 * @param item the instance and its options
 * @param entrant the method and its settings
 * @param seed the seed
 */
public record CampaignRun(Case item, Entrant entrant, long seed) {
  /** Returns each entrant's run on each case with each seed, once. */
  public static List<CampaignRun> all(List<Case> cases, List<Entrant> entrants, List<Long> seeds) {
    List<CampaignRun> runs = new ArrayList<>();
    for (Case item : cases) {
      for (Entrant entrant : entrants) {
        seeds.forEach(seed -> runs.add(new CampaignRun(item, entrant, seed)));
      }
    }
    return runs.stream().distinct().toList();
  }

  Settings settings() {
    return entrant.settings().toBuilder().seed(seed).build();
  }

  String label() {
    return item.label() + " " + entrant.label() + " seed " + seed;
  }
}
