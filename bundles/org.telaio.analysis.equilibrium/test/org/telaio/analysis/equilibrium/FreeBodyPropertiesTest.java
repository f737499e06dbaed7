package org.telaio.analysis.equilibrium;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.Analysis;
import org.telaio.analysis.Detail;
import org.telaio.analysis.Request;
import org.telaio.analysis.Result;
import org.telaio.analysis.Worksheet;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.worksheet.Legibility;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.system.Statics;
import org.telaio.report.PlainText;

/** On random determinate structures, the forces are those of statics and every line is true. */
class FreeBodyPropertiesTest {
  private static final int FRAMES = Integer.getInteger("telaio.frames", 24);
  private static final int FIRST_SEED = Integer.getInteger("telaio.seed", 0);
  private static final Pattern RAW =
      Pattern.compile(
          "−\\(−|\\+ −|− −|(?<![\\d.,/\\w])1·|·1(?![\\d./\\w])|[+−] 0(?![.\\d])|NaN|\\{\\d}");

  private static IntStream seeds(int count) {
    return IntStream.range(FIRST_SEED, FIRST_SEED + count);
  }

  private static Result run(Analysis analysis, Evaluator evaluator, String method) {
    return analysis.run(
        Request.of(
            evaluator,
            Map.of("method", Expr.name(method)),
            (loading, ignored) -> shapeOnly(new Statics(evaluator, ignored).solve(loading))));
  }

  /** The page may ask linear statics for the deformed shape, and for no force. */
  private static Response shapeOnly(Response statics) {
    return (Response)
        Proxy.newProxyInstance(
            Response.class.getClassLoader(),
            new Class<?>[] {Response.class},
            (proxy, method, arguments) -> {
              assertTrue(
                  arguments == null
                      || Stream.of(arguments)
                          .noneMatch(
                              each -> each instanceof Quantity asked && !asked.isDisplacement()),
                  "it asked linear statics for a force");
              return method.invoke(statics, arguments);
            });
  }

  /** Empty if statics refuses the loads too. */
  private static Optional<PageReader> read(
      String text, Analysis analysis, String method, boolean exact) {
    Solved solved = Solved.of(text);
    Frame frame = solved.numbers().study().frame();
    if (Double.isNaN(solved.numberOrNaN("st.Ry(n0)"))) {
      assertThrows(Refusal.class, () -> run(analysis, solved.numbers().evaluator(), method), text);
      return Optional.empty();
    }
    Function<Evaluator, Worksheet> solve =
        evaluator -> {
          Result result = run(analysis, evaluator, method);
          requireAgreement(
              solved.numbers().statics(frame.allLoads()),
              result.quantities().orElseThrow(),
              evaluator,
              text);
          return result.worksheet();
        };
    Worksheet sheet;
    if (exact) {
      try (ClosedForms closedForms = solved.closedForms()) {
        ClosedForms.Outcome<Worksheet> outcome =
            closedForms.attempt(session -> solve.apply(session.evaluator()));
        sheet = outcome.value().orElseThrow(() -> new AssertionError(outcome.note() + "\n" + text));
      }
    } else {
      sheet = assertDoesNotThrow(() -> solve.apply(solved.numbers().evaluator()), text);
    }
    String page = PlainText.of(Legibility.of(sheet.at(Detail.FULL), frame).steps());
    assertEquals(List.of(), page.lines().filter(line -> RAW.matcher(line).find()).toList(), text);
    PageReader reader = new PageReader(solved, sheet, text);
    assertTrue(reader.requireTrue() > 0, text);
    assertTrue(reader.mostNewUnknowns() <= 1 || reader.says("solved together"), text);
    return Optional.of(reader);
  }

  private static void requireAgreement(
      Response statics, Response own, Evaluator evaluator, String text) {
    Frame frame = evaluator.frame();
    BiConsumer<Scalar, Scalar> same =
        (one, other) -> assertEquals(one.doubleValue(), other.doubleValue(), 1e-8, text);
    for (Node node : frame.groundedNodes()) {
      Stream.of(Quantity.RX, Quantity.RY, Quantity.RM)
          .forEach(each -> same.accept(statics.at(node, each), own.at(node, each)));
    }
    for (Member member : frame.members()) {
      for (int fifths : List.of(0, 2, 5)) {
        Scalar s = evaluator.axis(member).length().times(fifths).over(5);
        Scalar rounded = Field.doubles().approximately(s.doubleValue());
        Stream.of(Quantity.N, Quantity.V, Quantity.M)
            .forEach(
                each -> same.accept(statics.at(member, each, rounded), own.at(member, each, s)));
      }
    }
  }

  @Test
  void framesInNumbers() {
    long read =
        seeds(3 * FRAMES)
            .mapToObj(
                seed ->
                    read(
                        RandomDeterminate.frame(seed, seed % 2 == 0),
                        new EquilibriumAnalysis(),
                        "",
                        false))
            .filter(Optional::isPresent)
            .count();
    assertTrue(read > 2 * FRAMES, "too few: " + read);
  }

  @Test
  void framesInClosedForm() {
    long read =
        seeds(FRAMES / 2)
            .mapToObj(
                seed ->
                    read(
                        RandomDeterminate.frame(seed, seed % 5 == 0),
                        new EquilibriumAnalysis(),
                        "",
                        true))
            .filter(Optional::isPresent)
            .count();
    assertTrue(read > FRAMES / 3, "too few: " + read);
  }

  @ParameterizedTest
  @ValueSource(strings = {"joints", "sections"})
  void aSimpleTrussNeedsOneUnknownAtATime(String method) {
    seeds(FRAMES)
        .forEach(
            seed -> {
              String text = RandomDeterminate.truss(seed, true);
              PageReader page =
                  read(text, new TrussAnalysis(), method, seed % 8 == 0).orElseThrow();
              assertEquals(1, page.mostNewUnknowns(), text);
              assertFalse(page.says("section is cut instead"), text);
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"joints", "sections"})
  void compoundAndComplexTrussesFallBackAndSaySo(String method) {
    List<PageReader> pages =
        seeds(FRAMES)
            .mapToObj(
                seed ->
                    read(
                            RandomDeterminate.truss(seed, false),
                            new TrussAnalysis(),
                            method,
                            seed % 12 == 0)
                        .orElseThrow())
            .toList();
    assertTrue(pages.stream().anyMatch(page -> page.says("joint equations are solved together")));
    assertTrue(
        pages.stream()
            .anyMatch(
                page ->
                    page.says(
                        method.equals("joints") ? "section is cut instead" : "A section parts")));
  }
}
