package org.telaio.dsl.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.syntax.Lexer;

/**
 * One thing that a statement says or could say.
 *
 * @param value as written; empty if it is left out
 * @param choices the words that it takes, if it takes no expression
 * @param place where the value stands, if it does
 * @param change gives the edit for another value, an empty one leaving it out
 */
public record Slot(
    String key,
    String value,
    List<String> choices,
    Optional<Edit> place,
    Function<String, Edit> change) {
  public static final String NAME = "name";

  /** A value that runs from one to another has two. */
  List<String> ends() {
    return Lexer.visibleTokens(value).stream()
        .filter(token -> token.is("to"))
        .findFirst()
        .map(
            to ->
                List.of(value.substring(0, to.offset()).strip(), value.substring(to.end()).strip()))
        .orElse(List.of(value));
  }

  Edit map(UnaryOperator<String> eachEnd) {
    return change.apply(ends().stream().map(eachEnd).collect(Collectors.joining(" to ")));
  }
}
