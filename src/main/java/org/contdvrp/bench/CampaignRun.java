package org.contdvrp.bench;

import org.contdvrp.bench.cases.Case;
import org.contdvrp.model.Settings;

/**
 * One run of a campaign.
 *
 * @param item the instance and its options
 * @param entrant the method and its settings
 * @param seed the seed
 */
record CampaignRun(Case item, Entrant entrant, long seed) {
  Settings settings() {
    return entrant.settings().toBuilder().seed(seed).build();
  }

  String label() {
    return item.label() + " " + entrant.label() + " seed " + seed;
  }
}
