package org.telaio.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.assist.Blocks;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.assist.Formatter;
import org.telaio.dsl.assist.Navigation;
import org.telaio.dsl.assist.Param;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Lines;
import org.telaio.dsl.syntax.Token;
import org.telaio.mechanics.Refusal;

/** Formatting, renaming, hovers, quick fixes, folds, comments and params. */
class AssistTest {
  private static final Catalogue NO_PLUGINS = Catalogue.fromManifests(List.of());
  private static final String TEXT =
      """
      param A = 2, L = 4 [m] // A is also a node
      units kN, m
      material Steel E = 10
      section S material = Steel, A = A, I = A^2
      node A (0, 0) node B (L, 0)
      beam AB from A to B with S
      support A fixed
      case tip { force at B fy = -A }
      combination twice = A*tip
      check tip.Ry(A) = A
      """;

  private static Navigation navigation(String text) {
    return new Navigation(text, Loader.load(text, NO_PLUGINS));
  }

  private static String formatted(String text) {
    return Edit.apply(text, Formatter.edits(text, AttachmentTest.PARTS));
  }

  private static String renamed(String before, String name) {
    return Edit.apply(TEXT, navigation(TEXT).rename(TEXT.indexOf(before) + before.length(), name));
  }

  @Test
  void formattingKeepsCommentsAndLineEnds() {
    String messy =
        """


        PARAM L=4[ kN / m ],q= - 2 * ( L+1 )^-1   # why
        node  A(0,0) node B( L , -1 ) /* two */
        case c{force at B fy=-q  force at A fx=1}



        case d { couple at B m=sqrt ( L ) }
        section S EI=1,
        EA=2
        analysis a : x{ list=[ 1,2 ] }
        check c . M( AB,s )=if(s<1,30 °,0)""";
    String tidy =
        """
        param L = 4 [kN/m], q = -2*(L + 1)^-1   # why
        node A (0, 0)
        node B (L, -1) /* two */
        case c {
          force at B fy = -q
          force at A fx = 1
        }

        case d { couple at B m = sqrt(L) }
        section S EI = 1,
          EA = 2
        analysis a: x { list = [1, 2] }
        check c.M(AB, s) = if(s < 1, 30°, 0)
        """;
    assertEquals(tidy, formatted(messy));
    assertEquals(tidy.replace("\n", "\r\n"), formatted(messy.replace("\n", "\r\n")));
    assertEquals(List.of(), Formatter.edits(tidy, AttachmentTest.PARTS));
    assertThrows(Refusal.class, () -> Formatter.edits("node A (0", AttachmentTest.PARTS));
  }

  @Test
  void formattingChangesNoTokenOfAnyExample() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../../examples"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".telaio")).toList()) {
        String text = Files.readString(file);
        assertEquals(text, formatted(text), file.toString());
        assertEquals(
            Lexer.visibleTokens(text).stream().map(Token::text).toList(),
            Lexer.visibleTokens(formatted(text.replace(" ", "   "))).stream()
                .map(token -> token.text().replace("   ", " "))
                .toList());
      }
    }
  }

  @Test
  void renamingFollowsTheKindOfName() {
    assertEquals(
        TEXT.replace("node A", "node P")
            .replace("from A", "from P")
            .replace("support A", "support P")
            .replace("Ry(A)", "Ry(P)"),
        renamed("support ", "P"));
    assertEquals(
        TEXT.replace("param A", "param α").replace("= A", "= α").replace("-A", "-α"),
        renamed("param ", "α"));
    assertEquals(TEXT.replace("tip", "end"), renamed("check ", "end"));
    assertEquals(TEXT.replace("Steel", "Iron"), renamed("material = ", "Iron"));
  }

  @ParameterizedTest
  @CsvSource({
    "B, is taken",
    "load, reserved",
    "2x, begins with a letter",
    "a b, begins with a letter"
  })
  void aBadNameIsRefused(String name, String reason) {
    assertTrue(
        assertThrows(Refusal.class, () -> renamed("support ", name)).getMessage().contains(reason));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      L, 0 | param L = 4
      B fy | node B at (4, 0)
      AB from | beam AB from A to B, of length 4
      S material | section S: EA = 20, GAs = ∞, EI = 40
      """)
  void hoversGiveValues(String place, String expected) {
    assertEquals(Optional.of(expected), navigation(TEXT).hover(TEXT.indexOf(place)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      let x = 2,5 | let x = 2.5
      let x = 4m | let x = 4 [m]
      let x = 2 L | let x = 2*L
      let x = 1/2 [m] | let x = (1/2) [m]
      force at B fx = 1 fy = 2 | force at B fx = 1, fy = 2
      support B roller angle 30 | support B roller angle 30°
      load on BA qy = 1 | load on AB qy = 1
      suport B pin | support B pin
      """)
  void theFirstQuickFixMendsTheLine(String broken, String mended) {
    String text = TEXT + broken;
    assertEquals(
        TEXT + mended,
        Edit.apply(
            text, List.of(navigation(text).fixes(text.length(), text.length()).get(0).edit())));
  }

  @Test
  void anUnknownValueCanBeDeclared() {
    String text = "title \"t\"\nnode A (width, 0)";
    assertEquals(
        "title \"t\"\nparam width = 1\nnode A (width, 0)",
        Edit.apply(text, List.of(navigation(text).fixes(12, 12).get(0).edit())));
  }

  @Test
  void foldsAreBlocksCommentsAndRuns() {
    String text =
        "/* a\nb */\nnode A (0, 0)\nnode B (1, 0)\nnode C (2, 0)\nnode D (3, 0)\ncase c {\nselfweight\n}\ncase d { selfweight }";
    Lines lines = new Lines(text);
    assertEquals(
        List.of("1-2", "3-6", "7-9"),
        Blocks.folds(text).stream()
            .map(fold -> lines.lineOf(fold.offset()) + "-" + lines.lineOf(fold.end()))
            .toList());
  }

  @Test
  void commentsToggleBothWays() {
    String text = "a\n\n  b\nc";
    String commented = Edit.apply(text, Blocks.toggleComment(text, 0, 7));
    assertEquals("// a\n\n  // b\nc", commented);
    assertEquals(text, Edit.apply(commented, Blocks.toggleComment(commented, 0, 13)));
  }

  @Test
  void aParamKeepsItsUnitWhenItsNumberChanges() {
    String text = "param L = 6 [m], q, f = if(L < 2, 1, 3) // rise\nnode A (L, 0)";
    List<Param> params = Param.of(text);
    assertEquals(
        List.of("6 [m]", "", "if(L < 2, 1, 3)"), params.stream().map(Param::expression).toList());
    assertEquals(OptionalDouble.empty(), params.get(2).number());
    assertEquals(
        text.replace("6 [m], q", "7.5 [m], q = 2"),
        Edit.apply(text, List.of(params.get(0).set(7.5), params.get(1).set(2))));
  }
}
