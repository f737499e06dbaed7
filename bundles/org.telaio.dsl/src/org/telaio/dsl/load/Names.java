package org.telaio.dsl.load;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.telaio.algebra.Cancellation;
import org.telaio.dsl.syntax.Vocabulary;
import org.telaio.mechanics.statics.Wording;
import org.telaio.model.Analysis;
import org.telaio.model.Combination;
import org.telaio.model.Load;
import org.telaio.model.LoadCase;
import org.telaio.model.Material;
import org.telaio.model.Member;
import org.telaio.model.Named;
import org.telaio.model.Node;
import org.telaio.model.Section;
import org.telaio.model.Statement;
import org.telaio.model.Structure;
import org.telaio.model.Value;
import org.telaio.model.ValueGroup;

/** What a file declares, by kind of name. */
final class Names {
  /** The case of the loads that stand outside any. */
  static final String MAIN_CASE = "main";

  final Map<String, Node> nodes = new LinkedHashMap<>();
  final Map<String, Member> members = new LinkedHashMap<>();
  final Map<String, Section> sections = new LinkedHashMap<>();
  final Map<String, Material> materials = new LinkedHashMap<>();
  final Map<String, Value> values = new LinkedHashMap<>();

  /** Cases, combinations and analyses. */
  final Map<String, Named> results = new LinkedHashMap<>();

  private final Structure structure;
  private final Set<String> loadings = new LinkedHashSet<>();

  Names(Structure structure, Findings findings) {
    this.structure = structure;
    for (Statement statement : structure.getStatements()) {
      if (statement instanceof Node node) {
        declare(nodes, node, "node", findings);
      } else if (statement instanceof Member member) {
        declare(members, member, "member", findings);
      } else if (statement instanceof Section section) {
        declare(sections, section, "section", findings);
      } else if (statement instanceof Material material) {
        declare(materials, material, "material", findings);
      } else if (statement instanceof ValueGroup group) {
        group.getValues().forEach(value -> declare(values, value, "value", findings));
      } else if (statement instanceof Named named) {
        declare(results, named, "case, combination or analysis", findings);
      }
      if (statement instanceof Load
          || statement instanceof LoadCase
          || statement instanceof Combination) {
        loadings.add(statement instanceof Named named ? named.getName() : MAIN_CASE);
      }
    }
    Named main = results.get(MAIN_CASE);
    if (main != null && !(main instanceof LoadCase) && !all(Load.class).isEmpty()) {
      findings.error(
          "duplicate-name",
          main,
          "name",
          "main is the case of the loads that stand outside any. Choose another name.");
    }
  }

  private static <T extends Named> void declare(
      Map<String, T> table, T named, String kind, Findings findings) {
    String name = named.getName();
    findings.mention(Reference.Kind.of(named), named, "name");
    if (Vocabulary.isReserved(name)) {
      findings.error(
          "reserved-name",
          named,
          "name",
          name + " is a reserved word, and cannot name a " + kind + ". Choose another name.");
    }
    Named earlier = table.get(name);
    if (earlier == null) {
      table.put(name, named);
    } else {
      findings.error(
          "duplicate-name",
          named,
          "name",
          "There is already a "
              + kind
              + " named "
              + name
              + ", on line "
              + findings.source(earlier).line()
              + ". Rename or remove one of them.");
    }
  }

  <T> List<T> all(Class<T> kind) {
    return structure.getStatements().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  /** The names of cases and combinations. */
  Set<String> loadings() {
    return loadings;
  }

  List<String> params() {
    return values.values().stream().filter(Names::isParam).map(Value::getName).toList();
  }

  static boolean isParam(Value value) {
    return ((ValueGroup) value.eContainer()).isSymbolic();
  }

  Optional<Analysis> analysis(String name) {
    return Optional.ofNullable(results.get(name))
        .filter(Analysis.class::isInstance)
        .map(Analysis.class::cast);
  }

  static String unknown(String kind, String name, Collection<String> known) {
    String guess = Wording.suggestion(name, known);
    String listed =
        known.isEmpty() || known.size() > 12
            ? " Declare it, or correct the name."
            : " There "
                + (known.size() == 1 ? "is only " : "are ")
                + Wording.list(List.copyOf(known), "and")
                + ".";
    return "There is no " + kind + " named " + name + "." + (guess.isEmpty() ? listed : guess);
  }

  /** Reports each reference to a node, member or section that Xtext could not link. */
  void checkLinks(Findings findings) {
    for (Statement statement : structure.getStatements()) {
      checkLinks(statement, findings);
      if (statement instanceof LoadCase loadCase) {
        loadCase.getLoads().forEach(load -> checkLinks(load, findings));
      }
    }
  }

  private void checkLinks(EObject statement, Findings findings) {
    Cancellation.check();
    for (EReference reference : statement.eClass().getEAllReferences()) {
      if (reference.isContainment() || !(statement.eGet(reference) instanceof EObject target)) {
        continue;
      }
      findings.mention(Reference.Kind.of(target), statement, reference.getName());
      if (target.eIsProxy()) {
        String name =
            NodeModelUtils.getTokenText(
                NodeModelUtils.findNodesForFeature(statement, reference).get(0));
        Set<String> known =
            (target instanceof Node ? nodes : target instanceof Member ? members : sections)
                .keySet();
        findings.error(
            "unknown-name",
            statement,
            reference.getName(),
            unknown(target.eClass().getName().toLowerCase(Locale.ROOT), name, known));
      }
    }
  }
}
