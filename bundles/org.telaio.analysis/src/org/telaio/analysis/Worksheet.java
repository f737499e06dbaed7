package org.telaio.analysis;

import java.util.ArrayList;
import java.util.List;
import org.telaio.algebra.expr.Expr;

/** A worked solution, as data. */
public record Worksheet(List<Step> steps) {
  /** Begins an empty worksheet. */
  public static Builder builder() {
    return new Builder();
  }

  /** The steps that are shown at a level of detail, with no fold left among them. */
  public Worksheet at(Detail detail) {
    List<Step> shown = new ArrayList<>();
    for (Step step : steps) {
      if (!(step instanceof Step.Fold fold)) {
        shown.add(step);
      } else if (detail.compareTo(fold.from()) >= 0) {
        shown.addAll(new Worksheet(fold.steps()).at(detail).steps);
      }
    }
    return new Worksheet(List.copyOf(shown));
  }

  /**
   * Gathers steps. It numbers the equations. When the worksheet is shown, Telaio names long parts
   * that formulas repeat, and gives in numbers what is too long to read.
   */
  public static final class Builder {
    private final List<Step> steps = new ArrayList<>();
    private int equations;
    private boolean numbering = true;

    private Builder() {}

    /** Adds the title of what follows. */
    public Builder heading(Text text) {
      return add(new Step.Heading(text));
    }

    /** Adds a paragraph. */
    public Builder sentence(Text text) {
      return add(new Step.Sentence(text));
    }

    /** Adds an equation, and gives its number. */
    public int equation(Expr... sides) {
      return equation(Text.EMPTY, sides);
    }

    /** Adds an equation with a remark beside it, and gives its number. */
    public int equation(Text remark, Expr... sides) {
      int number = nextNumber();
      add(new Step.Equation(number, List.of(sides), remark));
      return number;
    }

    /** Adds an equation whose last side is a result, and gives its number. */
    public int result(Magnitude magnitude, Expr... sides) {
      return result(magnitude, Text.EMPTY, sides);
    }

    /** Adds a result with a remark beside it, and gives its number. */
    public int result(Magnitude magnitude, Text remark, Expr... sides) {
      int number = nextNumber();
      add(new Step.Finding(new Step.Equation(number, List.of(sides), remark), magnitude));
      return number;
    }

    private int nextNumber() {
      return numbering ? ++equations : 0;
    }

    /** What the code adds to this builder is left out of a brief page. */
    public Builder working(Runnable code) {
      return fold(Detail.NORMAL, Text.EMPTY, code);
    }

    /**
     * What the code adds to this builder is printed only in full detail, and is folded under the
     * title in the Solution view. Its equations get no number, so that none is missing from a page.
     */
    public Builder aside(Text title, Runnable code) {
      boolean before = numbering;
      numbering = false;
      try {
        return fold(Detail.FULL, title, code);
      } finally {
        numbering = before;
      }
    }

    private Builder fold(Detail from, Text title, Runnable code) {
      int first = steps.size();
      code.run();
      List<Step> added = steps.subList(first, steps.size());
      Step fold = new Step.Fold(from, title, List.copyOf(added));
      boolean empty = added.isEmpty();
      added.clear();
      return empty ? this : add(fold);
    }

    /** Adds any kind of step, such as a table or a figure. */
    public Builder add(Step step) {
      steps.add(step);
      return this;
    }

    /** The steps gathered so far. */
    public Worksheet build() {
      return new Worksheet(List.copyOf(steps));
    }
  }
}
