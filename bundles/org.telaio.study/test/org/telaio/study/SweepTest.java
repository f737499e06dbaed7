package org.telaio.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.telaio.acceptance.Run;
import org.telaio.acceptance.Solved;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Step;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.load.Query;
import org.telaio.report.ReportTest;

/** Sweeps, their curves, and roots, against statics done by hand. */
class SweepTest {
  /** Rx(A) = FL/(4f), which has a pole where the three hinges are in line. */
  private static final String ARCH =
      """
      param f = 1, L = 4, F = 2, p = 1
      node A (0, 0)
      node C (L/2, f)
      node B (L, 0)
      beam AC from A to C
      beam CB from C to B
      hinge at C
      support A pin
      support B pin
      force at C fy = -F
      analysis k: kinematics
      """;

  @TempDir Path folder;

  private Run command(String name, String text, String... words) throws IOException {
    Path file = Files.writeString(folder.resolve("a.telaio"), text);
    return Run.of(
        Stream.concat(Stream.of(name, file.toString()), Stream.of(words)).toArray(String[]::new));
  }

  private static Sweep sweep(String text, String range, String... quantities) {
    ParametricStructure specimen =
        new ParametricStructure(text, Map.of(), Loader.load(text, Solved.CATALOGUE));
    return new Sweep(
        specimen,
        List.of(Variation.parse(range, specimen)),
        Stream.of(quantities).map(specimen::ask).map(Query::read).map(specimen::quantity).toList());
  }

  private static List<Row> rows(Sweep sweep) {
    List<Row> rows = new ArrayList<>();
    sweep.run(rows::add);
    return rows;
  }

  private static SampledCurve curve(String range, String quantity) {
    Sweep sweep = sweep(ARCH, range, quantity);
    return new Chart(sweep, List.of(quantity), rows(sweep)).curves().get(0);
  }

  @Test
  void aMassThatIsSweptBelowZeroGivesNoFrequency(@TempDir Path files) throws IOException {
    Path file =
        Files.writeString(
            files.resolve("mass.telaio"),
            """
            param m = 1 section S EI = 9 node A (0, 0) node B (3, 0) beam AB from A to B with S
            support A fixed mass at B m = m mass at B m = 3 analysis v: modal
            """);
    Run run = Run.of("sweep", file.toString(), "--vary", "m=-1:1:2", "v.omega(1)");
    // The tip's stiffness 3EI/L³ is 1, so a mass of 4 gives 1/2.
    assertTrue(run.out().contains("1,0.5"), run.out());
    assertTrue(run.out().contains("is negative"), run.out());
  }

  @Test
  void printsTheGridInOrderWithExactSteps() throws IOException {
    Run run =
        command("sweep", ARCH, "--vary", "F=0.1:0.3:3", "--vary", "f=1:L/2:2", "Rx(A)", "-Ry(A)");
    assertEquals(
        new Run(
            0,
            """
        F,f,Rx(A),'-Ry(A),note
        0.1,1,0.1,-0.05,
        0.1,2,0.05,-0.05,
        0.2,1,0.2,-0.1,
        0.2,2,0.1,-0.1,
        0.3,1,0.3,-0.15,
        0.3,2,0.15,-0.15,
        """,
            ""),
        run);
  }

  @Test
  void aFailureIsARowAndSparesTheOtherQuantities() throws IOException {
    Run run = command("sweep", ARCH, "--vary", "f=-0.3:0.1:5", "Rx(A)", "k.lability");
    List<String> lines = run.out().lines().toList();
    assertEquals(0, run.exitCode());
    assertTrue(lines.get(4).startsWith("0,,1,\"Rx(A): The structure is a mechanism"), run.out());
    assertEquals("0.1,20,0,", lines.get(5));
    assertTrue(run.err().contains("1 of 5 points"), run.err());
  }

  @Test
  void anIrrationalSingularValueIsHit() {
    String beam =
        """
        param t = 0
        node A (0, 0)
        node B (4, 0)
        beam AB from A to B
        support A pin
        support B roller angle t
        load on AB qy = -1
        """;
    for (String range : List.of("t=0:pi:7", "t=0°:180°:7")) {
      assertEquals(
          List.of(false, false, false, true, false, false, false),
          rows(sweep(beam, range, "Ry(B)")).stream().map(Row::hasFailed).toList());
    }
  }

