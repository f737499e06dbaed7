package org.telaio.dsl.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.telaio.analysis.registry.AttachmentKind;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Diagnostic;

/**
 * Says what a person most likely meant, given the token at which a statement stops making sense.
 */
final class Explanation {

  /** 1 000, 1'000, 1.000,5 and 1,000.5; but 1,000 alone may hold a decimal comma. */
  private static final Pattern GROUPED =
      Pattern.compile(
          "\\d{1,3}(?:(?:[\\h'’]\\d{3}){1,9}(?:[.,]\\d+)?|(?:[.,]\\d{3}){1,9}[.,]\\d+)(?!\\d)");

  private final String text;
  private final Lines lines;
  private final List<Token> tokens;
  private final int index;
  private final List<AttachmentKind> declared;

  /**
   * The index is that of the token at fault, or the count of tokens if the statement ends too soon.
   */
  Explanation(
      String text, Lines lines, List<Token> tokens, int index, List<AttachmentKind> declared) {
    this.declared = declared;
    this.text = text;
    this.lines = lines;
    this.tokens = tokens;
    this.index = index;
  }

  Diagnostic diagnostic() {
    return strangeAttachment()
        .or(this::groupedDigits)
        .or(this::foreignPower)
        .or(this::badCharacter)
        .or(this::decimalComma)
        .or(this::earlyEnd)
        .or(this::bareUnit)
        .or(this::strayWord)
        .or(this::missingOperator)
        .orElseGet(this::unexpected);
  }

  private Token at(int i) {
    return i >= 0 && i < tokens.size() ? tokens.get(i) : Token.NONE;
  }

  private String written(int from, int to) {
    String written = text.substring(at(from).offset(), at(to).end());
    return written.length() > 40 ? written.substring(0, 40) + "..." : written;
  }

  private Optional<Diagnostic> error(String code, int from, int to, String message) {
    return Optional.of(
        Diagnostic.error(code, message, lines.source(at(from).offset(), at(to).end())));
  }

  private boolean beginsLine(int i) {
    return i == 0 || lines.lineOf(at(i - 1).offset()) < lines.lineOf(at(i).offset());
  }

  private Optional<StatementKind> kind() {
    return at(0).kind() == Token.Kind.KEYWORD
        ? StatementKind.named(at(0).text())
        : Optional.empty();
  }

  private Optional<AttachmentKind> attachment(int i) {
    return declared.stream().filter(kind -> kind.word().equalsIgnoreCase(at(i).text())).findFirst();
  }

  private Optional<Diagnostic> strangeAttachment() {
    if (at(0).kind() != Token.Kind.ATTACHMENT) {
      return Optional.empty();
    } else if (attachment(0).isEmpty()) {
      return error(
          "unknown-statement", 0, 0, AttachmentWords.unknown(at(0).text(), true, declared));
    }
    return index == 0
        ? error(
            "syntax",
            0,
            0,
            "A case holds only loads, and "
                + at(0).text()
                + " is part of the structure. Move it out of the case.")
        : Optional.empty();
  }

  private String example() {
    return kind()
        .map(StatementKind::example)
        .or(() -> attachment(0).map(AttachmentWords::example))
        .map(example -> " Write it like this: " + example)
        .orElse(" A statement begins with a word such as node, beam, support or load.");
  }

  private Optional<Diagnostic> groupedDigits() {
    for (int first = Math.max(0, index - 2); first < index; first++) {
      Matcher grouped = GROUPED.matcher(text).region(at(first).offset(), text.length());
      if (at(first).kind() == Token.Kind.NUMBER
          && grouped.lookingAt()
          && grouped.end() > at(index).offset()) {
        return Optional.of(
            Diagnostic.error(
                "syntax",
                grouped.group()
                    + " seems to have a thousands separator. Write it without, and with a point for decimals, as in 1000.5.",
                lines.source(grouped.start(), grouped.end())));
      }
    }
    return Optional.empty();
  }

  private Optional<Diagnostic> foreignPower() {
    boolean twice =
        at(index).offset() == at(index - 1).end()
            && (at(index).is("*") && at(index - 1).is("*")
                || at(index).is("^") && at(index - 1).is("^"));
    return twice
        ? error(
            "syntax",
            index - 1,
            index,
            "A power takes one ^ or a raised exponent. Write L^2 or L².")
        : Optional.empty();
  }

