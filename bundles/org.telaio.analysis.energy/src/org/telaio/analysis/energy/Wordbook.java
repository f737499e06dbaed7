package org.telaio.analysis.energy;

import java.util.Arrays;
import org.telaio.algebra.Scalar;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;

/** The wording of one analysis: its worksheet, and its problems under their codes. */
public final class Wordbook {
  private final Messages messages;

  public Wordbook(Class<?> owner) {
    this.messages = Messages.beside(owner);
  }

  public Text text(String key, Object... arguments) {
    return messages.text(
        key,
        Arrays.stream(arguments)
            .map(a -> a instanceof Scalar value ? Formulas.of(value) : a)
            .toArray());
  }

  /** The key is the problem's code, with a dot and a variant if it has several wordings. */
  public Refusal unsolvable(String key, Source source, Object... arguments) {
    return Refusal.unsolvable(code(key), text(key, arguments).toString(), source);
  }

  public Refusal badInput(String key, Object... arguments) {
    return Refusal.badInput(code(key), text(key, arguments).toString(), Source.NONE);
  }

  public Diagnostic warning(String key, Source source, Object... arguments) {
    return Diagnostic.warning(code(key), text(key, arguments).toString(), source);
  }

  private static String code(String key) {
    return key.split("\\.")[0];
  }
}
