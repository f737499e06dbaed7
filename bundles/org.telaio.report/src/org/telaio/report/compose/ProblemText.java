package org.telaio.report.compose;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.telaio.analysis.engine.Session;

/** The paragraphs of a file's {@code text} statements, with the values put in. */
public final class ProblemText {
  private static final Pattern NAME_IN_BRACES = Pattern.compile("\\{([^{}\\s]+)}");

  private ProblemText() {}

  /** Braces that hold no name of a value stay as they are. */
  public static List<String> of(Session numbers) {
    Givens data = new Givens(numbers);
    return numbers.study().prose().paragraphs().stream()
        .map(
            paragraph ->
                NAME_IN_BRACES
                    .matcher(paragraph)
                    .replaceAll(
                        found ->
                            Matcher.quoteReplacement(
                                numbers
                                    .study()
                                    .frame()
                                    .value(found.group(1))
                                    .flatMap(data::inWords)
                                    .orElse(found.group()))))
        .filter(paragraph -> !paragraph.isBlank())
        .toList();
  }
}