  private Optional<Diagnostic> badCharacter() {
    Token token = at(index);
    if (token.kind() != Token.Kind.BAD) {
      return Optional.empty();
    }
    String cause =
        switch (token.text().charAt(0)) {
          case '"', '“', '”', '„', '«' ->
              "This text has no closing quote. Put \" at its end, on the same line.";
          case '/' -> "This comment is never closed. End it with */.";
          case '\'', '‘' -> "Text goes in double quotes: \"like this\".";
          case ';' -> "No semicolon is needed. Take it out; attributes are separated by commas.";
          case '^' ->
              "It is not clear which power comes first. Put parentheses around one, as in (L²)^3.";
          case '√' -> "Write a square root as sqrt(2).";
          case '½', '¼', '¾', '⅓', '⅔' -> "Write a fraction with a slash, as in 1/2.";
          case '%' -> "Write a percentage as a number: 0.05 for 5%.";
          case '—' -> "This is a dash. For a minus, write -.";
          case '\uFFFD' ->
              "A character was lost here when the file changed its encoding. Type it again, and save the file in UTF-8.";
          default ->
              Typography.isRaised(token.text().charAt(0))
                  ? "A raised exponent is one whole number. Write this power with ^, as in L^(n - 1)."
                  : String.format(
                      Locale.ROOT,
                      "The %s (U+%04X) has no meaning here. Take it out.",
                      Character.isISOControl(token.text().charAt(0))
                          ? "control character"
                          : "character " + token.text(),
                      token.text().codePointAt(0));
        };
    return error("syntax", index, index, cause);
  }

  private Optional<Diagnostic> decimalComma() {
    // The comma that breaks a pair of coordinates may come after the one at fault.
    for (int i = at(index).is(",") ? 1 : index - 1; i <= index; i++) {
      boolean betweenDigits =
          at(i).is(",")
              && at(i - 1).kind() == Token.Kind.NUMBER
              && at(i + 1).kind() == Token.Kind.NUMBER;
      boolean later =
          i + 2 == index
              && at(index + 1).kind() == Token.Kind.NUMBER
              && at(index + 1).offset() == at(index).end()
              && at(i - 2).is(",");
      if (betweenDigits
          && !later
          && at(i - 1).end() == at(i).offset()
          && at(i).end() == at(i + 1).offset()) {
        return error(
            "decimal-comma",
            i - 1,
            i + 1,
            written(i - 1, i + 1)
                + " looks like a decimal comma. Write "
                + at(i - 1).text()
                + "."
                + at(i + 1).text()
                + ", with a point.");
      }
    }
    return Optional.empty();
  }

