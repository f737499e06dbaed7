package org.telaio.dsl.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.telaio.analysis.registry.AttachmentKind;
import org.telaio.mechanics.checks.Wording;

/** How messages speak of the statements that plug-ins declare. */
public final class AttachmentWords {
  private AttachmentWords() {}

  public static String example(AttachmentKind kind) {
    return kind.word()
        + (kind.atNodes() ? " at B " : " on AB ")
        + kind.keys().get(0).name()
        + " = ...";
  }

  /** The message for a word that neither the language nor a plug-in knows. */
  public static String unknown(String word, boolean hasPlace, List<AttachmentKind> declared) {
    List<String> known =
        Stream.concat(
                StatementKind.keywords().stream(), declared.stream().map(AttachmentKind::word))
            .toList();
    return "No statement begins with "
        + word
        + "."
        + Wording.closest(word, known)
            .map(meant -> " Did you mean " + meant + "?")
            .orElse(
                " Statements begin with words such as node, beam, support and load."
                    + (hasPlace ? " If a plug-in declares " + word + ", install it." : ""));
  }
}
