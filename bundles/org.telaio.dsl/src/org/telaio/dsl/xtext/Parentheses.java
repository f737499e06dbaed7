package org.telaio.dsl.xtext;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.telaio.model.Binary;
import org.telaio.model.Expression;
import org.telaio.model.Group;
import org.telaio.model.Measure;
import org.telaio.model.NumberLiteral;
import org.telaio.model.TelaioFactory;
import org.telaio.model.Unary;

/**
 * Adds the groups without which a text would mean another tree than the one that a program built.
 */
final class Parentheses {
  /** The grammar's rules for expressions, from the loosest. */
  private enum Level {
    COMPARISON,
    SUM,
    PRODUCT,
    SIGNED,
    POWER,
    PRIMARY,
    MAGNITUDE
  }

  private Parentheses() {}

  /** Gives the same object. */
  static <T extends EObject> T addTo(T root) {
    for (Expression bare : lacking(root)) {
      Group group = TelaioFactory.eINSTANCE.createGroup();
      EcoreUtil.replace(bare, group);
      group.getItems().add(bare);
    }
    return root;
  }

  static List<Expression> lacking(EObject root) {
    List<Expression> lacking = new ArrayList<>();
    root.eAllContents()
        .forEachRemaining(
            part -> {
              if (part instanceof Expression e && levelOf(e).compareTo(wantedAt(e)) < 0) {
                lacking.add(e);
              }
            });
    return lacking;
  }

  private static Level levelOf(Expression e) {
    if (e instanceof Binary binary) {
      return switch (binary.getOperator()) {
        case "+", "-" -> Level.SUM;
        case "*", "/" -> Level.PRODUCT;
        case "^" -> Level.POWER;
        default -> Level.COMPARISON;
      };
    }
    return e instanceof Unary
        ? Level.SIGNED
        : e instanceof NumberLiteral || e instanceof Group ? Level.MAGNITUDE : Level.PRIMARY;
  }

  private static Level wantedAt(Expression e) {
    if (e.eContainer() instanceof Binary binary) {
      boolean left = binary.getLeft() == e;
      return switch (levelOf(binary)) {
        case SUM -> left ? Level.SUM : Level.PRODUCT;
        case PRODUCT -> left ? Level.PRODUCT : Level.SIGNED;
        case POWER -> left ? Level.PRIMARY : Level.SIGNED;
        default -> Level.SUM;
      };
    }
    return e.eContainer() instanceof Unary
        ? Level.SIGNED
        : e.eContainer() instanceof Measure measure && measure.getMagnitude() == e
            ? Level.MAGNITUDE
            : Level.COMPARISON;
  }
}
