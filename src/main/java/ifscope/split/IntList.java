package ifscope.split;

import java.util.Arrays;

/** A growing list of ints: a million boxed ones would not fit a small heap. */
final class IntList {
  private int[] values = new int[8];
  private int size;

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, size * 2);
    }
    values[size++] = value;
  }

  int get(int index) {
    return values[index];
  }

  /** Only for a list that is in ascending order. */
  boolean containsSorted(int value) {
    return Arrays.binarySearch(values, 0, size, value) >= 0;
  }

  int size() {
    return size;
  }
}
