package org.telaio.dsl.load;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.dsl.syntax.StatementKind;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.checks.Admissibility;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Section;
import org.telaio.model.Attributed;
import org.telaio.model.Expression;
import org.telaio.model.Material;
import org.telaio.model.NameReference;

/**
 * Works out each section's stiffnesses from its material and shape. What is given outright wins.
 */
final class Sections {
  private static final Map<String, List<String>> PRODUCTS =
      new TreeMap<>(
          Map.of(
              "EA",
              List.of("E", "A"),
              "EI",
              List.of("E", "I"),
              "GAs",
              List.of("G", "As"),
              "GJ",
              List.of("G", "J"),
              "EIw",
              List.of("E", "Iw")));

  private final Expressions expressions;
  private final Findings findings;
  private final Catalogue catalogue;
  private final Shapes shapes;
  private final Map<String, Map<String, Expr>> materials = new HashMap<>();
  private final List<Map<String, Expr>> written = new ArrayList<>();
  private final Map<String, Section> sections = new HashMap<>();

  Sections(Names names, Expressions expressions, Catalogue catalogue, Findings findings) {
    this.expressions = expressions;
    this.findings = findings;
    this.catalogue = catalogue;
    this.shapes = new Shapes(expressions, findings);
    names.materials.forEach((name, material) -> materials.put(name, material(material)));
    names.sections.forEach((name, section) -> sections.put(name, section(section)));
  }

  Section named(String name) {
    return sections.get(name);
  }

  /**
   * Checks the values as written, so that a fault is shown at its cause and not at what follows
   * from it.
   */
  void checkValues(Evaluator evaluator) {
    written.forEach(values -> Admissibility.checkConstants(evaluator, values, findings::add));
    shapes.checkSizes(evaluator);
    for (Descriptor.Property key : catalogue.properties()) {
      if (!key.signed()) {
        checkSign(key, evaluator);
      }
    }
  }

  private void checkSign(Descriptor.Property key, Evaluator evaluator) {
    DeclaredValues declared = new DeclaredValues(evaluator, findings);
    for (Map<String, Expr> values : written) {
      Optional.ofNullable(values.get(key.name()))
          .filter(value -> !evaluator.dependsOnS(value))
          .ifPresent(value -> declared.check(key, value, Optional.empty()));
    }
    for (Member member : evaluator.frame().members()) {
      member
          .section()
          .property(key.name())
          .filter(evaluator::dependsOnS)
          .ifPresent(value -> declared.check(key, value, Optional.of(member)));
    }
  }

  private Attributes attributes(Attributed owner, StatementKind kind) {
    return new Attributes(owner, kind.keys(catalogue), expressions, findings);
  }

  private Map<String, Expr> numbers(Attributes attributes) {
    Map<String, Expr> numbers = new TreeMap<>();
    for (String key : attributes.keys()) {
      if (!key.equals("material") && !key.equals("shape")) {
        Optional<Dimension> declared =
            catalogue.properties().stream()
                .filter(p -> p.name().equals(key))
                .flatMap(p -> Dimension.of(p).stream())
                .findFirst();
        // A plug-in's key may be spelt like that of a load or a spring, such as k or fy.
        boolean own =
            StatementKind.SECTION.keys().contains(key)
                || StatementKind.MATERIAL.keys().contains(key);
        numbers.put(
            key,
            expressions.value(
                attributes.raw(key).orElseThrow(), own ? Dimension.ofKey(key) : declared, key));
      }
    }
    written.add(Map.copyOf(numbers));
    return numbers;
  }

  private Map<String, Expr> material(Material material) {
    Attributes attributes = attributes(material, StatementKind.MATERIAL);
    Map<String, Expr> values = numbers(attributes);
    attributes
        .get("nu")
        .ifPresent(
            nu -> {
              if (values.containsKey("G")) {
                findings.error(
                    "conflicting-keys",
                    nu,
                    "key",
                    "Give either G or nu, since each follows from the other.");
              } else if (values.containsKey("E")) {
                values.put(
                    "G",
                    findings.from(
                        nu,
                        values.get("E").over(Expr.of(2).times(Expr.of(1).plus(values.get("nu"))))));
              }
            });
    return values;
  }

  private Section section(org.telaio.model.Section section) {
    Attributes attributes = attributes(section, StatementKind.SECTION);
    Map<String, Expr> values = new TreeMap<>();
    Optional<Expression> material = attributes.raw("material");
    if (material.isPresent()) {
      String name =
          material.get() instanceof NameReference reference
              ? reference.getName()
              : findings.written(material.get());
      if (!materials.containsKey(name)) {
        findings.error(
            "unknown-name", material.get(), findings.unknown("material", name, materials.keySet()));
        return Section.RIGID;
      }
      findings.mention(Reference.Kind.MATERIAL, material.get(), "name");
      values.putAll(materials.get(name));
    }
    attributes.raw("shape").ifPresent(shape -> values.putAll(shapes.properties(shape)));
    values.putAll(numbers(attributes));
    attributes
        .get("shear_factor")
        .ifPresent(
            factor -> {
              if (values.containsKey("As") || !values.containsKey("A")) {
                findings.error(
                    "conflicting-keys",
                    factor,
                    "key",
                    "shear_factor gives As = A/shear_factor, so it needs A or a shape, and no As.");
              } else {
                values.put(
                    "As", findings.from(factor, values.get("A").over(values.get("shear_factor"))));
              }
            });
    PRODUCTS.forEach(
        (stiffness, factors) -> {
          // A shape's J and Iw come unasked, so only an analysis that needs them misses a modulus.
          boolean unasked =
              Set.of("J", "Iw").contains(factors.get(1))
                  && attributes.raw(factors.get(1)).isEmpty();
          if (!unasked || values.containsKey(factors.get(0))) {
            derive(section, values, stiffness, factors.get(0), factors.get(1));
          }
        });
    return new Section(section.getName(), Collections.unmodifiableMap(values));
  }

  private void derive(
      org.telaio.model.Section section,
      Map<String, Expr> values,
      String stiffness,
      String modulus,
      String geometry) {
    if (values.containsKey(stiffness) || !values.containsKey(geometry)) {
      return;
    }
    if (values.containsKey(modulus)) {
      values.put(
          stiffness, findings.from(section, values.get(modulus).times(values.get(geometry))));
    } else if (!(stiffness.equals("EA") && (values.containsKey("EI") || values.containsKey("I")))) {
      // An area beside a given EI serves for stresses and weight; anything else would be silently
      // rigid.
      findings.error(
          "missing-modulus",
          section,
          "name",
          "Section "
              + section.getName()
              + " has "
              + geometry
              + " but no "
              + modulus
              + " to make "
              + stiffness
              + " of it. Give it a material with "
              + (modulus.equals("G") ? "G or nu" : "E")
              + ", or give "
              + stiffness
              + " itself.");
    }
  }
}
