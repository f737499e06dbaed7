package org.telaio.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A worksheet's wording, kept in a {@code messages.properties}. Its Italian goes into a {@code
 * messages_it.properties} in UTF-8, where {@code title.ID} is the title of the analysis with that
 * id. A message that is not translated keeps its own words.
 */
public final class Messages {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d+)}");

  private final Class<?> owner;

  private final String folder;

  Messages(Class<?> owner, String folder) {
    this.owner = owner;
    this.folder = folder;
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
      parts.add(arguments[Integer.parseInt(placeholder.group(1))]);
      done = placeholder.end();
    }
    parts.add(pattern.substring(done));
    return Text.of(parts.toArray());
  }
}