  @Test
  void eachValueIsCheckedAndKeepsItsWarnings() {
    String text =
        ARCH
            + "param n = 1, x = 9\nnode D (x, 0)\nbeam BD from B to D\nsection S EI = 1\nanalysis b: buckling { modes = n }\n";
    assertTrue(
        sweep(text, "n=1:2:3", "Ry(A)").row(1).cells().get(0).reason().contains("whole number"));
    assertTrue(
        sweep(text, "x=4:5:2", "Ry(A)").row(0).cells().get(0).reason().contains("zero length"));
    assertTrue(sweep(text, "x=0:0:1", "Ry(A)").row(0).note(List.of("")).contains("same place"));
    Row unloaded = sweep(ARCH.replace("F = 2", "F = 0"), "f=0:1:2", "Ry(A)").row(0);
    assertTrue(!unloaded.hasFailed() && unloaded.warnings().get(0).contains("mechanism"));
  }

  @Test
  void mistakesAreRefusedBeforeAnyRow() throws IOException {
    for (String words :
        List.of(
            "g=1:2:3 Ry(A)",
            "f=1:2 Ry(A)",
            "f=1:2:0.5 Ry(A)",
            "f=1:2:0 Ry(A)",
            "f=1/0:2:3 Ry(A)",
            "f=1:2:3 Ry(Z)",
            "f=1:2:3 M(AC,s)",
            "f=1:2:3 R(A)",
            "f=1:2:3 Ry(A) --exact",
            "f=1:2:3 --vary f=1:2:3 Ry(A)",
            "f=1:2:99999999999999999999 Ry(A)",
            "f=1:2:65536 --vary L=1:2:65536 Ry(A)",
            "f=1:2:3 Ry(A) --plot a.bmp",
            "f=1:2:3 --vary L=1:2:99 Ry(A) --plot a.svg",
            "f=1:2:3 Ry(A) -o no/such/folder.csv")) {
      Run run = command("sweep", ARCH, ("--vary " + words).split(" "));
      assertEquals(List.of(2, ""), List.of(run.exitCode(), run.out()), words);
    }
    assertEquals(
        2,
        command(
                "sweep",
                ARCH,
                "--vary",
                "f=1:2:3",
                "Ry(A)",
                "-o",
                folder.resolve("a.telaio").toString())
            .exitCode());
    assertEquals(ARCH, Files.readString(folder.resolve("a.telaio")));
  }

  @Test
  void writesTheTableAndThePlot() throws IOException {
    Path table = folder.resolve("t.csv");
    Path plot = folder.resolve("p.svg");
    Run run =
        command(
            "sweep",
            ARCH,
            "--vary",
            "f=1:2:2",
            "--vary",
            "L=4:8:2",
            "Rx(A)",
            "-o",
            table.toString(),
            "--plot",
            plot.toString());
    assertEquals(new Run(0, "", ""), run);
    assertEquals("f,L,Rx(A),note\n1,4,2,\n1,8,4,\n2,4,1,\n2,8,2,\n", Files.readString(table));
    assertTrue(Files.readString(plot).contains("L = 8"));
  }

  @Test
  void theTicksOfANarrowRangeAreToldApart() throws IOException {
    Path file = Files.writeString(folder.resolve("narrow.telaio"), "param a = 1");
    Path plot = folder.resolve("narrow.svg");
    Run.of(
        "sweep",
        file.toString(),
        "--vary",
        "a=100.001:100.005:3",
        "a + 9900",
        "--plot",
        plot.toString());
    for (String tick : List.of(">100.002<", ">100.003<", ">10000.002<", ">10000.003<")) {
      assertTrue(Files.readString(plot).contains(tick), tick);
    }
  }

  @Test
  void everyAnalysisGivesTheSameInParallelAsAlone() {
    String text =
        """
        param L = 4
        section S EI = 100, EA = 10000
        node A (0, 0)
        node B (L, 0)
        beam AB from A to B with S
        support A fixed
        force at B fx = -1, fy = -0.5
        analysis k: kinematics
        analysis b: buckling
        analysis o: second_order
        analysis p: path { monitor = uy(B), until = -0.2 }
        analysis e: energy
        analysis r: ritz
        analysis l: elastic_line
        analysis u: unit_load { find = uy(B) }
        analysis g: lagrange { find = Rm(A) }
        analysis i: influence { find = Rm(A) }
        analysis m: force_method
        """;
    Sweep sweep =
        sweep(
            text,
            "L=2:5:16",
            "b.factor(1)",
            "k.lability",
            "o.uy(B)",
            "p.factor_at(-0.1)",
            "e.uy(B)",
            "r.uy(B)",
            "l.uy(B)",
            "u.value",
            "g.value",
            "i.positive_area",
            "m.Rm(A)");
    List<Row> parallel = rows(sweep);
    assertEquals(IntStream.range(0, 16).mapToObj(sweep::row).toList(), parallel);
    for (Row row : parallel) {
      double euler = Math.pow(Math.PI / (2 * row.params().get(0)), 2) * 100;
      assertFalse(row.hasFailed(), row.toString());
      assertEquals(euler, row.cells().get(0).value(), 1e-6 * euler);
    }
  }

