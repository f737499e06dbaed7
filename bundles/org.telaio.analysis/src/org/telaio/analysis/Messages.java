package org.telaio.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;

/**
 * A worksheet's wording, kept in a {@code messages.properties}. Its Italian goes into a {@code
 * messages_it.properties} in UTF-8, where {@code title.ID} is the title of the analysis with that
 * id. A message that is not translated keeps its own words.
 */
public final class Messages {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)}");

  private final Class<?> owner;

  private final String folder;
  private final UnaryOperator<Object> shown;

  Messages(Class<?> owner, String folder) {
    this(owner, folder, argument -> argument);
  }

  private Messages(Class<?> owner, String folder, UnaryOperator<Object> shown) {
    this.owner = owner;
    this.folder = folder;
    this.shown = shown;
  }

  /** The messages in the same package as a class. */
  public static Messages beside(Class<?> owner) {
    return new Messages(owner, owner.getPackageName());
  }

  /** The message, with each {@code {0}}, {@code {1}}... filled as by {@link Text#of}. */
  public Text text(String key, Object... arguments) {
    String pattern = Language.current().messagesIn(folder, owner).getString(key);
    List<Object> parts = new ArrayList<>();
    Matcher placeholder = PLACEHOLDER.matcher(pattern);
    int done = 0;
    while (placeholder.find()) {
      parts.add(pattern.substring(done, placeholder.start()));
      parts.add(shown.apply(arguments[Integer.parseInt(placeholder.group(1))]));
      done = placeholder.end();
    }
    parts.add(pattern.substring(done));
    return Text.of(parts.toArray());
  }

  /** The same messages, with each argument changed first: to round numbers, say. */
  public Messages showing(UnaryOperator<Object> change) {
    return new Messages(owner, folder, change);
  }

  /** The message on one line, in which an expression keeps the spelling that the user must type. */
  public String plain(String key, Object... arguments) {
    return text(
            key,
            Stream.of(arguments)
                .map(part -> part instanceof Expr query ? Printer.SYNTAX.print(query) : part)
                .toArray())
        .toString();
  }

  /** The message under {@code key.one} or {@code key.many}, whose first argument is the count. */
  public Text counted(String key, int count, Object... others) {
    return text(
        key + (count == 1 ? ".one" : ".many"),
        Stream.concat(Stream.of(count), Stream.of(others)).toArray());
  }

  /** "a, b and c", with the conjunction under a key. */
  public Text joined(List<Text> items, String conjunction) {
    List<Object> parts = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      parts.add(i == 0 ? "" : i < items.size() - 1 ? ", " : " " + text(conjunction) + " ");
      parts.add(items.get(i));
    }
    return Text.of(parts.toArray());
  }

  /** The key is the problem's code, with a dot and a variant if it has several wordings. */
  public Refusal unsolvable(String key, Source source, Object... arguments) {
    return Refusal.unsolvable(code(key), text(key, arguments).toString(), source);
  }

  /** The key is as for {@link #unsolvable}. The fault is shown at the analysis. */
  public Refusal badInput(String key, Object... arguments) {
    return Refusal.badInput(code(key), text(key, arguments).toString(), Source.NONE);
  }

  /** The key is as for {@link #unsolvable}. */
  public Diagnostic warning(String key, Source source, Object... arguments) {
    return Diagnostic.warning(code(key), text(key, arguments).toString(), source);
  }

  private static String code(String key) {
    return key.split("\\.")[0];
  }
}
