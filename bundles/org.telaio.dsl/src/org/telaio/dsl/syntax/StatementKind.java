package org.telaio.dsl.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.analysis.registry.Descriptor;

/** The statements, each with how it is written and the keys that it takes. */
public enum StatementKind {
  TITLE("title \"Portal frame\"", ""),
  TEXT("text \"Find the reactions for L = {L}.\"", ""),
  UNITS("units kN, m", "stress displacement section"),
  PARAM("param L = 4, q = 2", ""),
  LET("let H = 2*L", ""),
  NODE("node A (x, y)", ""),
  MATERIAL("material Steel E = 210e6, nu = 0.3", "E G nu alpha allowable weight"),
  SECTION(
      "section S EI = 2000, EA = 1e5",
      "EI EA GAs GJ EIw alpha depth material shape A I As W J Iw shear_factor"),
  BEAM("beam AB from A to B with S", ""),
  BAR("bar AB from A to B with S", ""),
  SUPPORT("support A fixed (or pin, roller, slider, rotation_lock)", ""),
  SPRING("spring at A ky = k, or: spring K from A to B k = k", "kx ky kr k angle"),
  HINGE("hinge at B", ""),
  RELEASE("release AB at B moment (or shear, axial, slide angle a)", ""),
  FORCE("force at B fy = -F, or: force on AB at a fy = -F", "fx fy f angle ft fn"),
  COUPLE("couple at B m = C, or: couple on AB at a m = C", "m"),
  LOAD("load on AB qy = -q", "qx qy qt qn"),
  TEMPERATURE("temperature on AB uniform = T, gradient = dT", "uniform gradient"),
  MISFIT("misfit on AB length = d", "length curvature kink slip"),
  SETTLEMENT("settlement at A uy = -d", "ux uy rz"),
  SELFWEIGHT("selfweight", ""),
  CASE("case wind { force at B fx = F }", ""),
  COMBINATION("combination ULS = 1.35*dead + 1.5*snow", ""),
  ANALYSIS("analysis name: id { option = value }", ""),
  CHECK("check Ry(A) = q*L/2", "");

  /** The keys of a force at a node, which has no local axes. */
  public static final List<String> NODAL_FORCE_KEYS = List.of("fx", "fy", "f", "angle");

  /** The keys of a spring between two nodes. */
  public static final List<String> SPRING_MEMBER_KEYS = List.of("k", "kr");

  private static final Map<String, StatementKind> BY_KEYWORD =
      Arrays.stream(values()).collect(Collectors.toMap(StatementKind::keyword, kind -> kind));

  private final String example;
  private final List<String> keys;

  StatementKind(String example, String keys) {
    this.example = example;
    this.keys = keys.isEmpty() ? List.of() : List.of(keys.split(" "));
  }

  public static Optional<StatementKind> named(String keyword) {
    return Optional.ofNullable(BY_KEYWORD.get(keyword));
  }

  public static List<String> keywords() {
    return Arrays.stream(values()).map(StatementKind::keyword).toList();
  }

  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String example() {
    return example;
  }

  public List<String> keys() {
    return keys;
  }

  /** With those that plug-ins add. */
  public List<String> keys(Catalogue catalogue) {
    return this != MATERIAL && this != SECTION
        ? keys
        : Stream.concat(
                keys.stream(), catalogue.properties().stream().map(Descriptor.Property::name))
            .distinct()
            .toList();
  }

  public boolean isLoad() {
    return compareTo(FORCE) >= 0 && compareTo(SELFWEIGHT) <= 0;
  }
}
