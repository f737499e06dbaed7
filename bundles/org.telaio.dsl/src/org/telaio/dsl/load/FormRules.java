package org.telaio.dsl.load;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Token;
import org.telaio.model.Attachment;
import org.telaio.model.Attributed;
import org.telaio.model.AxisKind;
import org.telaio.model.Binary;
import org.telaio.model.Call;
import org.telaio.model.DistributedLoad;
import org.telaio.model.Expression;
import org.telaio.model.Force;
import org.telaio.model.Measure;
import org.telaio.model.Member;
import org.telaio.model.NameReference;
import org.telaio.model.Named;
import org.telaio.model.NumberLiteral;
import org.telaio.model.Paragraph;
import org.telaio.model.PointLoad;
import org.telaio.model.Selection;
import org.telaio.model.SpringMember;
import org.telaio.model.Structure;
import org.telaio.model.Title;
import org.telaio.model.Unary;
import org.telaio.model.Units;
import org.telaio.model.Value;

/**
 * What the grammar guarantees of a text, checked on a model that came from elsewhere:
 * multiplicities, features that exclude each other, and the spelling of names, numbers and
 * operators.
 */
public final class FormRules {
  /** The longest sum that a text may hold, under its deepest brackets. */
  public static final int DEEPEST = 11_000;

  private static final Set<String> OPERATORS =
      Set.of("+", "-", "*", "/", "^", "<", "<=", ">", ">=");

  private record Visit(EObject object, int depth) {}

  private final Structure root;
  private final Findings findings;

  private FormRules(Structure root, Findings findings) {
    this.root = root;
    this.findings = findings;
  }

  /** Needs no recursion, since it guards all that does. */
  static void check(Structure root, Findings findings) {
    FormRules rules = new FormRules(root, findings);
    for (Deque<Visit> waiting = new ArrayDeque<>(List.of(new Visit(root, 0)));
        !waiting.isEmpty(); ) {
      Visit visit = waiting.poll();
      if (visit.depth > DEEPEST) {
        findings.error(
            "too-deep",
            visit.object,
            "An expression is nested more than 11,000 deep. Name some parts with let.");
        return;
      }
      visit
          .object
          .eClass()
          .getEAllStructuralFeatures()
          .forEach(feature -> rules.feature(visit.object, feature));
      rules.statement(visit.object);
      rules.expression(visit.object);
      visit.object.eContents().forEach(part -> waiting.add(new Visit(part, visit.depth + 1)));
    }
  }

  private void require(boolean holds, EObject object, String feature, String rule) {
    if (!holds) {
      findings.error(
          "ill-formed", object, feature, "This " + object.eClass().getName() + " " + rule);
    }
  }

  private void feature(EObject object, EStructuralFeature feature) {
    String name = feature.getName();
    Object value = object.eGet(feature);
    boolean missing = value == null || value instanceof List<?> list && list.isEmpty();
    require(!missing || !feature.isRequired(), object, name, "has no " + name + ". Set it.");
    if (value instanceof EObject target
        && !((EReference) feature).isContainment()
        && target.eContainer() != root) {
      findings.error(
          "unknown-name",
          object,
          name,
          "The "
              + name
              + " of this "
              + object.eClass().getName()
              + " is not a statement of the same structure. Add it there.");
    } else if (value instanceof String word && !name.equals("text") && !name.equals("operator")) {
      require(
          isToken(word, Token.Kind.NAME),
          object,
          name,
          "has a "
              + name
              + " that cannot be written. Begin it with a letter, and use only letters, digits, _ and primes.");
    }
  }

  /** After a colon no word is a keyword. */
  private static boolean isToken(String word, Token.Kind kind) {
    Lexer lexer = new Lexer(":" + word, 0);
    lexer.next();
    Token token = lexer.next();
    return token.kind() == kind && token.text().equals(word);
  }

  private void statement(EObject object) {
    if (object instanceof Attributed owner
        && (owner instanceof SpringMember || !(owner instanceof Named || owner instanceof Units))) {
      require(
          !owner.getAttributes().isEmpty(),
          object,
          "attributes",
          "has no attributes. Give at least one key and its value.");
    }
    String words =
        object instanceof Title title
            ? title.getText()
            : object instanceof Paragraph paragraph ? paragraph.getText() : null;
    if (words != null) {
      require(
          words.chars().noneMatch(c -> Character.isISOControl(c) && c != '\t'),
          object,
          "text",
          "holds a line break or another control character. Take it out.");
    } else if (object instanceof Value value) {
      require(
          Names.isParam(value) || value.getExpression() != null,
          object,
          "expression",
          "is a let, and has no expression. Set it.");
    } else if (object instanceof SpringMember spring) {
      require(
          spring.getThrough() == null
              && spring.getSection() == null
              && spring.getAxis() == AxisKind.STRAIGHT
              && !spring.isBar(),
          object,
          "section",
          "is straight, has no section and is no bar. Unset those.");
    } else if (object instanceof Member member) {
      require(
          (member.getAxis() == AxisKind.STRAIGHT) == (member.getThrough() == null),
          object,
          "through",
          "must have a point to pass through if its axis is curved, and none if it is straight.");
    } else if (object instanceof Attachment part) {
      require(
          (part.getNode() == null) != (part.getMember() == null),
          object,
          "node",
          "must have either a node or a member.");
    } else if (object instanceof PointLoad load) {
      boolean atNode = load.getNode() != null;
      require(
          atNode == (load.getMember() == null) && atNode == (load.getPosition() == null),
          object,
          "node",
          "must have either a node, or a member and a position.");
      require(
          !(load instanceof Force force && force.isFollower() && force.getThrough() != null),
          object,
          "follower",
          "cannot both follow and pass through a point. Keep one.");
    } else if (object instanceof DistributedLoad load) {
      require(
          (load.getFrom() == null) == (load.getTo() == null),
          object,
          "from",
          "must have both from and to, or neither.");
      require(
          !(load.isProjected() && load.isFollower()),
          object,
          "follower",
          "cannot be both projected and a follower. Keep one.");
    }
  }

  private void expression(EObject object) {
    if (object instanceof NumberLiteral number && number.getText() != null) {
      require(
          isToken(number.getText(), Token.Kind.NUMBER),
          object,
          "text",
          "is no number such as 1.5 or 2e-3. A sign is a Unary around it.");
    } else if (object instanceof Unary unary && unary.getOperator() != null) {
      require(
          Set.of("+", "-").contains(unary.getOperator()),
          object,
          "operator",
          "has an unknown operator. Use + or -.");
    } else if (object instanceof Binary binary && binary.getOperator() != null) {
      require(
          OPERATORS.contains(binary.getOperator()),
          object,
          "operator",
          "has an unknown operator. Use + - * / ^ < <= > or >=.");
    } else if (object instanceof Measure measure) {
      require(
          measure.isDegrees() == (measure.getUnit() == null),
          object,
          "unit",
          "must have either a unit or degrees.");
    } else if (object instanceof Selection selection) {
      require(
          isNamed(selection.getItem())
              && (isNamed(selection.getOwner()) || selection.getOwner() instanceof Selection),
          object,
          "item",
          "must be a path of NameReferences and Calls.");
    }
  }

  private static boolean isNamed(Expression e) {
    return e instanceof NameReference || e instanceof Call;
  }
}
