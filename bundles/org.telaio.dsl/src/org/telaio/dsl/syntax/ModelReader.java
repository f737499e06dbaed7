package org.telaio.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.InternalEList;
import org.telaio.algebra.Cancellation;
import org.telaio.mechanics.Refusal;
import org.telaio.model.Analysis;
import org.telaio.model.Attachment;
import org.telaio.model.Attribute;
import org.telaio.model.Attributed;
import org.telaio.model.AxisKind;
import org.telaio.model.Check;
import org.telaio.model.Combination;
import org.telaio.model.DistributedLoad;
import org.telaio.model.Expression;
import org.telaio.model.Force;
import org.telaio.model.Hinge;
import org.telaio.model.Load;
import org.telaio.model.LoadCase;
import org.telaio.model.Member;
import org.telaio.model.Misfit;
import org.telaio.model.Named;
import org.telaio.model.Node;
import org.telaio.model.Paragraph;
import org.telaio.model.Point;
import org.telaio.model.PointLoad;
import org.telaio.model.Release;
import org.telaio.model.ReleaseKind;
import org.telaio.model.SpringMember;
import org.telaio.model.Statement;
import org.telaio.model.Structure;
import org.telaio.model.Support;
import org.telaio.model.SupportKind;
import org.telaio.model.TelaioFactory;
import org.telaio.model.TelaioPackage.Literals;
import org.telaio.model.Title;
import org.telaio.model.Units;
import org.telaio.model.Value;
import org.telaio.model.ValueGroup;

/**
 * Builds the model of a correct text without starting Xtext, whose set-up and node model cost
 * several times the solution. It follows Telaio.xtext rule by rule, and ReaderTest holds it to
 * that.
 */
public final class ModelReader {
  private static final TelaioFactory FACTORY = TelaioFactory.eINSTANCE;

  /** A reference that is still a name. */
  public record Link(Statement holder, EReference feature, String name) {}

  /** The statements of a text, the references among them, and where their features stand. */
  public record Model(Structure structure, List<Link> links, FeatureRanges ranges) {}

  /** One statement. If it has a syntax error, there are only the ranges before that. */
  public record Reading(Optional<Statement> statement, FeatureRanges ranges) {}

  private final Cursor cursor;
  private final ExpressionReader expressions;
  private final List<Link> links = new ArrayList<>();

  private ModelReader(Cursor cursor) {
    this.cursor = cursor;
    this.expressions = new ExpressionReader(cursor);
  }

  /** Empty if there is a syntax error, which {@link SyntaxErrors} then explains. */
  public static Optional<Model> read(String text) {
    try {
      return Optional.of(new ModelReader(new Cursor(text)).model());
    } catch (Cursor.Surprise e) {
      return Optional.empty();
    }
  }

  /** The offset of the first token at fault, which is past the text if that ends too soon. */
  static OptionalInt firstError(String text) {
    try {
      new ModelReader(new Cursor(text)).model();
      return OptionalInt.empty();
    } catch (Cursor.Surprise e) {
      return OptionalInt.of(e.offset);
    }
  }

  static Reading statement(List<Token> tokens) {
    Cursor cursor = new Cursor(tokens.iterator());
    try {
      return new Reading(Optional.of(new ModelReader(cursor).statement(false)), cursor.ranges());
    } catch (Cursor.Surprise | Refusal broken) {
      return new Reading(Optional.empty(), cursor.ranges());
    }
  }

  /** Empty unless the whole text is one expression. */
  public static Optional<Expression> expression(String text) {
    Cursor cursor = new Cursor(text);
    try {
      return Optional.of(new ExpressionReader(cursor).expression()).filter(any -> cursor.atEnd());
    } catch (Cursor.Surprise e) {
      return Optional.empty();
    }
  }

  private Model model() {
    Structure structure = FACTORY.createStructure();
    while (!cursor.atEnd()) {
      add(structure.getStatements(), statement(false));
    }
    return new Model(structure, links, cursor.ranges());
  }

  /** A plain add would search the list for the item first. */
  private static <T> void add(List<T> list, T item) {
    ((InternalEList<T>) list).addUnique(item);
  }