  @Test
  void aCurveBreaksAtPolesAndJumpsOnly() {
    for (String range :
        List.of("f=-1:1:2", "f=-1:1:21", "f=-0.77:1:12", "f=-1:0.93:40", "f=-0.31:2:57")) {
      for (String quantity : List.of("Rx(A)", "Rx(A)^2", "if(f < 0, -1, 1)")) {
        SampledCurve curve = curve(range, quantity);
        assertEquals(2, curve.shown().size(), quantity + " over " + range);
        assertEquals(List.of(), curve.zeros());
      }
      for (String quantity : List.of("abs(f - 0.2)", "tanh(50*f)", "f^2", "sqrt(abs(f))", "F")) {
        assertEquals(1, curve(range, quantity).shown().size(), quantity + " over " + range);
      }
    }
  }

  @Test
  void aSignChangeHasItsClosedForm() {
    String quantity = "Rx(A) - Ry(A)";
    List<Double> zeros = curve("f=-1:3:12", quantity).zeros();
    assertEquals(1, zeros.size());
    assertEquals(2, zeros.get(0), 1e-12);
    Sweep sweep = sweep(ARCH, "f=0:1:2", quantity);
    Root root =
        new Root(zeros.get(0), Optional.empty())
            .withFormula(sweep.specimen().study(), sweep.quantities().get(0), "f");
    assertEquals("L/2", Printer.SYNTAX.print(root.formula().orElseThrow()));
  }

  @Test
  void theAxesHaveTheFilesUnits() {
    Sweep sweep = sweep("units kN, m\n" + ARCH, "L=1:2:2", "max(M(AC, s))");
    Step.Plot plot = new Chart(sweep, List.of("M"), rows(sweep)).plot();
    assertEquals("L [m], M [kN·m]", plot.xLabel() + ", " + plot.yLabel());
  }

  @Test
  void aRootStandsUnderOneRadical() {
    Solved solved = Solved.of(ReportTest.PROPPED + "param F = 2, H = 63");
    // qL²/2 = FH at L = √18.
    Root root =
        new Root(Math.sqrt(18), Optional.empty())
            .withFormula(
                solved.numbers().study(), solved.loaded().query("(Ry(A) + Ry(B))*L/2 - F*H"), "L");
    assertEquals("sqrt(2*F*H/q)", Printer.SYNTAX.print(root.formula().orElseThrow()));
  }

  @Test
  void aRootIsTheNearestZeroAndNoPoleJumpOrAsymptote() throws IOException {
    Map<String, Double> roots =
        Map.of(
            "(p - 5)/(p - 2)",
            5.0,
            "(p - 1.5)*(p - 0.4)",
            1.5,
            "(p - 2)*(p - 2.001)",
            2.0,
            "(p - 3)^2",
            3.0,
            "if(p < 2, 2 - p, 0)",
            2.0);
    for (Map.Entry<String, Double> root : roots.entrySet()) {
      Run run = command("eval", ARCH, "root(Ry(A)*" + root.getKey() + ", p)");
      assertEquals(root.getValue(), Double.parseDouble(run.out()), 1e-9, root.getKey());
    }
    for (String none : List.of("1/(p - 2)", "if(p < 2, 1, -1)", "exp(-p)", "(1 - tanh(p))")) {
      assertEquals(3, command("eval", ARCH, "root(Ry(A)*" + none + ", p)").exitCode(), none);
    }
  }

  @Test
  void aBasisWithUnboundedCurvatureIsRefusedAsSuch() throws IOException {
    String beam =
        "section S EI = 1\nnode A (0, 0)\nnode B (4, 0)\nbeam AB from A to B with S\nsupport A fixed\nforce at B fy = -1\nanalysis r: ritz { basis = [%s] }";
    assertTrue(command("run", beam.formatted("s^1.75")).err().contains("grows without bound"));
    assertTrue(command("run", beam.formatted("sin(s)")).err().contains("slope is not zero"));
  }
}
