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

  /**
   * Gathers steps. It numbers the equations. When the worksheet is shown, Telaio names long parts
   * that formulas repeat, and gives in numbers what is too long to read.
   */
  public static final class Builder {
    private final List<Step> steps = new ArrayList<>();
    private int equations;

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
      add(new Step.Equation(++equations, List.of(sides), remark));
      return equations;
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