  private Statement statement(boolean inCase) {
    Cancellation.check();
    int offset = cursor.offset();
    if (!inCase && cursor.peek().kind() == Token.Kind.ATTACHMENT) {
      return cursor.placed(attachment(), offset);
    }
    StatementKind kind =
        StatementKind.named(cursor.peek().text())
            .filter(found -> !inCase || found.isLoad())
            .orElseThrow(cursor::surprise);
    cursor.expect(Token.Kind.KEYWORD);
    Statement statement =
        switch (kind) {
          case TITLE -> title();
          case TEXT -> paragraph();
          case UNITS -> units();
          case PARAM, LET -> values(kind == StatementKind.PARAM);
          case NODE -> node();
          case MATERIAL -> optionalAttributes(named(FACTORY.createMaterial()));
          case SECTION -> optionalAttributes(named(FACTORY.createSection()));
          case BEAM, BAR -> member(kind == StatementKind.BAR);
          case SUPPORT -> support();
          case SPRING ->
              cursor.peek().kind() == Token.Kind.NAME
                  ? springMember()
                  : attributes(link(FACTORY.createSpring(), "at", Literals.SPRING__NODE));
          case HINGE -> hinge();
          case RELEASE -> release();
          case FORCE -> force();
          case COUPLE -> attributes(place(FACTORY.createCouple()));
          case LOAD -> distributedLoad();
          case TEMPERATURE ->
              attributes(link(FACTORY.createTemperature(), "on", Literals.TEMPERATURE__MEMBER));
          case MISFIT -> misfit();
          case SETTLEMENT ->
              attributes(link(FACTORY.createSettlement(), "at", Literals.SETTLEMENT__NODE));
          case SELFWEIGHT -> FACTORY.createSelfWeight();
          case CASE -> loadCase();
          case COMBINATION -> combination();
          case ANALYSIS -> analysis();
          case CHECK -> check();
        };
    return cursor.placed(statement, offset);
  }

  private boolean flag(EObject holder, String keyword) {
    boolean given = cursor.accept(keyword);
    if (given) {
      cursor.note(holder, keyword);
    }
    return given;
  }

  private <T extends Named> T named(T object) {
    object.setName(cursor.name(object, "name"));
    return object;
  }

  private <T extends Statement> T link(T holder, EReference feature) {
    links.add(new Link(holder, feature, cursor.name(holder, feature.getName())));
    return holder;
  }

  private <T extends Statement> T link(T holder, String keyword, EReference feature) {
    cursor.expect(keyword);
    return link(holder, feature);
  }

  private Expression after(String spelling) {
    cursor.expect(spelling);
    return expressions.expression();
  }

  private void ifAfter(String spelling, Consumer<Expression> feature) {
    if (cursor.accept(spelling)) {
      feature.accept(expressions.expression());
    }
  }

  private <T extends Enumerator> T choice(EObject holder, String feature, List<T> kinds) {
    for (T kind : kinds) {
      if (cursor.accept(kind.getName().toLowerCase(Locale.ROOT))) {
        cursor.note(holder, feature);
        return kind;
      }
    }
    throw cursor.surprise();
  }

  private Title title() {
    Title title = FACTORY.createTitle();
    title.setText(Lexer.unquoted(cursor.expect(Token.Kind.STRING)));
    cursor.note(title, "text");
    return title;
  }

  private Paragraph paragraph() {
    Paragraph paragraph = FACTORY.createParagraph();
    paragraph.setText(Lexer.unquoted(cursor.expect(Token.Kind.STRING)));
    cursor.note(paragraph, "text");
    return paragraph;
  }

  private Units units() {
    Units units = FACTORY.createUnits();
    units.setForce(cursor.name(units, "force"));
    cursor.expect(",");
    units.setLength(cursor.name(units, "length"));
    return cursor.accept(",") ? attributes(units) : units;
  }

  private ValueGroup values(boolean symbolic) {
    ValueGroup group = FACTORY.createValueGroup();
    group.setSymbolic(symbolic);
    do {
      int offset = cursor.offset();
      Value value = named(FACTORY.createValue());
      if (!symbolic || cursor.peek().is("=")) {
        value.setExpression(after("="));
      }
      add(group.getValues(), cursor.placed(value, offset));
    } while (cursor.accept(","));
    return group;
  }

  private <T extends Attributed> T attributes(T owner) {
    do {
      int offset = cursor.offset();
      Attribute attribute = FACTORY.createAttribute();
      attribute.setKey(cursor.name(attribute, "key"));
      attribute.setValue(after("="));
      ifAfter("to", attribute::setEndValue);
      add(owner.getAttributes(), cursor.placed(attribute, offset));
    } while (cursor.accept(","));
    return owner;
  }

  private <T extends Attributed> T optionalAttributes(T owner) {
    return cursor.peek().kind() == Token.Kind.NAME ? attributes(owner) : owner;
  }

