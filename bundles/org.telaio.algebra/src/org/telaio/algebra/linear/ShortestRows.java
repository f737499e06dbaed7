package org.telaio.algebra.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Rows by their length, and then by their number. A row of length zero is not among them. */
final class ShortestRows {
  /** Rows shorter than this are kept as bits, which costs no search and no object. */
  private static final int SHORT = 16;

  private static final int BLOCK_BITS = 9;

  private final long[][] words;

  /** For each length, the blocks of rows that may hold one. */
  private final BitSet[] blocks = new BitSet[SHORT];

  private final NavigableSet<Long> longer = new TreeSet<>();

  ShortestRows(int rows) {
    words = new long[SHORT][(rows >> BLOCK_BITS) + 1 << BLOCK_BITS - 6];
    Arrays.setAll(blocks, length -> new BitSet());
  }

  void resize(int row, int from, int to) {
    if (from < SHORT) {
      words[from][row >> 6] &= ~(1L << row);
    } else {
      longer.remove((long) from << 32 | row);
    }
    if (to >= SHORT) {
      longer.add((long) to << 32 | row);
    } else if (to > 0) {
      words[to][row >> 6] |= 1L << row;
      blocks[to].set(row >> BLOCK_BITS);
    }
  }

  /** Puts the first rows into an array, and gives how many there were. */
  int first(int[] found) {
    int n = 0;
    for (int length = 1; length < SHORT && n < found.length; length++) {
      BitSet filled = blocks[length];
      for (int block = filled.nextSetBit(0);
          block >= 0 && n < found.length;
          block = filled.nextSetBit(block + 1)) {
        int before = n;
        n = gather(words[length], block, found, n);
        filled.set(block, n > before);
      }
    }
    for (Iterator<Long> rows = longer.iterator(); n < found.length && rows.hasNext(); ) {
      found[n++] = rows.next().intValue();
    }
    return n;
  }

  private static int gather(long[] bits, int block, int[] found, int from) {
    int n = from;
    for (int word = block << BLOCK_BITS - 6; word < block + 1 << BLOCK_BITS - 6; word++) {
      for (long rest = bits[word]; rest != 0 && n < found.length; rest &= rest - 1) {
        found[n++] = word << 6 | Long.numberOfTrailingZeros(rest);
      }
    }
    return n;
  }
}
