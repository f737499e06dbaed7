package org.telaio.acceptance;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A structure on a small integer grid, where alignments are common, with its constraints written
 * the plainest way: three unknowns for every member and every node, and no bodies.
 */
public final class RandomLinkage {
  private static final int GRID = 4;
  private static final BigInteger PRIME = BigInteger.valueOf(1_000_000_007);
  private static final List<String> ANGLES = List.of("0", "90°", "45°", "atan(1/2)");
  private static final int[][] HELD = {{0, 1}, {1, 0}, {-1, 1}, {-1, 2}};

  public final List<int[]> points = new ArrayList<>();
  public final List<int[]> members = new ArrayList<>();

  /** Over ux, uy and rz of each member's start, then of each node. */
  public final List<long[]> rows = new ArrayList<>();

  private final List<String> statements = new ArrayList<>();
  private final Random random;

  public RandomLinkage(long seed) {
    random = new Random(seed * 7919 + 1);
    List<Integer> cells = new ArrayList<>(IntStream.range(0, GRID * (GRID - 1)).boxed().toList());
    Collections.shuffle(cells, random);
    cells
        .subList(0, 3 + random.nextInt(4))
        .forEach(cell -> points.add(new int[] {cell % GRID, cell / GRID}));
    for (int j = 1; j < points.size(); j++) {
      int parent = random.nextInt(j);
      for (int i = 0; i < j; i++) {
        if (random.nextInt(100) < (i == parent ? 95 : 25) || j == 1) {
          members.add(random.nextBoolean() ? new int[] {i, j} : new int[] {j, i});
        }
      }
    }
    boolean[] hinged = new boolean[points.size()];
    for (int node = 0; node < hinged.length; node++) {
      hinged[node] = !at(node).isEmpty() && random.nextInt(3) == 0;
      if (hinged[node]) {
        addHinge(node);
      }
      if (!at(node).isEmpty()) {
        addGround(node);
      }
    }
    int barShare = random.nextInt(5);
    for (int member = 0; member < members.size(); member++) {
      boolean bar = random.nextInt(4) < barShare;
      int[] ends = members.get(member);
      statements.add(
          "%s M%d from N%d to N%d".formatted(bar ? "bar" : "beam", member, ends[0], ends[1]));
      for (int node : ends) {
        addEnd(member, node, bar || hinged[node]);
      }
    }
  }

  List<Integer> at(int node) {
    return IntStream.range(0, members.size())
        .filter(m -> members.get(m)[0] == node || members.get(m)[1] == node)
        .boxed()
        .toList();
  }

  public int columns() {
    return 3 * (members.size() + points.size());
  }

  private void addHinge(int node) {
    boolean elastic = at(node).size() == 2 && random.nextInt(4) == 0;
    statements.add("hinge at N" + node + (elastic ? " stiffness 3" : ""));
    if (elastic) {
      long[] row = new long[columns()];
      row[3 * at(node).get(0) + 2] = 1;
      row[3 * at(node).get(1) + 2] = -1;
      rows.add(row);
    }
  }

  private void addGround(int node) {
    int kind = random.nextInt(11);
    int angle = random.nextInt(ANGLES.size());
    if (kind < 2) {
      statements.add("support N" + node + (kind == 0 ? " fixed" : " pin"));
      rows.add(ofNode(node, 1, 0, 0));
      rows.add(ofNode(node, 0, 1, 0));
    } else if (kind < 6) {
      statements.add(
          "support N" + node + (kind == 2 ? " slider" : " roller") + " angle " + ANGLES.get(angle));
      rows.add(ofNode(node, HELD[angle][0], HELD[angle][1], 0));
    } else if (kind == 6) {
      statements.add("support N" + node + " rotation_lock");
    } else if (kind == 7) {
      int[] stiffnesses = random.ints(3, 0, 2).toArray();
      statements.add(
          "spring at N%d kx = %d, ky = %d, kr = %d"
              .formatted(node, stiffnesses[0], stiffnesses[1], stiffnesses[2]));
      IntStream.range(0, 3)
          .filter(i -> stiffnesses[i] > 0)
          .forEach(i -> rows.add(ofNode(node, i == 0 ? 1 : 0, i == 1 ? 1 : 0, i == 2 ? 1 : 0)));
    }
    if (kind == 0 || kind == 2 || kind == 6) {
      rows.add(ofNode(node, 0, 0, 1));
    }
  }

