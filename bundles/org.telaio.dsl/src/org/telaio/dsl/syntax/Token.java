package org.telaio.dsl.syntax;

import org.telaio.analysis.registry.Catalogue;

/** A piece of the text. A keyword's text is in lower case, and a symbol's is its plain spelling. */
public record Token(Kind kind, String text, int offset, int end) {
  /** What lies past either end of a text. */
  public static final Token NONE = new Token(Kind.SPACE, "", 0, 0);

  /** The kinds. A word is a keyword only where no name can be meant. */
  public enum Kind {
    KEYWORD,
    /** The word that begins an attachment, as it is written. To the grammar it is a name. */
    ATTACHMENT,
    NAME,
    NUMBER,
    STRING,
    SYMBOL,
    COMMENT,
    SPACE,
    BAD
  }

  public boolean isHidden() {
    return kind == Kind.SPACE || kind == Kind.COMMENT;
  }

  /** Whether this is the given keyword or symbol. */
  public boolean is(String spelling) {
    return (kind == Kind.KEYWORD || kind == Kind.SYMBOL) && text.equals(spelling);
  }

  public boolean beginsStatement() {
    return kind == Kind.ATTACHMENT || kind == Kind.KEYWORD && StatementKind.named(text).isPresent();
  }

  /** The kind that it is coloured as: an attachment's word is a keyword if it is declared. */
  public Kind shownAs(Catalogue catalogue) {
    return kind != Kind.ATTACHMENT
        ? kind
        : catalogue.attachment(text).isPresent() ? Kind.KEYWORD : Kind.NAME;
  }

  /** Whether another statement may come next. */
  boolean mayEndStatement() {
    return kind == Kind.KEYWORD ? Vocabulary.LAST_WORDS.contains(text) : !awaitsName();
  }

  /** Whether a name or an expression must come next. */
  public boolean awaitsName() {
    return kind == Kind.SYMBOL
        ? !")]}{°".contains(text)
        : kind == Kind.KEYWORD && Vocabulary.BEFORE_NAMES.contains(text);
  }
}
