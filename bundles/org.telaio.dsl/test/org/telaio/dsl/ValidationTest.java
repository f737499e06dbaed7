package org.telaio.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telaio.algebra.Field;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.assist.Completion;
import org.telaio.dsl.load.Loader;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.frame.Support;

/** Each problem has its code, underlines its exact token, and says the cure. */
class ValidationTest {
  private static final Catalogue NO_PLUGINS = Catalogue.fromManifests(List.of());
  private static final String BEAM =
      "param L = 4 section S EI = 10\nnode A (0, 0) node B (L, 0) beam AB from A to B with S support A fixed\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      support Bb pin | unknown-name | Bb | Did you mean B?
      force at B fy = -LL | unknown-name | LL | Did you mean L?
      check M(BA, 0) = 1 | unknown-name | BA | Did you mean AB?
      check Mx(AB, 0) = 1 | unknown-name | Mx | no function or quantity
      force at B Fy = 1 | unknown-key | Fy | Did you mean fy?
      node B (1, 1) | duplicate-name | B | on line 2
      param pi = 3 | reserved-name | pi | reserved
      node load (1, 1) | reserved-name | load | reserved
      let x = y + 1, y = 2*x | cyclic-value | x | x → y → x
      node C (length(BC), 1) beam BC from B to C | cyclic-value | length(BC) | itself
      combination c = 2*c | cyclic-value | c | itself
      node C (L, 0) beam BC from B to C | zero-length | BC | Move one
      section T EI = 0 beam X from A to B with T | zero-stiffness | 0 | leave it out
      section T EI = 1 - s beam X from A to B with T | negative-stiffness | 1 - s | somewhere along X
      spring at B ky = -2 | negative-stiffness | -2 | positive
      section T EI = -5 | negative-stiffness | -5 | positive
      force on AB at 2*L fy = 1 | position-off-member | 2*L | length is 4
      load on AB from 3 to 1 qy = 1 | empty-range | 1 | smaller
      hinge at B couple at B m = 1 | couple-on-hinge | B | couple on AB at length(AB)
      temperature on AB uniform = 1 | missing-alpha | AB | alpha
      units kN, m force at B fy = 2 [kN/m] | wrong-dimension | 2 [kN/m] | must be a force,
      units kN, m let x = 1 [m] + 1 [kN] | wrong-dimension | 1 [kN] | a length
      force at B fy = 2 [kN] | no-units-line | kN | units kN, m
      units kN, m let x = 2 [KN] | unknown-unit | KN | Did you mean kN?
      units kN, m let x = 1/2 [m] | unit-needs-parentheses | 1/2 [m] | (1/2) [m]
      units kN, m let x = 10^3 [kN] | unit-needs-parentheses | 10^3 [kN] | parentheses
      let x = 1/(L - 4) | division-by-zero | L - 4 | divisor is 0
      let x = 1/(sqrt(2)*sqrt(8) - L) | division-by-zero | sqrt(2)*sqrt(8) - L | divisor is 0
      let x = sqrt(1 - L) | undefined | sqrt(1 - L) | negative
      let x = 9^9^9^9 | undefined | 9^9^9 | too large
      load on AB qy = 1/s | undefined | 1/s | without bound
      force at B fy = s | misplaced-s | s | no value here
      force at B fy = Ry(A) | misplaced-quantity | Ry(A) | check
      support B roller angle -30 | bare-angle | -30 | -30 [deg]
      force at B fy = -1 through (0, 1) | off-the-line | (0, 1) | line of the force
      beam X from A to B arc through (1, 0) | bad-curve | (1, 0) | in line
      section T I = 3 | missing-modulus | T | material with E
      settlement at B uy = 1 | nothing-to-settle | B | no support
      hinge at B stiffness 5 | elastic-hinge | B | exactly two
      node C (9, 9) | unused-node | C | No member
      node C (L, 0) node D (L, 1) beam CD from C to D | coincident-nodes | C | same place as B
      node C (1, 0) node D (1, 1) beam CD from C to D | node-on-member | C | split AB
      param t = 30 support B roller angle t | large-angle | support B roller angle t | radians
      param H = 4 m | unit-without-brackets | m | 4 [m]
      load on AB qy = -2 kN/m | unit-without-brackets | kN/m | 2 [kN/m]
      param H = 2,5 | decimal-comma | 2,5 | 2.5
      node C (1, 2,5) | decimal-comma | 2,5 | 2.5
      force at B fx = 1,5, fy = 2 | decimal-comma | 1,5 | 1.5
      force at B fx = 1 fy = 2 | missing-comma | fy | comma before fy
      let H = 2L | missing-operator | 2L | 2*L
      nod C (1, 1) | unknown-statement | nod | Did you mean node?
      support B pinned | syntax | pinned | Did you mean pin?
      let H = (L + 1 | syntax | ( | not closed
      beam X from A to | syntax | to | stops short
      case c { force at B fy = 1 node C (1, 1) | syntax | { | not closed
      title 'x' | syntax | ' | double quotes
      """)
  void reports(String statements, String code, String token, String words) {
    String text = BEAM + statements;
    List<Diagnostic> found = Loader.load(text, NO_PLUGINS).diagnostics();
    assertEquals(
        List.of(code), found.stream().map(Diagnostic::code).distinct().toList(), found.toString());
    Source place = found.get(0).source();
    assertEquals(token, text.substring(place.offset(), place.offset() + place.length()));
    assertEquals(3, place.line());
    assertTrue(found.get(0).message().contains(words), found.get(0).message());
  }

  @Test
  void findsOneSyntaxErrorInEachBrokenStatement() {
    List<Diagnostic> found =
        Loader.load(
                "node A (0 0)\nnode B (1, 0)\ncase c {\n force at B fy =\n}\nbeam AB A B",
                NO_PLUGINS)
            .diagnostics();
    assertEquals(
        List.of(1, 5, 6), found.stream().map(diagnostic -> diagnostic.source().line()).toList());
  }

  @Test
  void readsKeywordsInAnyCaseAndLeavesOtherWordsFreeAsNames() {
    Loader.Loaded loaded =
        Loader.load(
            """
        TITLE "a \\"b\\" \\c" # comment
        Param angle = 2, α = 3, ΔT, S, pin = .5e1 /* block */
        section Beam EI = angle material E E = 1
        NODE AT (0, 0) Node B' (α, pin) BEAM ON FROM AT TO B' WITH Beam
        Support AT Pin support B' Roller Angle angle Force AT B' fy = −2×S
        analysis Case: any { case = x, from = 1, list = [(1, 2)] }
        check Case.force(ON).at = 1
        """,
            NO_PLUGINS);
    Frame frame =
        loaded.study().orElseThrow(() -> new AssertionError(loaded.diagnostics())).frame();
    assertEquals("a \"b\" \\c", frame.title());
    assertEquals("Beam", frame.member("ON").orElseThrow().section().name());
    assertEquals(
        Support.Kind.ROLLER, frame.supportAt(frame.node("B'").orElseThrow()).orElseThrow().kind());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      -L^2 | -16
      2^3^2 | 512
      L^-1 | 0.25
      0.1 + 0.2 - 0.3 | 0
      210 [GPa] | 210e6
      8356 [cm^4] | 8356e-8
      1.5 [kip/ft] | 21.890854405809544
      (1/2) [mm] | 0.0005
      10 [kN]/2 [m] | 5
      1.2e-5 [1/°C] | 1.2e-5
      sin(30°) + cos(60 [deg]) | 1
      if(L >= 4, 1, 2) | 1
      at_x(AB, 1) + length(AB) | 5
      """)
  void evaluates(String expression, double expected) {
    Loader.Loaded loaded = Loader.load(BEAM + "units kN, m", NO_PLUGINS);
    assertEquals(
        expected,
        new Evaluator(loaded.study().orElseThrow().frame(), Field.doubles())
            .scalar(loaded.query(expression))
            .doubleValue(),
        1e-15 * Math.abs(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      sup | support support A pin
      support | A B
      support B | fixed pin roller slider rotation_lock
      beam X from A to B with | S
      load on | AB
      force at B fx = 1, | fy = f = angle = ft = fn =
      force at B fy = -l | L length( ln(
      check Ry( | A B
      """)
  void proposesWhatCanComeNext(String typed, String expected) {
    String text = BEAM + typed + (typed.matches(".*(sup|-l|\\()") ? "" : " ");
    assertEquals(
        expected,
        Completion.at(text, text.length(), NO_PLUGINS).stream()
            .map(proposal -> proposal.text().strip())
            .collect(Collectors.joining(" ")));
  }
}