  private void addEnd(int member, int node, boolean pinned) {
    int[] start = points.get(members.get(member)[0]);
    int[] end = points.get(members.get(member)[1]);
    int dx = end[0] - start[0];
    int dy = end[1] - start[1];
    int[][] directions = {{dx, dy, 0}, {-dy, dx, 0}, {0, 0, 1}};
    for (int i = 0; i < (pinned ? 2 : 3); i++) {
      int choice = random.nextInt(24);
      if (choice < 3) {
        statements.add(
            "release M%d at N%d %s%s"
                .formatted(
                    member,
                    node,
                    List.of("axial", "shear", "moment").get(i),
                    List.of("", " stiffness 0", " stiffness 2").get(choice)));
      }
      if (choice >= 2) {
        int[] d = directions[i];
        long[] row = ofNode(node, -d[0], -d[1], -d[2]);
        row[3 * member] = d[0];
        row[3 * member + 1] = d[1];
        row[3 * member + 2] =
            d[2]
                + d[1] * (points.get(node)[0] - start[0])
                - d[0] * (points.get(node)[1] - start[1]);
        rows.add(row);
      }
    }
  }

  private long[] ofNode(int node, int... shares) {
    long[] row = new long[columns()];
    IntStream.range(0, 3).forEach(i -> row[3 * (members.size() + node) + i] = shares[i]);
    return row;
  }

  /**
   * What moves only nodes is no mechanism, so the nodes' own share of the null space is left out.
   */
  public int lability() {
    return 3 * members.size() - rank(0) + rank(3 * members.size());
  }

  public int redundancy() {
    return rows.size() - rank(0);
  }

  /** The members' freedoms less the constraints on them, which takes no rank of the members. */
  public int count() {
    return 3 * members.size() - (rows.size() - rank(3 * members.size()));
  }

  /** Of the columns from one on, modulo a prime. */
  private int rank(int from) {
    long p = PRIME.longValue();
    List<long[]> left = new ArrayList<>(rows.stream().map(long[]::clone).toList());
    for (int column = from; column < columns(); column++) {
      int j = column;
      left.stream()
          .filter(row -> row[j] != 0)
          .findFirst()
          .ifPresent(
              pivot -> {
                left.remove(pivot);
                long inverse = BigInteger.valueOf(pivot[j]).modInverse(PRIME).longValue();
                for (long[] row : left) {
                  long factor = row[j] * inverse % p;
                  Arrays.setAll(row, k -> (row[k] - factor * pivot[k]) % p);
                }
              });
    }
    return rows.size() - left.size();
  }

  public String text() {
    return text("1", 0, false, "");
  }

  /** With the abscissa of the first node given by the param p. */
  public String textWithParam() {
    return text().replaceFirst("node N0 \\(a\\*\\((\\d)\\)", "param p = $1 node N0 (p");
  }

  /** Scaled, shifted along both axes, perhaps with its statements shuffled, and with options. */
  public String text(String scale, long shift, boolean shuffled, String options) {
    List<String> lines = new ArrayList<>(statements);
    for (int i = 0; i < points.size(); i++) {
      lines.add(
          "node N%d (a*(%d), a*(%d))"
              .formatted(i, points.get(i)[0] + shift, points.get(i)[1] - shift));
    }
    if (shuffled) {
      Collections.shuffle(lines, new Random(shift));
    }
    return "param a = "
        + scale
        + "\n"
        + String.join("\n", lines)
        + "\nanalysis kin: kinematics "
        + options
        + "\n";
  }
}
