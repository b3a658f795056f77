package org.contdvrp.peers;

import java.util.List;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Settings;

/** A solver in the race. */
interface Contender {
  /** Returns the plans that it ends with, unchecked, given a time limit, threads and a seed. */
  List<Plan> solve(Instance instance, Settings settings);
}
