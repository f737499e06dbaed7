package org.telaio.algebra.sparse;

/**
 * What a solver may know of the displacements. It changes no solution, only how it is found.
 *
 * @param groups for each, a number that it shares with those of the same place
 * @param sizes for each, a value that counts as much as the others': 1 for a rotation, say, and a
 *     member's length for a translation
 */
public record Displacements(int[] groups, double[] sizes) {
  int count() {
    return groups.length;
  }
}
