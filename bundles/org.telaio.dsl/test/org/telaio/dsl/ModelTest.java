package org.telaio.dsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.antlr.runtime.ANTLRStringStream;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.algebra.Field;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.api.Structures;
import org.telaio.dsl.api.TelaioSetup;
import org.telaio.dsl.assist.Formatter;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.parser.antlr.internal.InternalTelaioLexer;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.model.AxisKind;
import org.telaio.model.Binary;
import org.telaio.model.Hinge;
import org.telaio.model.Member;
import org.telaio.model.Node;
import org.telaio.model.NumberLiteral;
import org.telaio.model.Structure;
import org.telaio.model.TelaioFactory;
import org.telaio.model.TelaioPackage;
import org.telaio.model.Title;
import org.telaio.model.ValueGroup;

/** The model as a user of EMF or Xtext meets it. */
class ModelTest {
  private static final Injector INJECTOR = new TelaioSetup().createInjectorAndDoEMFRegistration();
  private static final String BEAM =
      """
      // A cantilever
      title "A \\"short\\" one"
      param L = 1.5   # metres
      node A (0, 0)
      node B′ (L, 0)
      beam AB from A to B′
      support A fixed // the wall
      """;

  private static Resource load(String text) throws IOException {
    Resource resource = new ResourceSetImpl().createResource(URI.createURI("memory:/a.telaio"));
    resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Map.of());
    return resource;
  }

  private static String saved(Resource resource) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    resource.save(bytes, Map.of());
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private static <T> T first(EObject model, Class<T> type) {
    return model.eContents().stream()
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "support C pin",
        "node C (1, 2,5)",
        "forse at A fy = 1",
        "force at A Fy = 1",
        "node C (9, 9)",
        "node A (1, 1)",
        "let x = 1/(2*L - 3)",
        "beam X from A to"
      })
  void xtextReportsWhatTheCommandLineDoes(String fault) throws IOException {
    List<Diagnostic> expected = Loader.load(BEAM + fault, Catalogue.fromClassPath()).diagnostics();
    assertFalse(expected.isEmpty());
    Resource resource = load(BEAM + fault);
    assertEquals(
        expected.stream()
            .map(
                each ->
                    List.of(
                        each.code(), each.message(), each.source().line(), each.source().offset()))
            .toList(),
        INJECTOR
            .getInstance(IResourceValidator.class)
            .validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)
            .stream()
            .map(
                issue ->
                    List.of(
                        issue.getCode(),
                        issue.getMessage(),
                        issue.getLineNumber(),
                        issue.getOffset()))
            .toList());

    if (Set.of("unknown-name", "decimal-comma", "syntax").contains(expected.get(0).code())) {
      assertEquals(expected.get(0).message(), resource.getErrors().get(0).getMessage());
    }
  }

  @Test
  void aResourceKeepsItsCommentsWhenItIsChanged() throws IOException {
    Resource resource = load(BEAM);
    Structure model = (Structure) resource.getContents().get(0);
    assertEquals("B′", first(model, Member.class).getEnd().getName());
    assertEquals("A \"short\" one", first(model, Title.class).getText());
    assertEquals(BEAM, saved(resource));
    first(model, Node.class).setName("Wall");
    Hinge hinge = TelaioFactory.eINSTANCE.createHinge();
    hinge.setNode(first(model, Member.class).getEnd());
    model.getStatements().add(hinge);
    String text = saved(resource);
    for (String part :
        List.of(
            "// A cantilever\n",
            "# metres",
            "\nbeam AB from Wall to B",
            "support Wall fixed",
            "// the wall",
            "\nhinge at B′")) {
      assertTrue(text.contains(part), part + " in " + text);
    }
  }

  @Test
  void theGrammarsOwnLexerReadsDecimals() {
    for (String number : List.of("1.5", ".5", "2.", "1e-3", "2.5E+4")) {
      InternalTelaioLexer lexer = new InternalTelaioLexer(new ANTLRStringStream(number));
      org.antlr.runtime.Token token = lexer.nextToken();
      assertEquals(
          List.of(InternalTelaioLexer.RULE_NUMBER, number),
          List.of(token.getType(), token.getText()));
    }
  }

  @Test
  void everyRuleIsWrittenAsItWasRead() {
    Structure read = Structures.parse(ReaderTest.EVERY_RULE);
    assertEquals(
        Formatter.tidied(ReaderTest.EVERY_RULE).replaceAll("\\s|\\{ ?}", ""),
        Structures.text(EcoreUtil.copy(read)).replaceAll("\\s", ""));
  }

  @Test
  void diagnosticianNamesTheObjectAndFeatureAtFault() {
    Structure model = Structures.parse(BEAM);
    assertEquals(List.of(), Diagnostician.INSTANCE.validate(model).getChildren());
    Member member = first(model, Member.class);
    member.setEnd(member.getStart());
    List<?> data = Diagnostician.INSTANCE.validate(model).getChildren().get(0).getData();
    assertEquals(List.of(member, TelaioPackage.Literals.NAMED__NAME), data.subList(0, 2));
    assertEquals("zero-length", ((Diagnostic) data.get(2)).code());
  }

  @Test
  void whatNoTextCouldSayIsNeitherCompiledNorWritten() {
    List<Consumer<Structure>> damages =
        List.of(
            model -> first(model, Member.class).setStart(null),
            model -> first(model, Member.class).setAxis(AxisKind.ARC),
            model -> first(model, Member.class).setName("AB support A pin"),
            model -> first(model, Title.class).setText("two\nlines"),
            model -> ((NumberLiteral) first(model, Node.class).getPosition().getX()).setText("-1"),
            model -> model.getStatements().remove(first(model, Node.class)),
            model -> model.getStatements().add(TelaioFactory.eINSTANCE.createForce()));
    for (Consumer<Structure> damage : damages) {
      Structure model = Structures.parse(BEAM);
      damage.accept(model);
      assertTrue(Structures.validate(model).get(0).diagnostic().isError());
      assertThrows(Refusal.class, () -> Structures.compile(model));
      assertThrows(Refusal.class, () -> Structures.text(model));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1 + 2, *, 3, 9",
    "8, -, 2 - 1, 7",
    "8, /, 2*2, 2",
    "-2, ^, 2, 4",
    "2^3, ^, 2, 64",
    "2, *, -3, -6"
  })
  void aTreeWithoutGroupsKeepsItsValueInText(
      String left, String operator, String right, double value) {
    Binary tree = TelaioFactory.eINSTANCE.createBinary();
    tree.setLeft(Structures.expression(left));
    tree.setOperator(operator);
    tree.setRight(Structures.expression(right));
    Structure model = Structures.parse(BEAM);
    first(model, ValueGroup.class).getValues().get(0).setExpression(tree);
    for (Structure each : List.of(model, Structures.parse(Structures.text(model)))) {
      assertEquals(
          value,
          new Evaluator(Structures.compile(each), Field.doubles())
              .scalar(Expr.name("L"))
              .doubleValue());
    }
  }

  @Test
  void eachClassAndFeatureIsDocumented() throws IOException {
    Resource ecore =
        new ResourceSetImpl()
            .getResource(
                URI.createFileURI(
                    Path.of("../org.telaio.model/model/telaio.ecore").toRealPath().toString()),
                true);
    ecore
        .getAllContents()
        .forEachRemaining(
            part ->
                assertTrue(
                    !(part instanceof ENamedElement named)
                        || EcoreUtil.getDocumentation(named) != null,
                    part.toString()));
  }

  @Test
  void theLogOfTheProcessIsLeftAlone() throws IOException {
    load("node A (");
    assertNotEquals(org.apache.log4j.Level.OFF, org.apache.log4j.Logger.getRootLogger().getLevel());
  }
}
