package org.telaio.analysis.buckling.lesson;

import java.util.List;
import java.util.stream.Stream;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Text;
import org.telaio.analysis.buckling.wording.StabilityWords;

/** The wording of these pages. A double among the arguments is written as a number. */
final class LessonWords {
  private static final Messages MESSAGES =
      Messages.beside(LessonWords.class)
          .showing(part -> part instanceof Double value ? StabilityWords.number(value) : part);

  private LessonWords() {}

  static Text text(String key, Object... arguments) {
    return MESSAGES.text(key, arguments);
  }

  static Text all(List<Text> items) {
    return MESSAGES.joined(items, "and");
  }

  static Text separated(String separator, Stream<Text> items) {
    return Text.of(items.flatMap(item -> Stream.of(separator, item)).skip(1).toArray());
  }
}
