package org.telaio.ui.text;

import java.util.List;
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
import org.telaio.drawing.Ink;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Token;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.ui.look.Theme;

/** Colours the text by the language's own tokens. */
final class Colouring implements IPresentationDamager, IPresentationRepairer {

  private static final Map<Token.Kind, Ink> COLOURS =
      Map.of(
          Token.Kind.KEYWORD,
          Ink.N,
          Token.Kind.NUMBER,
          Ink.DEFORMED,
          Token.Kind.STRING,
          Ink.LOAD,
          Token.Kind.COMMENT,
          Ink.QUIET);

  /** Beyond this many characters, only the changed lines are read again. */
  private static final int LONGEST_READ_WHOLE = 100_000;

  private IDocument document;
  private String text = "";
  private List<Token> tokens = List.of();
  private DocumentEvent lastEdit;
  private IRegion lastDamage;

  @Override
  public void setDocument(IDocument current) {
    document = current;
  }

  private void read() {
    if (!text.equals(document.get())) {
      text = document.get();
      tokens = Lexer.tokens(text);
    }
  }

  /** For a deletion this is asked twice, by when the old tokens are gone. */
  @Override
  public IRegion getDamageRegion(
      ITypedRegion partition, DocumentEvent event, boolean repartitioned) {
    if (event != lastEdit) {
      lastEdit = event;
      lastDamage = damage(partition, event);
    }
    return lastDamage;
  }

  /** The change itself, and as far around it as tokens differ from what they were. */
  private IRegion damage(IRegion partition, DocumentEvent event) {
    if (document.getLength() > LONGEST_READ_WHOLE) {
      return changedLines(partition, event);
    }
    List<Token> old = tokens;
    int growth = document.getLength() - text.length();
    read();
    int from = Math.min(event.getOffset(), text.length());
    int to = Math.min(from + Objects.toString(event.getText(), "").length(), text.length());
    int shared = Math.min(old.size(), tokens.size());
    int head = 0;
    while (head < shared && tokens.get(head).equals(old.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < shared
        && isShifted(
            old.get(old.size() - 1 - tail), tokens.get(tokens.size() - 1 - tail), growth)) {
      tail++;
    }
    if (head + tail < tokens.size()) {
      from = Math.min(from, tokens.get(head).offset());
      to = Math.max(to, tokens.get(tokens.size() - 1 - tail).end());
    }
    return new org.eclipse.jface.text.Region(from, to - from);
  }

  private IRegion changedLines(IRegion whole, DocumentEvent event) {
    try {
      IRegion first = document.getLineInformationOfOffset(event.getOffset());
      IRegion last =
          document.getLineInformationOfOffset(
              event.getOffset() + Objects.toString(event.getText(), "").length());
      return new org.eclipse.jface.text.Region(
          first.getOffset(), last.getOffset() + last.getLength() - first.getOffset());
    } catch (BadLocationException e) {
      return whole;
    }
  }

  private static boolean isShifted(Token old, Token now, int by) {
    return old.kind() == now.kind()
        && old.offset() + by == now.offset()
        && old.text().equals(now.text());
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    boolean whole = document.getLength() <= LONGEST_READ_WHOLE;
    int origin = whole ? 0 : damage.getOffset();
    int limit = damage.getOffset() + damage.getLength();
    if (whole) {
      read();
    }
    for (Token token : whole ? tokens : Lexer.tokens(document.get().substring(origin, limit))) {
      int start = Math.max(origin + token.offset(), damage.getOffset());
      int end = Math.min(origin + token.end(), limit);
      if (start >= end) {
        continue;
      }
      Token.Kind kind = token.shownAs(LiveAnalysis.catalogue());
      boolean bold = kind == Token.Kind.KEYWORD && token.beginsStatement();
      Color colour = Optional.ofNullable(COLOURS.get(kind)).map(Theme::color).orElse(null);
      presentation.addStyleRange(
          new StyleRange(start, end - start, colour, null, bold ? SWT.BOLD : SWT.NORMAL));
    }
  }
}
