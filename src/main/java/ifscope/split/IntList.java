package ifscope.split;

import java.util.Arrays;

/**
 * A growing list of ints, in blocks: a million boxed ones, or a doubling array, would not fit a
 * small heap.
 */
final class IntList {
  private static final int BLOCK_BITS = 12;
  private static final int BLOCK = 1 << BLOCK_BITS;

  private int[][] blocks = {new int[8]};
  private int size;

  void add(int value) {
    int block = size >> BLOCK_BITS;
    if (block == blocks.length) {
      blocks = Arrays.copyOf(blocks, block + 1);
      blocks[block] = new int[BLOCK];
    } else if (size == blocks[0].length) {
      blocks[0] = Arrays.copyOf(blocks[0], size * 2);
    }
    blocks[block][size++ & (BLOCK - 1)] = value;
  }

  int get(int index) {
    return blocks[index >> BLOCK_BITS][index & (BLOCK - 1)];
  }

  /** Only for a list that is in ascending order. */
  boolean containsSorted(int value) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (get(middle) < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < size && get(low) == value;
  }

  int size() {
    return size;
  }
}
