package org.telaio.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.telaio.analysis.registry.Catalogue;

/**
 * Runs the usual commands once, so that Java can list the classes that they load. The launcher has
 * those put into an archive, from which later runs start much sooner.
 */
public final class Rehearsal {
  private Rehearsal() {}

  /** Takes the folder of the examples. */
  public static void main(String[] arguments) throws InterruptedException {
    UnaryOperator<String> example = name -> Path.of(arguments[0], name + ".telaio").toString();
    String portal = example.apply("portal");
    Catalogue catalogue = Catalogue.fromClassPath();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (String[] command :
        new String[][] {
          {"eval", "--exact", portal, "Rx(A)", "M(BC, s)", "max(M(BC, s))"},
          {"eval", "--exact", "--set", "q=4", example.apply("three-hinged-arch"), "Rx(A)"},
          {"eval", "--json", portal, "ux(B)", "no_such_name"},
          {"run", "--exact", portal},
          {"run", "--json", example.apply("steel-beam")},
          {"run", example.apply("force-method-three-spans")},
          {"run", example.apply("buckling-3-euler-column")},
          {
            "check",
            example.apply("marked-homework"),
            example.apply("curved-cantilever"),
            example.apply("truss")
          },
          {"analyses"}
        }) {
      Main.run(catalogue, nowhere, nowhere, command);
    }
    Main.main(new String[] {"eval", portal, "Rx(A)"});
  }
}
