package org.telaio.ui.text;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Token;
import org.telaio.ui.app.Controls;

/** Colours the text by the language's own tokens. */
final class Colouring implements IPresentationDamager, IPresentationRepairer {
  /** Beyond this many characters, only the changed lines are coloured again. */
  private static final int LONGEST_RECOLOURED = 50_000;

  private static final Map<Token.Kind, Integer> COLOURS =
      Map.of(
          Token.Kind.KEYWORD,
          0x1c4f9c,
          Token.Kind.NUMBER,
          0x0b7a68,
          Token.Kind.STRING,
          0xa3480a,
          Token.Kind.COMMENT,
          0x7a808c);

  private IDocument document;

  @Override
  public void setDocument(IDocument current) {
    document = current;
  }

  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
    if (document.getLength() <= LONGEST_RECOLOURED) {
      return partition;
    }
    try {
      IRegion first = document.getLineInformationOfOffset(event.getOffset());
      IRegion last =
          document.getLineInformationOfOffset(
              event.getOffset() + Objects.toString(event.getText(), "").length());
      return new org.eclipse.jface.text.Region(
          first.getOffset(), last.getOffset() + last.getLength() - first.getOffset());
    } catch (BadLocationException e) {
      return partition;
    }
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    int start = damage.getOffset();
    for (Token token : Lexer.tokens(document.get().substring(start, start + damage.getLength()))) {
      Color colour =
          Optional.ofNullable(COLOURS.get(token.kind())).map(Controls::color).orElse(null);
      presentation.addStyleRange(
          new StyleRange(
              start + token.offset(),
              token.end() - token.offset(),
              colour,
              null,
              token.beginsStatement() ? SWT.BOLD : SWT.NORMAL));
    }
  }
}
