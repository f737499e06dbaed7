package org.telaio.report.compose;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.analysis.engine.Study;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Source;
import org.telaio.report.type.Characters;
import org.telaio.report.type.Typeface;

/** Finds what a file says in letters that Telaio's own fonts cannot set. */
final class UnprintableLetters {
  private static final int MOST_WARNINGS = 5;
  private static final int LONGEST_QUOTE = 30;

  private record Words(String text, Source source) {}

  private UnprintableLetters() {}

  /** One warning for each title, text or name that has such a letter. */
  static List<Diagnostic> in(Study study) {
    Frame frame = study.frame();
    return Stream.of(
            Stream.concat(Stream.of(frame.title()), study.prose().paragraphs().stream())
                .map(text -> new Words(text, Source.NONE)),
            frame.values().stream().map(value -> new Words(value.name(), value.source())),
            frame.nodes().stream().map(node -> new Words(node.name(), node.source())),
            frame.members().stream()
                .flatMap(
                    member ->
                        Stream.of(member.name(), member.section().name())
                            .map(name -> new Words(name, member.source()))),
            Stream.concat(frame.cases().stream(), frame.combinations().stream())
                .map(loading -> new Words(loading.name(), Source.NONE)),
            study.tasks().stream().map(task -> new Words(task.name(), task.source())))
        .flatMap(words -> words)
        .flatMap(words -> warning(words).stream())
        .distinct()
        .limit(MOST_WARNINGS)
        .toList();
  }

  private static Optional<Diagnostic> warning(Words words) {
    String text = Characters.printable(words.text);
    String quoted =
        text.codePointCount(0, text.length()) > LONGEST_QUOTE
            ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…"
            : text;
    return text.codePoints()
        .filter(
            letter ->
                runsLeftwards(letter) || !Typeface.SANS.has(letter) && !Typeface.SERIF.has(letter))
        .mapToObj(
            letter ->
                Diagnostic.warning(
                    "unprintable-letter",
                    "In \""
                        + quoted
                        + "\", the letter "
                        + Character.toString(letter)
                        + (runsLeftwards(letter)
                            ? " belongs to a script that this format sets in the wrong direction."
                            : " is not in this format's fonts, and prints as "
                                + Characters.code(letter)
                                + ".")
                        + " Use Latin, Greek or Cyrillic letters, or write .html or .svg.",
                    words.source))
        .findFirst();
  }

  private static boolean runsLeftwards(int letter) {
    byte direction = Character.getDirectionality(letter);
    return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  }
}
