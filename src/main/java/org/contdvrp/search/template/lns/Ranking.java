package org.contdvrp.search.template.lns;

import java.util.Arrays;

/** Finds the items with the lowest keys in linear time, by quickselect. It is made to be reused. */
public final class Ranking {
  private static final int FIRST_ROOM = 64;

  private int[] items = new int[FIRST_ROOM];
  private double[] keys = new double[FIRST_ROOM];
  private int size;

  public void clear() {
    size = 0;
  }

  public int size() {
    return size;
  }

  /** Adds an item with its key. */
  public void add(int item, double key) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
      keys = Arrays.copyOf(keys, 2 * size);
    }
    items[size] = item;
    keys[size++] = key;
  }

  /** Returns an item by index, in no particular order. */
  public int item(int index) {
    return items[index];
  }

  /** Drops all but the {@code count} items with the lowest keys. */
  public void keepLowest(int count) {
    if (count < size) {
      select(count);
      size = count;
    }
  }

  /** Returns the item of a rank, where rank 0 has the lowest key. */
  public int select(int rank) {
    int low = 0;
    int high = size - 1;
    while (low < high) {
      double pivot = keys[(low + high) >>> 1];
      int left = low;
      int right = high;
      while (left <= right) {
        while (keys[left] < pivot) {
          left++;
        }
        while (keys[right] > pivot) {
          right--;
        }
        if (left <= right) {
          swap(left++, right--);
        }
      }
      high = rank < left ? right : high;
      low = rank > right ? left : low;
    }
    return items[rank];
  }

  private void swap(int first, int second) {
    int item = items[first];
    items[first] = items[second];
    items[second] = item;
    double key = keys[first];
    keys[first] = keys[second];
    keys[second] = key;
  }
}
