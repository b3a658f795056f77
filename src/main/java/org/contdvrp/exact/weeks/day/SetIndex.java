package org.contdvrp.exact.weeks.day;

/** Numbers sets in the order of their arrival. It boxes nothing, and books its memory. */
public final class SetIndex {
  public static final int ABSENT = -1;
  private static final long SCRAMBLE = 0x9E3779B97F4A7C15L;

  private final WorkGuard guard;
  private long[] sets = new long[0];

  /** Each set's number plus 1, by open addressing. */
  private int[] slots = new int[2];

  private int size;

  public SetIndex(WorkGuard guard) {
    this.guard = guard;
  }

  public int size() {
    return size;
  }

  public long set(int number) {
    return sets[number];
  }

  /** Returns a set's number, or {@link #ABSENT}. */
  public int find(long set) {
    return slots[slot(set)] - 1;
  }

  /**
   * Looks up several sets. Reading all their slots first lets the processor wait for them together,
   * which in a large index is most of the work.
   */
  void findAll(long[] wanted, int count, int[] numbers) {
    for (int at = 0; at < count; at++) {
      numbers[at] = slots[home(wanted[at])] - 1;
    }
    long missed = 0;
    for (int at = 0; at < count; at++) {
      long differs = sets[Math.max(0, numbers[at])] ^ wanted[at];
      missed |= (differs | -differs) >>> (Long.SIZE - 1) << at;
    }
    for (; missed != 0; missed &= missed - 1) {
      numbers[Members.first(missed)] = find(wanted[Members.first(missed)]);
    }
  }

  /** Adds a set that is absent, and returns its number. */
  public int add(long set) {
    if (2 * size >= slots.length - 1) {
      rehash();
    }
    sets = guard.grown(sets, size + 1);
    sets[size] = set;
    slots[slot(set)] = size + 1;
    return size++;
  }

  private int slot(long set) {
    int last = slots.length - 1;
    int slot = home(set);
    while (slots[slot] != 0 && sets[slots[slot] - 1] != set) {
      slot = (slot + 1) & last;
    }
    return slot;
  }

  private int home(long set) {
    return (int) (set * SCRAMBLE >>> Long.numberOfLeadingZeros(slots.length - 1));
  }

  private void rehash() {
    long bytes = (long) slots.length * Integer.BYTES;
    guard.reserve(2 * bytes);
    slots = new int[2 * slots.length];
    guard.release(bytes);
    for (int number = 0; number < size; number++) {
      guard.step();
      int slot = home(sets[number]);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = number + 1;
    }
  }
}