  private Point point() {
    int offset = cursor.offset();
    Point point = FACTORY.createPoint();
    point.setX(after("("));
    point.setY(after(","));
    cursor.expect(")");
    return cursor.placed(point, offset);
  }

  private Node node() {
    Node node = named(FACTORY.createNode());
    node.setPosition(point());
    return node;
  }

  private Member member(boolean bar) {
    Member member = FACTORY.createMember();
    cursor.note(member, "bar");
    named(member).setBar(bar);
    link(member, "from", Literals.MEMBER__START);
    link(member, "to", Literals.MEMBER__END);
    if (cursor.peek().is("arc") || cursor.peek().is("parabola")) {
      member.setAxis(choice(member, "axis", List.of(AxisKind.ARC, AxisKind.PARABOLA)));
      cursor.expect("through");
      member.setThrough(point());
    }
    return cursor.accept("with") ? link(member, Literals.MEMBER__SECTION) : member;
  }

  private SpringMember springMember() {
    SpringMember spring = named(FACTORY.createSpringMember());
    link(spring, "from", Literals.MEMBER__START);
    return attributes(link(spring, "to", Literals.MEMBER__END));
  }

  private Support support() {
    Support support = link(FACTORY.createSupport(), Literals.SUPPORT__NODE);
    support.setKind(choice(support, "kind", SupportKind.VALUES));
    ifAfter("angle", support::setAngle);
    return support;
  }

  private Hinge hinge() {
    Hinge hinge = link(FACTORY.createHinge(), "at", Literals.HINGE__NODE);
    ifAfter("stiffness", hinge::setStiffness);
    return hinge;
  }

  private Release release() {
    Release release = link(FACTORY.createRelease(), Literals.RELEASE__MEMBER);
    link(release, "at", Literals.RELEASE__NODE);
    release.setKind(choice(release, "kind", ReleaseKind.VALUES));
    ifAfter("angle", release::setAngle);
    ifAfter("stiffness", release::setStiffness);
    return release;
  }

  private Attachment attachment() {
    Attachment attachment = FACTORY.createAttachment();
    attachment.setWord(cursor.advance());
    cursor.note(attachment, "word");
    return attributes(
        cursor.accept("at")
            ? link(attachment, Literals.ATTACHMENT__NODE)
            : link(attachment, "on", Literals.ATTACHMENT__MEMBER));
  }

  private <T extends PointLoad> T place(T load) {
    if (cursor.accept("at")) {
      return link(load, Literals.POINT_LOAD__NODE);
    }
    link(load, "on", Literals.POINT_LOAD__MEMBER).setPosition(after("at"));
    return load;
  }

  private Force force() {
    Force force = attributes(place(FACTORY.createForce()));
    if (cursor.accept("through")) {
      force.setThrough(point());
    } else {
      force.setFollower(flag(force, "follower"));
    }
    return force;
  }

  private DistributedLoad distributedLoad() {
    DistributedLoad load =
        link(FACTORY.createDistributedLoad(), "on", Literals.DISTRIBUTED_LOAD__MEMBER);
    if (cursor.peek().is("from")) {
      load.setFrom(after("from"));
      load.setTo(after("to"));
    }
    attributes(load).setProjected(flag(load, "projected"));
    load.setFollower(!load.isProjected() && flag(load, "follower"));
    return load;
  }

  private Misfit misfit() {
    Misfit misfit = link(FACTORY.createMisfit(), "on", Literals.MISFIT__MEMBER);
    ifAfter("at", misfit::setPosition);
    return attributes(misfit);
  }

  private LoadCase loadCase() {
    LoadCase loadCase = named(FACTORY.createLoadCase());
    cursor.expect("{");
    while (!cursor.accept("}")) {
      add(loadCase.getLoads(), (Load) statement(true));
    }
    return loadCase;
  }

  private Combination combination() {
    Combination combination = named(FACTORY.createCombination());
    combination.setSum(after("="));
    return combination;
  }

  private Analysis analysis() {
    Analysis analysis = named(FACTORY.createAnalysis());
    cursor.expect(":");
    analysis.setMethod(cursor.name(analysis, "method"));
    if (cursor.accept("{")) {
      cursor.note(analysis, "attributes");
      optionalAttributes(analysis);
      cursor.expect("}");
    }
    return analysis;
  }

  private Check check() {
    Check check = FACTORY.createCheck();
    check.setLeft(expressions.expression());
    ifAfter("=", check::setRight);
    ifAfter("within", check::setTolerance);
    return check;
  }
}
