package org.telaio.dsl.edit;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Field;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.assist.Navigation;
import org.telaio.dsl.assist.Param;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.load.Reference;
import org.telaio.dsl.syntax.FeatureRanges.Range;
import org.telaio.dsl.syntax.Statement;
import org.telaio.dsl.syntax.Vocabulary;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.model.Point;

/** A sound text, with what it means. Each change gives a new draft. */
final class Draft {
  private final String text;
  private final Catalogue catalogue;
  private final Loader.Loaded loaded;
  private final Navigation navigation;
  private final Evaluator evaluator;
  private final Placement placement;

  /** Throws the text's first error as a {@link Refusal}. */
  Draft(String text, Catalogue catalogue) {
    this.text = text;
    this.catalogue = catalogue;
    this.loaded = Loader.load(text, catalogue);
    Study study =
        loaded
            .study()
            .orElseThrow(
                () -> {
                  Diagnostic error =
                      loaded.diagnostics().stream()
                          .filter(Diagnostic::isError)
                          .findFirst()
                          .orElseThrow();
                  return Refusal.badInput(error.code(), error.message(), error.source());
                });
    this.evaluator = new Evaluator(study.frame(), Field.doubles());
    this.navigation = new Navigation(text, loaded);
    this.placement = new Placement(text, navigation.statements());
  }

  static Refusal refused(String message) {
    return Refusal.badInput("gesture-refused", message, Source.NONE);
  }

  String text() {
    return text;
  }

  Catalogue catalogue() {
    return catalogue;
  }

  Evaluator evaluator() {
    return evaluator;
  }

  Frame frame() {
    return evaluator.frame();
  }

  Navigation navigation() {
    return navigation;
  }

  List<Statement> statements() {
    return navigation.statements();
  }

  Expr read(String expression) {
    return loaded.query(expression);
  }

  Statement at(Source source) {
    return Statement.at(statements(), source.offset()).orElseThrow();
  }

  List<Reference> references(Statement statement) {
    return navigation.references().stream()
        .filter(each -> statement.holds(each.source().offset()))
        .toList();
  }

  private Stream<Reference> named(Reference.Kind kind, String name) {
    return navigation.references().stream()
        .filter(each -> each.kind() == kind && each.name().equals(name));
  }

  Optional<Statement> declaration(Reference.Kind kind, String name) {
    return named(kind, name).filter(Reference::declares).findFirst().map(each -> at(each.source()));
  }

  /** The statements that declare or use a name. */
  List<Statement> mentioning(Reference.Kind kind, String name) {
    return named(kind, name).map(each -> at(each.source())).distinct().toList();
  }

  /** The statements that use what one declares, and itself. */
  List<Statement> dependants(Statement statement) {
    return references(statement).stream()
        .filter(Reference::declares)
        .flatMap(each -> mentioning(each.kind(), each.name()).stream())
        .toList();
  }

  List<Slot> slots(Statement statement) {
    return Slots.of(text, statement, catalogue);
  }

  Optional<Slot> slot(Statement statement, String key) {
    return slots(statement).stream().filter(slot -> slot.key().equals(key)).findFirst();
  }

  /** Empty if it is left out, and for a value that merely has the key's name. */
  String value(Statement statement, String key) {
    return slot(statement, key)
        .filter(slot -> slot.place().isPresent())
        .map(Slot::value)
        .orElse("");
  }

  /** The "key = value" pairs that are given. */
  List<Slot> sizes(Statement statement) {
    List<String> keys = statement.keys(catalogue);
    return slots(statement).stream()
        .filter(
            slot ->
                slot.place().isPresent()
                    && keys.contains(slot.key())
                    && !slot.key().equals("angle"))
        .toList();
  }

  /** The param of that name, if its value is a number. */
  Optional<Param> plainParam(String name) {
    return navigation.params().stream()
        .filter(each -> each.name().equals(name) && each.number().isPresent())
        .findFirst();
  }

  /** The distance s at a fraction of the axis's parameter. */
  double distance(Member member, double fraction) {
    Axis axis = evaluator.axis(member);
    return axis.distanceAt(axis.extent().times(evaluator.field().approximately(fraction)))
        .doubleValue();
  }

  /** An edit that would leave a statement as it is; its text is what that says. */
  Edit whole(Statement statement) {
    return Slots.stretch(text, new Range(statement.offset(), statement.end()));
  }

  /** The two coordinates of a node, or of what something passes through, as written; else none. */
  static List<Edit> point(String text, Statement statement) {
    return statement.read().statement().orElseThrow().eContents().stream()
        .filter(Point.class::isInstance)
        .map(Point.class::cast)
        .flatMap(point -> Stream.of(point.getX(), point.getY()))
        .map(coordinate -> Slots.stretch(text, Range.of(coordinate)))
        .toList();
  }

  List<Edit> coordinates(Node node) {
    return point(text, at(node.source()));
  }

  List<Edit> through(Statement statement) {
    return point(text, statement);
  }

  /** A statement's text, with some changes. */
  String copy(Statement statement, List<Edit> changes) {
    return Edit.apply(text.substring(0, statement.end()), Edit.sorted(changes))
        .substring(statement.offset());
  }

  /** The changed text, which is not checked. */
  String edited(List<Edit> edits) {
    return Edit.apply(text, Edit.sorted(edits));
  }

  Draft with(List<Edit> edits) {
    return edits.isEmpty() ? this : new Draft(edited(edits), catalogue);
  }

  Edit adding(String statement) {
    return placement.adding(statement);
  }

  Edit addingAfter(Statement other, String statement) {
    return placement.addingAfter(other, statement);
  }

  Edit addingLoad(String loadCase, String load) {
    return placement.addingLoad(loadCase, load);
  }

  Edit removing(Statement statement) {
    return placement.removing(statement);
  }

  /** A name made of the names of a member's former ends would mislead. */
  Draft renamedAfterItsEnds(Member former) {
    Member now = frame().member(former.name()).orElseThrow();
    boolean misleads =
        former.name().equals(former.start().name() + former.end().name())
            && !former.name().equals(now.start().name() + now.end().name());
    return misleads
        ? with(
            navigation.rename(
                now.source().offset(), freeMemberName(now.start().name(), now.end().name())))
        : this;
  }

  /** The first of A, B... Z, A1... that is no node yet. */
  String freeNodeName(Collection<String> promised) {
    return IntStream.iterate(0, i -> i + 1)
        .mapToObj(i -> (char) ('A' + i % 26) + (i < 26 ? "" : Integer.toString(i / 26)))
        .filter(name -> frame().node(name).isEmpty() && !promised.contains(name))
        .findFirst()
        .orElseThrow();
  }

  String freeMemberName(String from, String to) {
    return firstFree(from + to, name -> frame().member(name).isEmpty());
  }

  static String firstFree(String stem, Predicate<String> free) {
    return IntStream.iterate(1, i -> i + 1)
        .mapToObj(i -> stem + (i == 1 ? "" : "_" + i))
        .filter(free.and(name -> !Vocabulary.isReserved(name)))
        .findFirst()
        .orElseThrow();
  }
}
