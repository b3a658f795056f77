package org.contdvrp.bench;

import org.contdvrp.model.Settings;

/**
 * A method with its settings.
 *
 * @param method what runs
 * @param settings how it runs, but for the seed
 */
public record Entrant(Method method, Settings settings) {}
