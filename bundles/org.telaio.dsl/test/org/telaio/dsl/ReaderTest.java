package org.telaio.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.junit.jupiter.api.Test;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.ModelReader;
import org.telaio.dsl.syntax.Token;
import org.telaio.model.Placed;

/** The direct reader accepts what the grammar does, and builds the model that Xtext would. */
class ReaderTest {
  static final String EVERY_RULE =
      """
      title "All" units kN, m param a, b = 2 let c = -a^-2*(b + 1)/3 - +b, d = if(a <= 2, f(), [1, 2])
      material M E = 2 [kN/m^2] material Bare section S material = M, I = (2) [cm^4]
      node A (0, 0) node B (a, 30°) beam AB from A to B arc through (1, 1) with S
      bar T from A to B parabola through (1, 2) support A rotation_lock support B roller angle 1°
      text "Find {L}." units kN, m, stress = N/mm^2 check 1 < 2 check 2 >= 1 within 1e-3
      spring K from A to B k = 1, kr = 2 release AB at B slide angle 30° stiffness 2
      spring at A kx = 1, ky = 2 hinge at A stiffness 3 hinge at B release AB at A shear stiffness 2
      force at A fx = 1 through (0, 1) force on AB at 1 fn = 2 follower couple on T at a m = 1
      case w { load on AB from 0 to b qy = 1 to 2 projected load on T qn = 1 follower selfweight }
      temperature on AB uniform = 1 misfit on AB at 1 kink = 2 misfit on T length = 1
      mass at A m = 1, J = 2 pin on T k = 1 to 2 settlement at A uy = 1 combination U = 2*w analysis k: kinematics analysis e: static { }
      analysis z: ritz { members = [], terms = 2 } check k.mode(1).ux(A) > 0 = w.M(AB, s) within 1e-3
      """;

  private static final XtextResourceSet RESOURCES =
      TelaioStandaloneSetup.injector().getInstance(XtextResourceSet.class);

  @Test
  void agreesOnEveryExample() throws IOException {
    assertTrue(agree(EVERY_RULE));
    try (Stream<Path> files = Files.list(Path.of("../../examples"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".telaio")).toList()) {
        assertTrue(agree(Files.readString(file)), file.toString());
      }
    }
  }

  @Test
  void agreesOnMutants() {
    List<Token> tokens = Lexer.visibleTokens(EVERY_RULE);
    Random random = new Random(1);
    int accepted = 0;
    for (int i = 0; i < Integer.getInteger("telaio.mutants", 1500); i++) {
      Token victim = tokens.get(i % tokens.size());
      String stranger = " " + tokens.get(random.nextInt(tokens.size())).text() + " ";
      String put = List.of(" ", stranger, stranger + victim.text()).get(random.nextInt(3));
      accepted +=
          agree(EVERY_RULE.substring(0, victim.offset()) + put + EVERY_RULE.substring(victim.end()))
              ? 1
              : 0;
    }
    assertTrue(accepted > 50, "too few mutants were correct: " + accepted);
  }

  @Test
  void xtextLinksTheSameNames() throws IOException {
    Resource resource = RESOURCES.createResource(URI.createURI("memory:/all.telaio"));
    resource.load(
        new ByteArrayInputStream(EVERY_RULE.getBytes(StandardCharsets.UTF_8)),
        Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    ModelReader.Model model = ModelReader.read(EVERY_RULE).orElseThrow();
    for (ModelReader.Link link : model.links()) {
      EObject twin =
          EcoreUtil.getEObject(
              resource.getContents().get(0),
              EcoreUtil.getRelativeURIFragmentPath(model.structure(), link.holder()));
      assertEquals(link.name(), ((org.telaio.model.Named) twin.eGet(link.feature())).getName());
    }
    assertEquals(27, model.links().size());
  }

  /** Gives whether the text is correct. */
  private static boolean agree(String text) {
    IParseResult byXtext =
        TelaioStandaloneSetup.injector().getInstance(IParser.class).parse(new StringReader(text));
    Optional<ModelReader.Model> read = ModelReader.read(text);
    assertEquals(!byXtext.hasSyntaxErrors(), read.isPresent(), text);
    if (read.isPresent()) {
      byXtext.getRootASTElement().eAllContents().forEachRemaining(ReaderTest::place);
      assertTrue(EcoreUtil.equals(byXtext.getRootASTElement(), read.get().structure()), text);
    }
    return read.isPresent();
  }

  private static void place(EObject object) {
    INode node = NodeModelUtils.findActualNodeFor(object);
    ((Placed) object).setOffset(node.getOffset());
    ((Placed) object).setEndOffset(node.getEndOffset());
  }
}
