package org.contdvrp.bound.tours;

import java.util.Arrays;

/**
 * Different sets of series, each with the least value that it was given. A set is words of bits.
 */
public final class SetList {
  private final int words;
  private long[] sets;
  private double[] values = new double[16];
  private int[] table = new int[32];
  private int size;

  public SetList(int words) {
    this.words = words;
    sets = new long[values.length * words];
  }

  public static boolean has(long[] set, int series) {
    return (set[series >> 6] >>> series & 1) != 0;
  }

  public static void flip(long[] set, int series) {
    set[series >> 6] ^= 1L << series;
  }

  public static int[] members(long[] set) {
    int count = 0;
    for (long word : set) {
      count += Long.bitCount(word);
    }
    int[] members = new int[count];
    for (int word = 0, at = 0; word < set.length; word++) {
      for (long rest = set[word]; rest != 0; rest &= rest - 1) {
        members[at++] = word * Long.SIZE + Long.numberOfTrailingZeros(rest);
      }
    }
    return members;
  }

  /** Mixes a word into a hash code. */
  public static long mix(long hash, long word) {
    long mixed = (hash ^ word) * 0x9E3779B97F4A7C15L;
    return mixed ^ mixed >>> 29;
  }

  /** Turns a hash code into an index below a power of two. */
  public static int slot(long hash, int slots) {
    return (int) (hash * 0xBF58476D1CE4E5B9L >>> 33) & slots - 1;
  }

  public int size() {
    return size;
  }

  public double value(int index) {
    return values[index];
  }

  public long word(int index, int word) {
    return sets[index * words + word];
  }

  public boolean isEmpty(int index) {
    return Arrays.stream(sets, index * words, (index + 1) * words).allMatch(word -> word == 0);
  }

  public boolean has(int index, int series) {
    return (word(index, series >> 6) >>> series & 1) != 0;
  }

  public long[] set(int index) {
    return Arrays.copyOfRange(sets, index * words, (index + 1) * words);
  }

  /** Returns the sum of an array by stop over a set. */
  public double sum(int index, double[] byStop) {
    double sum = 0;
    for (int word = 0; word < words; word++) {
      for (long rest = word(index, word); rest != 0; rest &= rest - 1) {
        sum += byStop[word * Long.SIZE + Long.numberOfTrailingZeros(rest)];
      }
    }
    return sum;
  }

  /** Returns a set's value, which is infinite if it is not here. */
  public double get(long[] set) {
    int entry = table[find(set, 0)];
    return entry == 0 ? Double.POSITIVE_INFINITY : values[entry - 1];
  }

  /** Returns the least of the values and one more. */
  public double least(double other) {
    return Arrays.stream(values, 0, size).reduce(other, Math::min);
  }

  /** Returns each value less its set's prices. */
  public double[] reduced(double[] prices) {
    double[] reduced = new double[size];
    Arrays.setAll(reduced, index -> values[index] - sum(index, prices));
    return reduced;
  }

  /** Returns whether the set is new, or its value lower than before. */
  public boolean put(long[] set, double value) {
    int slot = find(set, 0);
    if (table[slot] != 0) {
      boolean lower = value < values[table[slot] - 1];
      values[table[slot] - 1] = Math.min(value, values[table[slot] - 1]);
      return lower;
    }
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
      sets = Arrays.copyOf(sets, 2 * size * words);
    }
    System.arraycopy(set, 0, sets, size * words, words);
    values[size] = value;
    table[slot] = ++size;
    if (2 * size > table.length) {
      table = new int[2 * table.length];
      for (int index = 0; index < size; index++) {
        table[find(sets, index * words)] = index + 1;
      }
    }
    return true;
  }

  private int find(long[] source, int from) {
    long hash = 0;
    for (int word = 0; word < words; word++) {
      hash = mix(hash, source[from + word]);
    }
    int slot = slot(hash, table.length);
    while (table[slot] != 0
        && !Arrays.equals(
            sets, (table[slot] - 1) * words, table[slot] * words, source, from, from + words)) {
      slot = slot + 1 & table.length - 1;
    }
    return slot;
  }

  /** Returns the indices by rising value. */
  public int[] ranking() {
    return ranking(Arrays.copyOf(values, size));
  }

  /** Returns the indices of some values, the least first. */
  public static int[] ranking(double[] values) {
    // Sorting whole numbers is fastest, so each index replaces the last bits of its value.
    long low = 2L * Integer.highestOneBit(values.length) - 1;
    long[] keys = new long[values.length];
    for (int index = 0; index < keys.length; index++) {
      long bits = Double.doubleToLongBits(values[index]);
      keys[index] = (bits ^ bits >> Long.SIZE - 1 >>> 1) & ~low | index;
    }
    Arrays.sort(keys);
    int[] ranking = new int[keys.length];
    for (int rank = 0; rank < keys.length; rank++) {
      int index = (int) (keys[rank] & low);
      int at = rank;
      for (; at > 0 && values[ranking[at - 1]] > values[index]; at--) {
        ranking[at] = ranking[at - 1];
      }
      ranking[at] = index;
    }
    return ranking;
  }
}
