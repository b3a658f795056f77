package org.contdvrp.io.roads;

import org.contdvrp.model.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * What a file says of one period.
 *
 * @param times the times between sites
 * @param distances the distances, where the file has them
 */
record RoadMatrix(Matrix times, @Nullable Matrix distances) {}
