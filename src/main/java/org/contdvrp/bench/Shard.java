package org.contdvrp.bench;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A share of a campaign. Runs are dealt out in turn, so shares take about equally long.
 *
 * @param index which share, counted from 1
 * @param count how many there are
 */
public record Shard(int index, int count) {
  <T> List<T> of(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(place -> place % count == index - 1)
        .mapToObj(all::get)
        .toList();
  }
}
