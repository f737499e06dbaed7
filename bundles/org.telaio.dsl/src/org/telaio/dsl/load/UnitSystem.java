package org.telaio.dsl.load;

import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.telaio.algebra.Rational;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.print.Terms;
import org.telaio.dsl.syntax.StatementKind;
import org.telaio.dsl.syntax.UnitTable;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Frame;
import org.telaio.model.Binary;
import org.telaio.model.Expression;
import org.telaio.model.Group;
import org.telaio.model.Measure;
import org.telaio.model.NameReference;
import org.telaio.model.Units;

/** Reads units in brackets, and converts them to the file's own. */
final class UnitSystem {
  private static final int GREATEST_POWER = 12;

  /** A unit, with the power of degrees in it. */
  private record Reading(UnitTable.Unit unit, int degrees) {
    Reading times(Reading other, int power) {
      return new Reading(unit.times(other.unit, power), degrees + power * other.degrees);
    }
  }

  private static final Reading ONE = new Reading(UnitTable.ONE, 0);

  private final Optional<Units> declared;
  private final Map<Expr, Expr> typed = new IdentityHashMap<>();

  UnitSystem(Names names, Findings findings) {
    List<Units> lines = names.all(Units.class);
    lines.stream()
        .skip(1)
        .forEach(
            line ->
                findings.error(
                    "duplicate-statement", line, "A file has one units line. Remove this one."));
    this.declared = lines.stream().findFirst();
    declared.ifPresent(
        units -> {
          requireBase(units, "force", units.getForce(), UnitTable.names(1, 0), findings);
          requireBase(units, "length", units.getLength(), UnitTable.names(0, 1), findings);
        });
  }

  private static void requireBase(
      Units line, String kind, String name, List<String> known, Findings findings) {
    if (!known.contains(name)) {
      findings.error(
          "unknown-unit",
          line,
          kind,
          name
              + " is not a unit of "
              + kind
              + "."
              + Wording.suggestion(name, known)
              + " Give the force and then the length, as in: units kN, m");
    }
  }

  Optional<Frame.Units> names() {
    return declared.map(units -> new Frame.Units(units.getForce(), units.getLength()));
  }

  /** The units that pages show, by their keys on the units line. */
  Map<String, Frame.ShownUnit> shown(Expressions expressions, Findings findings) {
    Map<String, Frame.ShownUnit> shown = new HashMap<>();
    for (Units line : declared.stream().toList()) {
      Attributes extras = new Attributes(line, StatementKind.UNITS.keys(), expressions, findings);
      for (String key : extras.keys()) {
        Expression written = extras.raw(key).orElseThrow();
        UnitTable.Unit unit = read(written, findings).unit;
        boolean stress = key.equals("stress");
        if (unit.force() == (stress ? 1 : 0)
            && unit.length() == (stress ? -2 : 1)
            && unit.time() == 0) {
          shown.put(key, new Frame.ShownUnit(spelling(written), inFileUnits(unit).doubleValue()));
        } else if (!findings.hasErrors()) {
          findings.error(
              "unknown-unit",
              written,
              spelling(written)
                  + " is not a unit of "
                  + (stress ? "stress" : "length")
                  + ". Write, for example: "
                  + key
                  + (stress ? " = MPa" : " = mm"));
        }
      }
    }
    return shown;
  }

  /** As it is printed: kN/m². */
  private static String spelling(Expression e) {
    if (e instanceof Binary binary) {
      return binary.getOperator().equals("^")
          ? spelling(binary.getLeft())
              + Printer.UNICODE
                  .print(
                      Expr.name("x").pow((int) DimensionRules.literal(binary.getRight()).orElse(1)))
                  .substring(1)
          : spelling(binary.getLeft())
              + binary.getOperator().replace('*', '·')
              + spelling(binary.getRight());
    } else if (e instanceof Group group && group.getItems().size() == 1) {
      return "(" + spelling(group.getItems().get(0)) + ")";
    }
    return e instanceof NameReference name
        ? name.getName().replace("degC", "°C").replace("deg", "°")
        : "1";
  }

  /** Each converted value, with how it was typed. The keys are told apart by identity. */
  Map<Expr, Expr> typed() {
    return Collections.unmodifiableMap(typed);
  }

  private Rational inFileUnits(UnitTable.Unit unit) {
    UnitTable.Unit force =
        declared.flatMap(units -> UnitTable.named(units.getForce())).orElse(UnitTable.ONE);
    UnitTable.Unit length =
        declared.flatMap(units -> UnitTable.named(units.getLength())).orElse(UnitTable.ONE);
    return unit.times(force, -unit.force()).times(length, -unit.length()).size();
  }

  Dimension dimension(Measure measure, Findings findings) {
    UnitTable.Unit unit = read(measure, findings).unit;
    return new Dimension(unit.force(), unit.length(), unit.time());
  }

  /** The magnitude, in the file's units and in radians. */
  Expr convert(Measure measure, Expr magnitude, Findings findings) {
    Reading reading = read(measure, findings);
    UnitTable.Unit unit = reading.unit;
    if (declared.isEmpty() && (unit.force() != 0 || unit.length() != 0)) {
      findings.error(
          "no-units-line",
          measure.getUnit(),
          "This unit needs the file's own units to convert to. Add a line such as: units kN, m");
    }
    Rational factor = inFileUnits(unit);
    Expr scaled =
        magnitude instanceof Expr.Constant constant
            ? new Expr.Constant(constant.value().times(factor))
            : magnitude.times(new Expr.Constant(factor));
    Expr degree = Expr.name("pi").over(Expr.of(180));
    Expr converted =
        reading.degrees == 0
            ? scaled
            : scaled.times(reading.degrees == 1 ? degree : degree.pow(reading.degrees));
    typed.put(
        converted,
        Terms.measured(magnitude, measure.isDegrees() ? "°" : spelling(measure.getUnit())));
    return converted;
  }

  private static Reading read(Measure measure, Findings findings) {
    return measure.isDegrees() ? new Reading(UnitTable.ONE, 1) : read(measure.getUnit(), findings);
  }

  private static Reading read(Expression e, Findings findings) {
    if (e instanceof NameReference name) {
      Optional<UnitTable.Unit> unit = UnitTable.named(name.getName());
      if (unit.isEmpty()) {
        findings.error(
            "unknown-unit",
            e,
            name.getName()
                + " is not a unit that Telaio knows."
                + Wording.suggestion(name.getName(), UnitTable.names())
                + " Units combine with * / ^, as in [kN/m^2].");
      }
      return new Reading(unit.orElse(UnitTable.ONE), name.getName().equals("deg") ? 1 : 0);
    }
    if (e instanceof Group group && group.getItems().size() == 1) {
      return read(group.getItems().get(0), findings);
    }
    if (e instanceof Binary binary) {
      String operator = binary.getOperator();
      double power = DimensionRules.literal(binary.getRight()).orElse(Double.NaN);
      if (operator.equals("*") || operator.equals("/")) {
        return read(binary.getLeft(), findings)
            .times(read(binary.getRight(), findings), operator.equals("*") ? 1 : -1);
      } else if (operator.equals("^")
          && power == Math.rint(power)
          && Math.abs(power) <= GREATEST_POWER) {
        return ONE.times(read(binary.getLeft(), findings), (int) power);
      }
    }
    if (DimensionRules.literal(e).orElse(0) != 1) {
      findings.error(
          "unknown-unit",
          e,
          "This is not a unit. Units combine with * / and whole powers, as in [kN/m^2].");
    }
    return ONE;
  }
}
