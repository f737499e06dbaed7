package org.telaio.analysis.registry;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Language;

/**
 * One installed analysis, as declared. Its class is loaded only when it is run.
 *
 * @param course its place among the hand methods that a course would try; 0 if it is none
 */
public record Descriptor(
    String id,
    String title,
    String plugin,
    boolean runsByDefault,
    int course,
    Set<String> features,
    List<Option> options,
    Output output,
    Callable<Analysis> factory) {
  /** What an option's value, or a result's argument, must be. */
  public enum Type {
    NUMBER,
    INTEGER,
    CHOICE,
    CASE,
    NODE,
    MEMBER,
    PARAM,
    QUERY,
    EXPRESSION;

    public String spelling() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A declared option.
   *
   * @param finds the kinds of quantity that the analysis is offered for, with this option naming it
   */
  public record Option(
      String name,
      Type type,
      List<String> choices,
      boolean list,
      boolean required,
      List<String> finds,
      String description) {
    /** What may follow the equals sign, for people. */
    public String usage() {
      String one =
          String.join(
              " | ",
              Stream.concat(
                      choices.stream(),
                      type == Type.CHOICE ? Stream.empty() : Stream.of(type.name()))
                  .toList());
      return list ? "[" + one + ", ...]" : one;
    }
  }

  /** A declared result, of which the first {@code required} arguments must be given. */
  public record Output(
      String name,
      List<Type> parameters,
      int required,
      boolean quantities,
      List<Output> parts,
      String description) {
    /** What a load case answers: the quantities alone. */
    public static final Output QUANTITIES = new Output("", List.of(), 0, true, List.of(), "");

    public Optional<Output> part(String partName) {
      return parts.stream().filter(part -> part.name.equals(partName)).findFirst();
    }

    public boolean isValue() {
      return !quantities && parts.isEmpty();
    }

    public String usage() {
      return parameters.isEmpty()
          ? name
          : name + parameters.stream().map(Type::name).collect(Collectors.joining(", ", "(", ")"));
    }
  }

  /**
   * A key that a plug-in adds to materials and sections, or gives to an attachment.
   *
   * @param dimension its powers of force, length and time, or none if it does not say them
   * @param signed whether its value may be negative
   */
  public record Property(
      String name, List<Integer> dimension, boolean signed, String description) {}

  /** The message {@code title.ID} beside the analysis's class, or else the declared title. */
  public String translatedTitle() {
    return translated(id, title, factory);
  }

  static String translated(String id, String title, Callable<Analysis> factory) {
    if (Language.current() == Language.ENGLISH) {
      return title;
    }
    try {
      return Language.current().messagesBeside(factory.call().getClass()).getString("title." + id);
    } catch (Exception | LinkageError untranslated) {
      // A plug-in that cannot be loaded is reported when it is run.
      return title;
    }
  }

  public Optional<Option> option(String name) {
    return options.stream().filter(option -> option.name.equals(name)).findFirst();
  }
}