  private Optional<Diagnostic> earlyEnd() {
    if (index < tokens.size()) {
      return Optional.empty();
    }
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (at(i).is("(") || at(i).is("[") || at(i).is("{") && !at(0).is("case")) {
        open.push(i);
      } else if (at(i).is(")") || at(i).is("]") || at(i).is("}")) {
        open.poll();
      }
    }
    if (!open.isEmpty() && !at(index - 1).awaitsName()) {
      String bracket = at(open.peek()).text();
      return error(
          "syntax",
          open.peek(),
          open.peek(),
          "This "
              + bracket
              + " is not closed. Add the "
              + ")]}".charAt("([{".indexOf(bracket))
              + ".");
    }
    return error(
        "syntax",
        index - 1,
        index - 1,
        "The statement stops short after \"" + written(index - 1, index - 1) + "\"." + example());
  }

  private boolean followsValue() {
    return !beginsLine(index)
        && (at(index - 1).kind() == Token.Kind.NUMBER
            || at(index - 1).is(")") && !at(0).is("node"));
  }

  private Optional<Diagnostic> bareUnit() {
    if (at(index).is("[") && at(index - 1).kind() == Token.Kind.NAME) {
      return error(
          "syntax",
          index - 1,
          index,
          "A unit follows a number or a parenthesis. Write ("
              + at(index - 1).text()
              + ") before it, or give the unit where the value is declared.");
    }
    if (!followsValue() || !isUnit(index) || at(index + 1).is("=")) {
      return Optional.empty();
    }
    int last = index;
    while ((at(last + 1).is("/") || at(last + 1).is("*")) && isUnit(last + 2)
        || at(last + 1).is("^") && at(last + 2).kind() == Token.Kind.NUMBER) {
      last += 2;
    }
    return error(
        "unit-without-brackets",
        index,
        last,
        "A unit goes in square brackets. Write "
            + (at(index - 1).is(")") ? "(...)" : at(index - 1).text())
            + " ["
            + written(index, last)
            + "].");
  }

  private boolean isUnit(int i) {
    // After a number, s and t are far more often a position and a thickness.
    boolean factor =
        i == index
            && (at(i).text().equals("s")
                || at(i).text().equals("t") && at(0).kind() != Token.Kind.ATTACHMENT);
    return at(i).kind() == Token.Kind.NAME && !factor && UnitTable.names().contains(at(i).text());
  }

  private Optional<Diagnostic> strayWord() {
    Token token = at(index);
    if (token.kind() == Token.Kind.KEYWORD
        && at(index - 1).awaitsName()
        && Vocabulary.RESERVED.contains(token.text())) {
      return error(
          "reserved-name",
          index,
          index,
          "A name or value is missing before "
              + token.text()
              + ", which is a reserved word and cannot be one."
              + example());
    }
    if (token.kind() != Token.Kind.NAME) {
      return Optional.empty();
    }
    boolean key = at(index + 1).is("=");
    boolean listed =
        kind()
                .filter(
                    kind ->
                        kind.keys().contains(token.text())
                            || kind == StatementKind.ANALYSIS
                            || !beginsLine(index)
                                && (kind == StatementKind.PARAM || kind == StatementKind.LET))
                .isPresent()
            || attachment(0).stream()
                .flatMap(kind -> kind.keys().stream())
                .anyMatch(own -> own.name().equals(token.text()));
    if (key && listed && tokens.subList(0, index).stream().anyMatch(before -> before.is("="))) {
      return error("missing-comma", index, index, "Put a comma before " + token.text() + ".");
    }
    if (beginsLine(index) && !key && attachment(index).isPresent()) {
      return error(
          "syntax",
          index,
          index,
          token.text()
              + " needs its place. Write it like this: "
              + AttachmentWords.example(attachment(index).orElseThrow()));
    }
    if (beginsLine(index)) {
      return error(
          "unknown-statement",
          index,
          index,
          key
              ? "No statement begins with "
                  + token.text()
                  + ". To name a value, write param "
                  + token.text()
                  + " = ..."
              : AttachmentWords.unknown(token.text(), false, declared));
    }
    return Optional.empty();
  }

  private Optional<Diagnostic> missingOperator() {
    boolean operand =
        at(index).is("(")
            || at(index).kind() == Token.Kind.NAME
                && !at(index + 1).is("=")
                && keywordMeant().isEmpty();
    if (followsValue() && operand) {
      return error(
          "missing-operator",
          index - 1,
          index,
          "Something is missing between "
              + at(index - 1).text()
              + " and "
              + at(index).text()
              + ". For a product, write "
              + at(index - 1).text()
              + "*"
              + at(index).text()
              + ".");
    }
    return Optional.empty();
  }

  private Optional<String> keywordMeant() {
    String word = at(index).text();
    List<String> keywords =
        Stream.concat(Vocabulary.CONTEXTUAL.stream(), Vocabulary.RESERVED.stream())
            .sorted()
            .toList();
    return at(index).kind() == Token.Kind.NAME && word.length() > 2
        ? Wording.closest(word, keywords)
            .or(
                () ->
                    keywords.stream()
                        .filter(keyword -> keyword.length() > 2 && word.startsWith(keyword))
                        .findFirst())
        : Optional.empty();
  }

  private Diagnostic unexpected() {
    String guess = keywordMeant().map(word -> " Did you mean " + word + "?").orElse("");
    return error(
            "syntax",
            index,
            index,
            "\"" + written(index, index) + "\" does not belong here." + guess + example())
        .orElseThrow();
  }
}
