package org.telaio.dsl.load;

import org.eclipse.emf.ecore.EObject;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Lines;
import org.telaio.dsl.syntax.Token;
import org.telaio.mechanics.frame.Source;
import org.telaio.model.Placed;
import org.telaio.model.Release;
import org.telaio.model.Statement;
import org.telaio.model.Support;

/** Where the objects of a model, and the single words in them, stand in its text. */
final class Places {
  private final String text;
  private final Lines lines;

  Places(String text) {
    this.text = text;
    this.lines = new Lines(text);
  }

  /** Takes an expression that was read from another text, so that it counts as its owner. */
  static void forget(Placed object) {
    object.setEndOffset(0);
    object.eAllContents().forEachRemaining(part -> ((Placed) part).setEndOffset(0));
  }

  Source of(EObject object) {
    if (object instanceof Placed placed && placed.getEndOffset() > 0) {
      return lines.source(placed.getOffset(), placed.getEndOffset());
    }
    return object.eContainer() == null ? Source.NONE : of(object.eContainer());
  }

  Source of(EObject object, String feature) {
    if (!(object instanceof Placed placed) || placed.getEndOffset() == 0) {
      return of(object);
    }
    Lexer lexer = new Lexer(text, placed.getOffset());
    Token token = lexer.next();
    for (int i = wordsBefore(object, feature); i > 0 && token.end() < placed.getEndOffset(); i--) {
      token = lexer.next();
    }
    return lines.source(token.offset(), token.end());
  }

  private static int wordsBefore(EObject object, String feature) {
    return switch (feature) {
      case "name", "key" -> object instanceof Statement ? 1 : 0;
      case "word" -> 0;
      case "force" -> 1;
      case "start", "length", "method" -> 3;
      case "end" -> 5;
      case "node" -> object instanceof Support ? 1 : object instanceof Release ? 3 : 2;
      case "member" -> object instanceof Release ? 1 : 2;
      case "kind" -> object instanceof Release ? 4 : 2;
      case "section" -> Integer.MAX_VALUE;
      default -> throw new IllegalArgumentException(feature + " is not one word");
    };
  }

  /** The first token at a place, as the lexer spells it. */
  String wordAt(Source place) {
    return new Lexer(text, place.offset()).next().text();
  }

  /** An object as it is written, with one space for each run of spaces and comments. */
  String written(EObject object) {
    Source place = of(object);
    String whole = text.substring(place.offset(), place.offset() + place.length());
    StringBuilder written = new StringBuilder();
    int done = 0;
    for (Token token : Lexer.visibleTokens(whole)) {
      written.append(token.offset() > done ? " " : "").append(whole, token.offset(), token.end());
      done = token.end();
    }
    return written.toString();
  }
}
