package org.telaio.dsl.syntax;

import java.util.List;
import java.util.function.Predicate;

/** Walks over tokens that may be no whole statement, passing what stands in brackets. */
public final class Brackets {
  private Brackets() {}

  /** The index of the token that closes the bracket around one; else the count. */
  public static int closing(List<Token> tokens, int from) {
    return scan(tokens, from, any -> false);
  }

  /** The same, or that of a comma before it, outside further brackets. */
  public static int endOfItem(List<Token> tokens, int from) {
    return scan(tokens, from, token -> token.is(","));
  }

  private static int scan(List<Token> tokens, int from, Predicate<Token> stop) {
    int depth = 0;
    for (int i = from; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      depth += token.is("(") || token.is("[") ? 1 : token.is(")") || token.is("]") ? -1 : 0;
      if (depth < 0 || depth == 0 && stop.test(token)) {
        return i;
      }
    }
    return tokens.size();
  }
}
