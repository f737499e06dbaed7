package org.telaio.report.document;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Step;
import org.telaio.report.picture.Plate;

/**
 * Saves room by standing short things side by side: tables, equations, and a picture with its text.
 */
final class Abreast {
  private static final int MOST_ROWS = 14;
  private static final int MOST_EQUATIONS = 3;

  /** In points: what an equation takes beside its formula, and the gap beside a picture. */
  private static final double EQUATION_TRIM = Paper.INDENT + Paper.NUMBER_ROOM;

  private static final double GAP = 12;

  /** In points, as estimates: a line of text, and an equation, which mostly has a fraction. */
  private static final double TEXT_LINE = 14;

  private static final double EQUATION_LINE = 27;

  /** In points: the least that a caption needs, and that leaves room for text beside a picture. */
  private static final double NARROWEST_PICTURE = 130;

  private static final double NARROWEST_TEXT = 0.42 * Paper.LINE;

  private final List<Block> blocks;
  private final Typesetting formulas;
  private final List<Block> joined = new ArrayList<>();

  private Abreast(List<Block> blocks, Typesetting formulas) {
    this.blocks = blocks;
    this.formulas = formulas;
  }

  static List<Block> of(List<Block> blocks, Typesetting formulas) {
    Abreast abreast = new Abreast(blocks, formulas);
    for (int next = 0; next < blocks.size(); ) {
      next = abreast.add(next);
    }
    return abreast.joined;
  }

  /** Adds a block with those that can stand beside it, and gives the index after them. */
  private int add(int first) {
    Block block = blocks.get(first);
    int end = first;
    if (block instanceof Block.Grid) {
      end = tables(first);
    } else if (block instanceof Block.Equation) {
      end = equations(first);
    } else if (block instanceof Block.Pictures pictures
        && pictures.plates().size() == 1
        && !(first > 0 && blocks.get(first - 1) instanceof Block.Pictures)) {
      end = beside(pictures, first);
    }
    if (end == first) {
      joined.add(block);
    }
    return Math.max(end, first + 1);
  }

  private int tables(int first) {
    List<Block.Grid> row = new ArrayList<>();
    double used = 0;
    for (int i = first;
        i < blocks.size()
            && blocks.get(i) instanceof Block.Grid grid
            && grid.table().rows().size() <= MOST_ROWS;
        i++) {
      used +=
          Math.max(grid.width(), Paper.TABLE_TYPE * formulas.width(grid.table().caption()))
              + Paper.TABLE_GAP;
      if (used > Paper.LINE - Paper.TABLE_GAP) {
        break;
      }
      row.add(grid);
    }
    if (row.size() < 2) {
      return first;
    }
    joined.add(new Block.Grids(row));
    return first + row.size();
  }

  private double width(Block.Equation equation) {
    Step.Equation step = equation.step();
    double remark =
        step.remark().runs().isEmpty()
            ? 0
            : Paper.INDENT + Paper.TYPE * formulas.width(step.remark());
    return Paper.TYPE * formulas.width(step.sides()) + remark + EQUATION_TRIM;
  }

  /** In equal lanes where they allow it, so that the rows of a run line up. */
  private int equations(int first) {
    List<Double> widths = new ArrayList<>();
    for (int i = first;
        i < blocks.size()
            && widths.size() <= MOST_EQUATIONS + 1
            && blocks.get(i) instanceof Block.Equation equation;
        i++) {
      if (i > first
          && isCondition(equation)
          && !isCondition((Block.Equation) blocks.get(i - 1))
          && isResult(i + 1)) {
        break;
      }
      widths.add(width(equation));
    }
    for (int count = Math.min(MOST_EQUATIONS, widths.size()); count > 1; count--) {
      List<Double> own = widths.subList(0, count);
      double spare = Paper.LINE - own.stream().mapToDouble(width -> width).sum();
      boolean equal = Collections.max(own) <= Paper.LINE / count;
      if (spare >= 0 && !(count == 3 && widths.size() == 4)) {
        List<Block.Lane> lanes = new ArrayList<>();
        for (int i = 0; i < count; i++) {
          lanes.add(
              new Block.Lane(
                  equal ? Paper.LINE / count : own.get(i) + spare / count,
                  List.of(blocks.get(first + i))));
        }
        joined.add(new Block.Lanes(lanes));
        return first + count;
      }
    }
    return first;
  }

  /** An equation such as ΣM = ... = 0 begins a row, so that its result stands beside it. */
  private static boolean isCondition(Block.Equation equation) {
    List<Expr> sides = equation.step().sides();
    return Terms.isZero(sides.get(sides.size() - 1))
        && sides.stream().anyMatch(Expr.Sum.class::isInstance);
  }

  private boolean isResult(int index) {
    return index < blocks.size()
        && blocks.get(index) instanceof Block.Equation equation
        && !isCondition(equation);
  }

  /** The text that follows a small picture, for as long as it keeps to the picture's height. */
  private int beside(Block.Pictures picture, int first) {
    Plate plate = picture.plates().get(0);
    double own = Math.max(NARROWEST_PICTURE, plate.size().x() * Paper.PIXEL) + GAP;
    double room = Paper.LINE - own;
    double left = plate.size().y() * Paper.PIXEL + TEXT_LINE;
    int end = first + 1;
    while (room >= NARROWEST_TEXT
        && end < blocks.size()
        && height(blocks.get(end), room) <= left + EQUATION_LINE) {
      left -= height(blocks.get(end++), room);
    }
    // A sentence stays with what it leads to, and a run of equations is not parted for one line.
    while (end > first + 1 && end < blocks.size() && leadsOn(blocks.get(end - 1))) {
      end--;
    }
    if (end == first + 1) {
      return first;
    }
    joined.add(
        new Block.Lanes(
            List.of(
                new Block.Lane(own, List.of(picture)),
                new Block.Lane(room, blocks.subList(first + 1, end)))));
    return end;
  }

  private static boolean leadsOn(Block block) {
    return block instanceof Block.Paragraph paragraph && !paragraph.text().toString().endsWith(".");
  }

  /** Infinite for what cannot stand in a lane of that width. */
  private double height(Block block, double room) {
    if (block instanceof Block.Equation equation && width(equation) <= room) {
      return EQUATION_LINE;
    }
    return block instanceof Block.Paragraph paragraph
            && Paper.TYPE * formulas.widestPart(paragraph.text()) <= room
        ? TEXT_LINE * Math.ceil(1.05 * Paper.TYPE * formulas.width(paragraph.text()) / room) + 4
        : Double.POSITIVE_INFINITY;
  }
}
