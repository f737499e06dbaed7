package org.telaio.dsl.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Token;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;

/** The edits that mend a problem, where its cure is plain. */
public final class QuickFixes {
  private static final Pattern SUGGESTION = Pattern.compile("Did you mean (\\S+)\\?");

  /** One way to mend a problem. */
  public record Fix(String title, Edit edit) {}

  private QuickFixes() {}

  public static List<Fix> of(Diagnostic problem, String text) {
    Source place = problem.source();
    String written = text.substring(place.offset(), place.offset() + place.length());
    List<Token> tokens = Lexer.visibleTokens(written);
    if (tokens.isEmpty()) {
      return List.of();
    }
    List<Fix> fixes = new ArrayList<>();
    Consumer<String> write =
        better -> fixes.add(new Fix("Write " + better, Edit.replacing(place, better)));
    Matcher suggestion = SUGGESTION.matcher(problem.message());
    if (suggestion.find()) {
      fixes.add(
          new Fix(
              "Write " + suggestion.group(1),
              new Edit(place.offset(), tokens.get(0).end(), suggestion.group(1))));
    }
    int gap = place.offset() - text.substring(0, place.offset()).stripTrailing().length();
    switch (problem.code()) {
      case "decimal-comma" -> write.accept(written.replace(',', '.'));
      case "missing-operator" ->
          write.accept(tokens.get(0).text() + "*" + tokens.get(tokens.size() - 1).text());
      case "bare-angle" -> Stream.of("°", " [rad]").map(written::concat).forEach(write);
      case "unit-without-brackets" ->
          fixes.add(
              new Fix(
                  "Write [" + written + "]",
                  Edit.replacing(place, (gap == 0 ? " [" : "[") + written + "]")));
      case "unit-needs-parentheses" ->
          write.accept(written.replaceFirst("^(.*?)(\\s*(\\[[^\\[]*]|°))$", "($1)$2"));
      case "missing-comma" ->
          fixes.add(
              new Fix(
                  "Put in the comma", new Edit(endOfTokenBefore(text, place.offset()), 0, ",")));
      case "no-units-line" ->
          Stream.of("kN, m", "N, mm").forEach(units -> fixes.add(atTop("units " + units, text)));
      default -> {
        if (problem.message().startsWith("There is no value named")) {
          fixes.add(atTop("param " + written + " = 1", text));
        }
      }
    }
    return fixes;
  }

  private static int endOfTokenBefore(String text, int offset) {
    return Lexer.visibleTokens(text.substring(0, offset)).stream()
        .mapToInt(Token::end)
        .max()
        .orElse(0);
  }

  /** Before the first statement that is not the title. */
  private static Fix atTop(String statement, String text) {
    int offset =
        Lexer.visibleTokens(text).stream()
            .filter(token -> token.beginsStatement() && !token.is("title") && !token.is("text"))
            .mapToInt(Token::offset)
            .findFirst()
            .orElse(0);
    return new Fix("Add " + statement, new Edit(offset, 0, statement + Edit.lineEnd(text)));
  }
}
