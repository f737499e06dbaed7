package org.telaio.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Member;

/**
 * Gives the remarks of mechanics and algebra in the worksheets' language. Those layers know no
 * language and word everything in English, so a remark is recognised by its English pattern. What
 * is not recognised stays as it is.
 */
public final class Phrasebook {
  private static final String FOLDER = "org.telaio.analysis.phrases";
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)}");

  /** The pattern's groups are the message's placeholders, which stand in order. */
  private record Phrase(String key, Pattern english, int fixedLength) {
    static Phrase of(String key, String message) {
      List<String> fixed = List.of(PLACEHOLDER.split(message, -1));
      return new Phrase(
          key,
          Pattern.compile(fixed.stream().map(Pattern::quote).collect(Collectors.joining("(.+?)"))),
          String.join("", fixed).length());
    }
  }

  /** The most specific first. */
  private static final List<Phrase> PHRASES = phrases();

  private Phrasebook() {}

  private static List<Phrase> phrases() {
    ResourceBundle english = Language.ENGLISH.messagesIn(FOLDER, Phrasebook.class);
    return english.keySet().stream()
        .map(key -> Phrase.of(key, english.getString(key)))
        .sorted(Comparator.comparingInt(Phrase::fixedLength).reversed().thenComparing(Phrase::key))
        .toList();
  }

  /** A whole message, or the reason for which there is no closed form. */
  public static String translate(String message) {
    return translate(message, false);
  }

  public static Diagnostic translate(Diagnostic remark) {
    return new Diagnostic(
        remark.severity(), remark.code(), translate(remark.message()), remark.source());
  }

  /** A remark as a worksheet's sentence. */
  public static Text sentence(Diagnostic remark) {
    return Text.of(translate(remark.message()));
  }

  /** "A, B and C", cut short when long. */
  public static String all(List<String> names) {
    return translate(Wording.list(names, "and"), true);
  }

  /** "A, B or C", cut short when long. */
  public static String any(List<String> names) {
    return translate(Wording.list(names, "or"), true);
  }

  /** "member AB" or "members AB and BC"; empty for none. */
  public static Optional<String> members(List<Member> members) {
    return Wording.some("member", members.stream().map(Member::name).toList())
        .map(names -> translate(names, true));
  }

  private static String translate(String words, boolean part) {
    if (Language.current() == Language.ENGLISH) {
      return words;
    }
    for (Phrase phrase : PHRASES) {
      Matcher found = phrase.english.matcher(words);
      if ((part || !phrase.key.startsWith("part.")) && found.matches()) {
        Object[] parts =
            IntStream.rangeClosed(1, found.groupCount())
                .mapToObj(group -> translate(found.group(group), true))
                .toArray();
        return new Messages(Phrasebook.class, FOLDER).text(phrase.key, parts).toString();
      }
    }
    return words;
  }
}
