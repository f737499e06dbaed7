package org.telaio.dsl.load;

import java.util.List;
import java.util.Optional;
import org.telaio.algebra.Rational;
import org.telaio.algebra.expr.Expr;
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
    UnitTable.Unit force =
        declared.flatMap(units -> UnitTable.named(units.getForce())).orElse(UnitTable.ONE);
    UnitTable.Unit length =
        declared.flatMap(units -> UnitTable.named(units.getLength())).orElse(UnitTable.ONE);
    Rational factor = unit.times(force, -unit.force()).times(length, -unit.length()).size();
    Expr scaled =
        magnitude instanceof Expr.Constant constant
            ? new Expr.Constant(constant.value().times(factor))
            : magnitude.times(new Expr.Constant(factor));
    Expr degree = Expr.name("pi").over(Expr.of(180));
    return reading.degrees == 0
        ? scaled
        : scaled.times(reading.degrees == 1 ? degree : degree.pow(reading.degrees));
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
