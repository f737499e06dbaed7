package org.telaio.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.MalformedURLException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.telaio.algebra.Field;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.assist.Completion;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.assist.Formatter;
import org.telaio.dsl.edit.AttachmentTool;
import org.telaio.dsl.edit.Gestures;
import org.telaio.dsl.edit.PaletteTool;
import org.telaio.dsl.edit.Spot;
import org.telaio.dsl.edit.Tool;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.syntax.Statement;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Attachment;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;

/** The statements that a plug-in declares, here the one in test/parts. */
class AttachmentTest {
  static final Catalogue PARTS = declaredIn("test/parts/plugin.xml");
  private static final String BEAM =
      "units kN, m section S EI = 10\nnode A (0, 0) node B (4, 0) beam AB from A to B with S support A fixed\n";

  static Catalogue declaredIn(String pluginFile) {
    try {
      return Catalogue.fromManifests(
          List.of(
              Path.of("../org.telaio.analysis/plugin.xml").toUri().toURL(),
              Path.of(pluginFile).toUri().toURL()));
    } catch (MalformedURLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Frame frame(String text) {
    Loader.Loaded loaded = Loader.load(text, PARTS);
    return loaded.study().orElseThrow(() -> new AssertionError(loaded.diagnostics())).frame();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          kN, m  | m = 2               | m | 2
          kN, m  | m = 500 [kg]        | m | 0.5
          N, m   | m = 1.5 [t]         | m | 1500
          N, mm  | m = 500 [kg]        | m | 0.5
          kN, cm | J = 300 [kg*m^2]    | J | 30
          kN, m  | m = 3 [kN*s^2/m]    | m | 3
          kN, m  | m = 7850 [kg/m^3]*2 [m^3] | m | 15.7
          kN, m  | m = 20 [kN]/10 [m/s^2]    | m | 2
          """)
  void convertsMasses(String units, String given, String key, double expected) {
    Frame frame = frame(BEAM.replace("kN, m", units) + "MASS AT B " + given);
    Attachment mass = frame.attachments("mass").get(0);
    assertEquals("B", mass.node().orElseThrow().name());
    assertEquals(
        expected,
        new Evaluator(frame, Field.doubles()).scalar(mass.value(key).orElseThrow()).doubleValue(),
        1e-14 * expected);
  }

  @Test
  void reservesNoWord() {
    Frame frame =
        frame(
            """
            param mass = 2 material mass section lining mass = mass, EI = mass
            node mass (0, 0) node lining (mass, 0) beam mass from mass to lining with lining
            mass at mass m = mass mass at lining J = mass lining on mass k = 1 to mass
            support mass fixed release mass at lining shear force on mass at mass fy = mass
            misfit on mass at mass/2 kink = mass material bare lining on mass offset = -s
            """);
    assertEquals(
        List.of("mass", "mass", "lining", "lining"),
        frame.attachments().stream().map(Attachment::word).toList());
    assertEquals(2, frame.allLoads().parts().get(0).loads().size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          forse at B fy = 1            | unknown-statement | forse | Did you mean force?
          forse on AB at 1 fy = 1      | unknown-statement | forse | Did you mean force?
          case c { forse at B fy = 1 } | unknown-statement | forse | Did you mean force?
          hing at B                    | unknown-statement | hing  | Did you mean hinge?
          mas at B m = 1               | unknown-statement | mas   | Did you mean mass?
          dashpot at B c = 1           | unknown-statement | dashpot | If a plug-in declares
          case c { mass at B m = 1 }   | syntax            | mass  | only loads
          mass at B                    | syntax            | B     | mass at B m =
          mass B m = 1                 | syntax            | mass  | mass at B m =
          spring K at B ky = 1         | syntax            | at    | spring at A
          mass at B m = 1 J = 2        | missing-comma     | J     | comma before J
          mass at B m = 2 t            | unit-without-brackets | t | 2 [t]
          let a = 2t                   | missing-operator  | 2t    | 2*t
          load on AB qy = 2 s          | missing-operator  | 2 s   | 2*s
          mass at C m = 1              | unknown-name      | C     | no node
          mass on AB m = 1             | wrong-place       | AB    | at a node
          mass at B M = 1              | unknown-key       | M     | It takes m, J.
          mass at B m = 1 to 2         | misplaced-range   | 2     | one value
          mass at B m = s              | misplaced-s       | s     | no value here
          lining at B offset = uy(B)   | misplaced-quantity | uy(B) | check
          mass at B m = -1             | not-positive      | -1    | negative
          lining on AB k = 1 - s       | not-positive      | 1 - s | somewhere along AB
          section T mass = -2          | not-positive      | -2    | negative
          section T mass = 1 - s beam X from A to B with T | not-positive | 1 - s | along X
          mass at B m = 2 [kNm]        | wrong-dimension   | 2 [kNm] | must be a mass,
          mass at B m = 2 [kN]         | wrong-dimension   | 2 [kN] | divide the weight
          mass at B J = 2 [cm^4]       | wrong-dimension   | 2 [cm^4] | a mass*length^2
          force at B fy = 2 [t]        | wrong-dimension   | 2 [t] | kgf or tf
          material M weight = 2 [t/m^3] | wrong-dimension  | 2 [t/m^3] | kgf or tf
          material M density = 2 [kg/m] | wrong-dimension  | 2 [kg/m] | a mass/length^3
          material M f = 2 [kN]        | wrong-dimension   | 2 [kN] | a force/length^2
          """)
  void reports(String statements, String code, String token, String words) {
    String text = BEAM + statements;
    List<Diagnostic> found = Loader.load(text, PARTS).diagnostics();
    assertEquals(List.of(code), found.stream().map(Diagnostic::code).toList(), found.toString());
    Source place = found.get(0).source();
    assertEquals(token, text.substring(place.offset(), place.offset() + place.length()));
    assertTrue(found.get(0).message().contains(words), found.get(0).message());
  }

  private static List<String> parts(String text) {
    return Statement.allOf(text).stream()
        .filter(Statement::isAttachment)
        .map(each -> text.substring(each.offset(), each.end()))
        .toList();
  }

  @Test
  void followsItsNodeAndMemberThroughGestures() {
    String text = BEAM + "\nmass at A m = 3\nmass at B m = 2\nlining on AB k = 2 to 6\n";
    Gestures gestures = new Gestures(text, PARTS);
    List<Integer> beam = List.of(text.indexOf("beam"));
    List<Integer> all =
        List.of(text.indexOf("node A"), text.indexOf("node B"), text.indexOf("beam"));
    assertEquals(List.of("mass at A m = 3", "mass at B m = 2"), parts(gestures.delete(beam)));
    assertEquals(parts(text), parts(gestures.copy(all)));
    assertEquals(
        "mass at Tip m = 2",
        parts(gestures.set(List.of(text.indexOf("node B")), "name", "Tip")).get(1));
    // The mass on the mirror is not doubled, and no m changes sign as a couple's would.
    assertEquals(
        List.of("mass at C m = 3", "lining on CB k = 2 to 6"),
        parts(gestures.mirror(all, true)).stream().skip(3).toList());
    assertEquals(
        6, parts(gestures.paste(gestures.copy(all), Optional.of(new Spot.Free(0, 5)))).size());
    PaletteTool mass = new AttachmentTool(PARTS.attachment("mass").orElseThrow());
    assertEquals(
        List.of("lining on AC k = 2 to 3", "lining on CB k = 3 to 6", "mass at C m = 1"),
        parts(gestures.draw(mass, List.of(new Spot.OnMember("AB", 0.25)), "").text()).stream()
            .skip(2)
            .toList());
  }

  @Test
  void doesNotMirrorAKeyThatMayChangeSign() {
    String text = BEAM + "\nlining on AB offset = 1";
    assertThrows(
        Refusal.class, () -> new Gestures(text, PARTS).mirror(List.of(text.indexOf("beam")), true));
  }

  @Test
  void splittingKeepsADeclaredPropertyWhereItWas() {
    String text = BEAM.replace("EI = 10", "EI = 10, mass = 1 + s");
    Frame frame =
        frame(
            new Gestures(text, PARTS)
                .draw(Tool.NODE, List.of(new Spot.OnMember("AB", 0.25)), "")
                .text());
    Member second = frame.member("CB").orElseThrow();
    assertEquals(
        2,
        new Evaluator(frame, Field.doubles())
            .function(second.section().property("mass").orElseThrow(), second)
            .min()
            .value()
            .doubleValue(),
        1e-12);
  }

  @Test
  void isFormatted() {
    String text = "node B(0,0) MASS AT B m=2[t],J=1";
    assertEquals(
        "node B (0, 0)\nmass at B m = 2 [t], J = 1\n",
        Edit.apply(text, Formatter.edits(text, PARTS)));
    assertThrows(Refusal.class, () -> Formatter.edits("forse at B fy = 1", PARTS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "mas | mass mass at B m = m",
        "lining _ | at on",
        "mass at _ | A B",
        "lining on _ | AB",
        "mass at B _ | m = J =",
        "mass at B m = 1, _ | J =",
        "mass at B m = 1 [kg | kgf kg"
      })
  void proposesWhatCanComeNext(String typed, String expected) {
    String text = BEAM + typed.replace("_", "");
    assertEquals(
        expected,
        Completion.at(text, text.length(), PARTS).stream()
            .map(proposal -> proposal.text().strip())
            .collect(Collectors.joining(" ")));
  }
}
