package org.telaio.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.telaio.algebra.Scalar;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Diagnostic;

/**
 * What an analysis found: named values, remarks and a worksheet, each worked out when asked for.
 */
public final class Result {
  private final Map<String, Function<Arguments, Scalar>> values;
  private final Map<String, Function<Arguments, Result>> parts;
  private final Optional<Response> quantities;
  private final List<Diagnostic> remarks;
  private final Supplier<Worksheet> worksheet;
  private final Text headline;

  private Result(Builder builder) {
    this.headline = builder.headline;
    this.values = Map.copyOf(builder.values);
    this.parts = Map.copyOf(builder.parts);
    this.quantities = builder.quantities;
    this.remarks = List.copyOf(builder.remarks);
    this.worksheet = builder.worksheet;
  }

  /** Begins a result with nothing in it. */
  public static Builder builder() {
    return new Builder();
  }

  /** The value of that name, if the analysis gave one. */
  public Optional<Function<Arguments, Scalar>> value(String name) {
    return Optional.ofNullable(values.get(name));
  }

  /** The part of that name, if the analysis gave one. */
  public Optional<Function<Arguments, Result>> part(String name) {
    return Optional.ofNullable(parts.get(name));
  }

  /** What answers reactions, displacements and internal actions, if anything does. */
  public Optional<Response> quantities() {
    return quantities;
  }

  /** The warnings and notes for the user. */
  public List<Diagnostic> remarks() {
    return remarks;
  }

  /** The outcome in a few words, which may be empty. */
  public Text headline() {
    return headline;
  }

  /** Writes the worked solution. */
  public Worksheet worksheet() {
    return worksheet.get();
  }

  /** Gathers a result. */
  public static final class Builder {
    private final Map<String, Function<Arguments, Scalar>> values = new HashMap<>();
    private final Map<String, Function<Arguments, Result>> parts = new HashMap<>();
    private final List<Diagnostic> remarks = new ArrayList<>();
    private Optional<Response> quantities = Optional.empty();
    private Supplier<Worksheet> worksheet = () -> Worksheet.builder().build();

    private Text headline = Text.EMPTY;

    private Builder() {}

    /** The outcome in a few words. The workbench keeps that of a default analysis in view. */
    public Builder headline(Text text) {
      headline = text;
      return this;
    }

    /** A result that plugin.xml declares under this name. */
    public Builder value(String name, Scalar value) {
      return value(name, arguments -> value);
    }

    /** A result that takes arguments, or that is worked out only when asked for. */
    public Builder value(String name, Function<Arguments, Scalar> value) {
      values.put(name, value);
      return this;
    }

    /** A result that has results of its own, as {@code mode(1)} has displacements. */
    public Builder part(String name, Function<Arguments, Result> part) {
      parts.put(name, part);
      return this;
    }

    /** Answers all the usual quantities, and passes on the response's remarks. */
    public Builder quantities(Response response) {
      quantities = Optional.of(response);
      remarks.addAll(response.remarks());
      return this;
    }

    /** A warning or note to show with the result. */
    public Builder remark(Diagnostic remark) {
      remarks.add(remark);
      return this;
    }

    /** The worked solution, which is written only when it is shown. */
    public Builder worksheet(Supplier<Worksheet> steps) {
      worksheet = steps;
      return this;
    }

    /** The result as gathered so far. */
    public Result build() {
      return new Result(this);
    }
  }
}
