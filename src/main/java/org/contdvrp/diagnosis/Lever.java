package org.contdvrp.diagnosis;

import java.util.Map;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Schedule;
import org.contdvrp.model.Violation.Rule;

/** One way to loosen an instance, by a level that rises as the rule gets looser. */
interface Lever {
  /** Returns the rule that it loosens. */
  Rule rule();

  /** Returns where it stands in an instance. */
  double level(Instance instance);

  /** Returns the size of a large change. */
  double stride();

  /** Returns the next level up that a planner would write. */
  double round(double level);

  /** Returns the instance with this lever moved to a level, which may be infinite. */
  Instance at(Instance instance, double level);

  /** Returns the instance with this lever moved back as far as its plan allows. */
  Instance fit(Instance instance, Schedule plan);

  /** Returns the change, to follow the word "with". */
  String words(Instance instance);

  /** Returns the instance options that make the change. */
  Map<String, String> options(Instance instance);
}
