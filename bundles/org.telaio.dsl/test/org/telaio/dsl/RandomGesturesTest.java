package org.telaio.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.edit.Gestures;
import org.telaio.dsl.edit.Slot;
import org.telaio.dsl.edit.Slots;
import org.telaio.dsl.edit.Spot;
import org.telaio.dsl.edit.Tool;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Statement;
import org.telaio.dsl.syntax.Token;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Frame;

/** Any gesture on any example gives a sound text with every comment kept, or a refusal. */
class RandomGesturesTest {
  private static final Catalogue MASSES =
      AttachmentTest.declaredIn("../org.telaio.analysis.modal/plugin.xml");
  private static final List<String> VALUES =
      List.of(
          "", "0", "-2", "1 to 2", "(1, 2)", "A", "pin", "2*", "s", "1e400", "30°", "[A]", "\"",
          "}", "Città");

  private final Random random = new Random(11);

  private <T> T any(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }

  private Spot spot(Frame frame, int kinds) {
    int kind = frame.members().isEmpty() ? 0 : random.nextInt(kinds);
    return kind == 0
        ? new Spot.Free(random.nextInt(9), random.nextInt(5))
        : kind == 1
            ? new Spot.AtNode(any(frame.nodes()).name())
            : new Spot.OnMember(any(frame.members()).name(), (1 + random.nextInt(19)) / 20.0);
  }

  private String gesture(String text) {
    Gestures gestures = new Gestures(text, MASSES);
    Frame frame = gestures.frame();
    List<Statement> all = Statement.allOf(text);
    Statement one = any(all);
    List<Integer> some =
        all.stream()
            .filter(each -> each == one || random.nextInt(4) == 0)
            .map(Statement::offset)
            .toList();
    List<Slot> slots = Slots.of(text, one, MASSES);
    Tool tool = any(List.of(Tool.values()));
    return switch (random.nextInt(9)) {
      case 0 -> gestures.checked(gestures.moved(some, random.nextInt(3) - 1, 0.5));
      case 1 -> gestures.delete(List.of(one.offset()));
      case 2 -> gestures.mirror(some, random.nextBoolean());
      case 3 ->
          gestures.paste(
              gestures.copy(some), Optional.of(spot(frame, 2)).filter(any -> random.nextBoolean()));
      case 4 ->
          slots.isEmpty()
              ? text
              : gestures.set(List.of(one.offset()), any(slots).key(), any(VALUES));
      case 5 ->
          one.isLoad()
              ? gestures.checked(gestures.scaled(one.offset(), -1.5))
              : one.isMember()
                  ? gestures.reconnect(one.name(), random.nextBoolean(), spot(frame, 3))
                  : text;
      default ->
          gestures
              .draw(tool, Stream.generate(() -> spot(frame, 3)).limit(tool.clicks()).toList(), "")
              .text();
    };
  }

  private static List<String> comments(String text) {
    return Lexer.tokens(text).stream()
        .filter(token -> token.kind() == Token.Kind.COMMENT)
        .map(token -> text.substring(token.offset(), token.end()))
        .toList();
  }

  @Test
  void noneCrashesOrBreaksTheText() throws IOException {
    int taken = 0;
    try (Stream<Path> files = Files.list(Path.of("../../examples"))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        // Without the other plug-ins, what asks them cannot be read.
        String original = Files.readString(file).replaceAll("(?ms)^(analysis|check) .*", "");
        String text = original;
        for (int step = 0; step < Integer.getInteger("telaio.gestures", 8); step++) {
          String before = step % 12 == 0 ? original : text;
          try {
            text = gesture(before);
            taken++;
          } catch (Refusal refusal) {
            assertFalse(refusal.diagnostic().message().startsWith("Mend line"), before);
            text = before;
          }
          assertEquals(comments(before), comments(text));
        }
      }
    }
    assertTrue(taken > 100, "too few gestures were taken: " + taken);
  }
}
