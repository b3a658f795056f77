package org.contdvrp.io;

import org.contdvrp.model.Plan;

/**
 * A plan as read from a file.
 *
 * @param plan its decisions
 * @param options the instance options that it was made with, where the file records them
 */
public record StoredPlan(Plan plan, InstanceOptions options) {}
