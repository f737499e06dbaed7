package org.telaio.dsl.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.syntax.Brackets;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Token;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Member;

/** Where a member is cut in two, and what an expression about the whole member then becomes. */
final class Cut {
  private final Draft draft;
  private final Member member;
  private final String second;
  private final double distance;
  private final String written;

  /** The first part keeps the member's name. A cut is fixed if no param can move it. */
  Cut(Draft draft, Member member, String second, double distance, boolean fixed) {
    this.draft = draft;
    this.member = member;
    this.second = second;
    this.distance = distance;
    this.written =
        fixed && WrittenSum.denominator(distance).isPresent()
            ? WrittenSum.times(distance, "1")
            : "length(" + member.name() + ")";
  }

  Refusal refused(String reason) {
    return Draft.refused(
        member.name() + " cannot be split here: " + reason + ". Split it in the text.");
  }

  /** The distance from the member's start, as an expression. */
  String written() {
    return written;
  }

  /** −1, 0 or 1 as a position is before the cut, at it or past it. */
  int side(String position) {
    double gap = draft.evaluator().scalar(draft.read(position)).doubleValue() - distance;
    return Math.abs(gap) <= 1e-12 * distance ? 0 : (int) Math.signum(gap);
  }

  /** A position on the whole member, as one on the second part. */
  String past(String position) {
    return WrittenSum.combined(List.of(restated(position), written), 1, -1);
  }

  /** A value that may depend on s, as it is along the second part. */
  String alongSecond(String value) {
    List<Edit> edits = new ArrayList<>();
    String restated = restated(value);
    List<Token> tokens = Lexer.visibleTokens(restated);
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.kind() == Token.Kind.NAME && token.text().equals("s")) {
        // The inclination is that of whichever member it is on.
        if (i < 2
            || !tokens.get(i - 1).is("(")
            || !tokens.get(i - 2).text().equals("inclination")) {
          edits.add(new Edit(token.offset(), 1, "(s + " + written + ")"));
        }
      } else if (draft
          .frame()
          .value(token.text())
          .filter(let -> draft.evaluator().dependsOnS(let.expression()))
          .isPresent()) {
        throw refused("it uses " + token.text() + ", which depends on s");
      }
    }
    return Edit.apply(restated, edits);
  }

  /**
   * The text with its calls about the member, and its lists that hold it, meaning what they did.
   */
  String restated(String text) {
    List<Token> tokens = Lexer.visibleTokens(text);
    List<Edit> edits = new ArrayList<>();
    for (int i = 1; i + 1 < tokens.size(); i++) {
      if (!tokens.get(i).text().equals(member.name())) {
        continue;
      }
      if (i >= 2 && tokens.get(i - 1).is("(") && tokens.get(i - 2).kind() == Token.Kind.NAME) {
        int close = Brackets.closing(tokens, i);
        String argument =
            close > i + 2
                ? text.substring(tokens.get(i + 2).offset(), tokens.get(close - 1).end())
                : "";
        Edit call =
            new Edit(
                tokens.get(i - 2).offset(),
                tokens.get(close).end() - tokens.get(i - 2).offset(),
                "");
        Optional<String> restated = call(tokens.get(i - 2).text(), argument);
        restated.ifPresent(other -> edits.add(call.with(other)));
        i = restated.isPresent() ? close : i;
      } else if ("[,".contains(tokens.get(i - 1).text())
          && "],".contains(tokens.get(i + 1).text())
          && tokens.stream()
              .skip(Brackets.closing(tokens, i))
              .limit(1)
              .anyMatch(close -> close.is("]"))) {
        edits.add(new Edit(tokens.get(i).end(), 0, ", " + second));
      }
    }
    return Edit.apply(text, edits);
  }

  private Optional<String> call(String function, String argument) {
    String first = "length(" + member.name() + ")";
    if (function.equals("length")) {
      return Optional.of("(" + first + " + length(" + second + "))");
    } else if (function.equals("at_x")) {
      return Optional.of("(" + first + " + at_x(" + second + ", " + restated(argument) + "))")
          .filter(any -> side("at_x(" + member.name() + ", " + argument + ")") > 0);
    } else if (argument.isEmpty() || draft.frame().member(argument).isPresent()) {
      return Optional.empty();
    } else if (draft.evaluator().dependsOnS(draft.read(argument))) {
      throw refused("a check or an analysis asks for " + function + " along its whole length");
    }
    return side(argument) < 0
        ? Optional.empty()
        : Optional.of(function + "(" + second + ", " + past(argument) + ")");
  }
}
