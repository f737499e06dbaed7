package org.telaio.dsl.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Lines;
import org.telaio.dsl.syntax.Token;

/** The stretches of whole lines that an editor folds, and those that it comments out. */
public final class Blocks {
  private static final int SHORTEST_RUN = 4;

  /** From the start of one token to the end of another, on a later line. */
  public record Fold(int offset, int end) {}

  private Blocks() {}

  /** Braces, block comments, and runs of statements of one kind. */
  public static List<Fold> folds(String text) {
    Lines lines = new Lines(text);
    List<Fold> folds = new ArrayList<>();
    Lexer.tokens(text).stream()
        .filter(token -> token.kind() == Token.Kind.COMMENT)
        .forEach(comment -> folds.add(new Fold(comment.offset(), comment.end())));
    List<Token> tokens = Lexer.visibleTokens(text);
    int first = 0;
    int count = 0;
    int brace = -1;
    for (int i = 0; i <= tokens.size(); i++) {
      boolean statement = i < tokens.size() && brace < 0 && tokens.get(i).beginsStatement();
      if (i == tokens.size()
          || statement && !tokens.get(i).text().equals(tokens.get(first).text())) {
        if (count >= SHORTEST_RUN
            && !Set.of("case", "analysis").contains(tokens.get(first).text())) {
          folds.add(new Fold(tokens.get(first).offset(), tokens.get(i - 1).end()));
        }
        first = i;
        count = 0;
      }
      count += statement ? 1 : 0;
      if (i < tokens.size() && tokens.get(i).is("{")) {
        brace = tokens.get(i).offset();
      } else if (i < tokens.size() && tokens.get(i).is("}") && brace >= 0) {
        folds.add(new Fold(brace, tokens.get(i).end()));
        brace = -1;
      }
    }
    return folds.stream()
        .filter(fold -> lines.lineOf(fold.offset) < lines.lineOf(fold.end))
        .sorted(Comparator.comparingInt(Fold::offset))
        .toList();
  }

  /** Comments out the lines that a selection touches, or brings them back if all are comments. */
  public static List<Edit> toggleComment(String text, int offset, int length) {
    Lines lines = new Lines(text);
    List<Integer> starts =
        IntStream.rangeClosed(lines.lineOf(offset), lines.lineOf(offset + Math.max(0, length - 1)))
            .map(lines::start)
            .map(
                start -> {
                  int first = start;
                  while (text.startsWith(" ", first) || text.startsWith("\t", first)) {
                    first++;
                  }
                  return first;
                })
            .filter(first -> first < text.length() && !Character.isWhitespace(text.charAt(first)))
            .boxed()
            .toList();
    boolean commented = starts.stream().allMatch(start -> text.startsWith("//", start));
    return starts.stream()
        .map(
            start ->
                commented
                    ? new Edit(start, text.startsWith("// ", start) ? 3 : 2, "")
                    : new Edit(start, 0, "// "))
        .toList();
  }
}
