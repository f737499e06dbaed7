package org.telaio.dsl.load;

import org.eclipse.emf.ecore.EObject;
import org.telaio.dsl.syntax.FeatureRanges;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Lines;
import org.telaio.dsl.syntax.Token;
import org.telaio.mechanics.frame.Source;
import org.telaio.model.Placed;

/** Where the objects of a model, and their features, stand in its text. */
final class TextPlaces implements Places {
  private final String text;
  private final Lines lines;
  private final FeatureRanges ranges;

  TextPlaces(String text, FeatureRanges ranges) {
    this.text = text;
    this.lines = new Lines(text);
    this.ranges = ranges;
  }

  /** Takes an expression that was read from another text, so that it counts as its owner. */
  static void forget(Placed object) {
    object.setEndOffset(0);
    object.eAllContents().forEachRemaining(part -> ((Placed) part).setEndOffset(0));
  }

  @Override
  public Source of(EObject object) {
    if (object instanceof Placed placed && placed.getEndOffset() > 0) {
      return lines.source(placed.getOffset(), placed.getEndOffset());
    }
    return object.eContainer() == null ? Source.NONE : of(object.eContainer());
  }

  @Override
  public Source of(EObject object, String feature) {
    return object instanceof Placed placed && placed.getEndOffset() > 0
        ? ranges
            .of(placed, feature)
            .map(range -> lines.source(range.offset(), range.end()))
            .orElseGet(() -> of(object))
        : of(object);
  }

  /** With one space for each run of spaces and comments. */
  @Override
  public String written(EObject object) {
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

  /** The first token at a place, as the lexer spells it. */
  String wordAt(Source place) {
    return new Lexer(text, place.offset()).next().text();
  }
}
