package org.telaio.dsl.load;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.telaio.algebra.Cancellation;
import org.telaio.dsl.syntax.ModelReader;
import org.telaio.dsl.syntax.Vocabulary;
import org.telaio.mechanics.checks.Wording;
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
import org.telaio.model.TelaioPackage;
import org.telaio.model.Value;
import org.telaio.model.ValueGroup;

/** What a file declares, by kind of name. */
public final class Names {
  /** The case of the loads that stand outside any. */
  static final String MAIN_CASE = "main";

  final Map<String, Node> nodes = new LinkedHashMap<>();
  final Map<String, Member> members = new LinkedHashMap<>();
  final Map<String, Section> sections = new LinkedHashMap<>();
  final Map<String, Material> materials = new LinkedHashMap<>();
  final Map<String, Value> values = new LinkedHashMap<>();

  /** Cases, combinations and analyses. */
  final Map<String, Named> results = new LinkedHashMap<>();

  private final List<Statement> statements;

  /** Those that are no nodes, members or loads: the few of a large file. */
  private final List<Statement> few = new ArrayList<>();

  private final Set<String> loadings = new LinkedHashSet<>();

  Names(Structure structure, Findings findings) {
    this.statements = List.copyOf(structure.getStatements());
    for (Statement statement : statements) {
      if (!(statement instanceof Node
          || statement instanceof Member
          || statement instanceof Load)) {
        few.add(statement);
      }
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
    if (main != null
        && !(main instanceof LoadCase)
        && statements.stream().anyMatch(Load.class::isInstance)) {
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
    Named earlier = table.putIfAbsent(name, named);
    if (earlier != null) {
      findings.error(
          "duplicate-name",
          named,
          "name",
          "There is already a "
              + kind
              + " named "
              + name
              + Findings.onLine(findings.source(earlier))
              + ". Rename or remove one of them.");
    }
  }

  List<Statement> statements() {
    return statements;
  }

  /** Takes any kind of statement but nodes, members and loads. */
  <T> List<T> all(Class<T> kind) {
    return few.stream().filter(kind::isInstance).map(kind::cast).toList();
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

  public static String unknown(String kind, String name, Collection<String> known) {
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

  /** Sets each reference to a node, member or section, or reports that there is no such one. */
  void link(List<ModelReader.Link> links, Findings findings) {
    for (ModelReader.Link link : links) {
      Cancellation.check();
      EClass kind = link.feature().getEReferenceType();
      Map<String, ? extends Named> known =
          kind == TelaioPackage.Literals.NODE
              ? nodes
              : kind == TelaioPackage.Literals.MEMBER ? members : sections;
      Named target = known.get(link.name());
      if (target == null) {
        findings.error(
            "unknown-name",
            link.holder(),
            link.feature().getName(),
            findings.unknown(kind.getName().toLowerCase(Locale.ROOT), link.name(), known.keySet()));
      } else {
        link.holder().eSet(link.feature(), target);
        findings.mention(Reference.Kind.of(target), link.holder(), link.feature().getName());
      }
    }
  }
}
