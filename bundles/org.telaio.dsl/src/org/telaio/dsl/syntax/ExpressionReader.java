package org.telaio.dsl.syntax;

import java.util.List;
import java.util.function.Supplier;
import org.telaio.model.Binary;
import org.telaio.model.Call;
import org.telaio.model.Expression;
import org.telaio.model.Group;
import org.telaio.model.ListLiteral;
import org.telaio.model.Measure;
import org.telaio.model.NameReference;
import org.telaio.model.NumberLiteral;
import org.telaio.model.Selection;
import org.telaio.model.TelaioFactory;
import org.telaio.model.Unary;

/** Reads the grammar's expressions, with one method for each of its rules. */
final class ExpressionReader {
  private static final TelaioFactory FACTORY = TelaioFactory.eINSTANCE;

  private final Cursor cursor;

  ExpressionReader(Cursor cursor) {
    this.cursor = cursor;
  }

  Expression expression() {
    Expression left = sum();
    Token next = cursor.peek();
    return next.is("<") || next.is("<=") || next.is(">") || next.is(">=")
        ? binary(left, cursor.advance(), sum())
        : left;
  }

  private Expression binary(Expression left, String operator, Expression right) {
    Binary binary = FACTORY.createBinary();
    binary.setLeft(left);
    binary.setOperator(operator);
    binary.setRight(right);
    return cursor.placed(binary, left.getOffset());
  }

  private boolean atSign() {
    return cursor.peek().is("+") || cursor.peek().is("-");
  }

  private Expression sum() {
    Expression sum = product();
    for (int terms = 2; atSign(); terms++) {
      cursor.allowRun(terms);
      sum = binary(sum, cursor.advance(), product());
    }
    return sum;
  }

  private Expression product() {
    Expression product = signed();
    for (int factors = 2; cursor.peek().is("*") || cursor.peek().is("/"); factors++) {
      cursor.allowRun(factors);
      product = binary(product, cursor.advance(), signed());
    }
    return product;
  }

  private Expression signed() {
    if (!atSign()) {
      return power();
    }
    int offset = cursor.offset();
    Unary unary = FACTORY.createUnary();
    unary.setOperator(cursor.advance());
    unary.setOperand(atSign() ? nested(this::signed) : power());
    return cursor.placed(unary, offset);
  }

  private Expression power() {
    Expression base = primary();
    return cursor.peek().is("^") ? nested(() -> binary(base, cursor.advance(), signed())) : base;
  }

  private Expression nested(Supplier<Expression> inner) {
    cursor.descend();
    Expression read = inner.get();
    cursor.ascend();
    return read;
  }

  private Expression primary() {
    int offset = cursor.offset();
    if (cursor.peek().kind() == Token.Kind.NUMBER) {
      NumberLiteral number = FACTORY.createNumberLiteral();
      number.setText(cursor.advance());
      return measure(cursor.placed(number, offset));
    } else if (cursor.peek().is("(")) {
      Group group = FACTORY.createGroup();
      items(group.getItems(), ")", false);
      return measure(cursor.placed(group, offset));
    } else if (cursor.peek().is("[")) {
      ListLiteral list = FACTORY.createListLiteral();
      items(list.getItems(), "]", true);
      return cursor.placed(list, offset);
    }
    Expression path = reference();
    for (int steps = 2; cursor.accept("."); steps++) {
      cursor.allowRun(steps);
      Selection selection = FACTORY.createSelection();
      selection.setOwner(path);
      selection.setItem(reference());
      path = cursor.placed(selection, offset);
    }
    return path;
  }

  /** Reads from an opening bracket to its closing one. */
  private void items(List<Expression> items, String close, boolean mayBeEmpty) {
    cursor.descend();
    cursor.advance();
    if (!mayBeEmpty || !cursor.peek().is(close)) {
      do {
        items.add(expression());
      } while (cursor.accept(","));
    }
    cursor.expect(close);
    cursor.ascend();
  }

  private Expression measure(Expression magnitude) {
    if (!cursor.peek().is("[") && !cursor.peek().is("°")) {
      return magnitude;
    }
    Measure measure = FACTORY.createMeasure();
    measure.setMagnitude(magnitude);
    measure.setDegrees(cursor.advance().equals("°"));
    if (!measure.isDegrees()) {
      measure.setUnit(nested(this::expression));
      cursor.expect("]");
    }
    return cursor.placed(measure, magnitude.getOffset());
  }

  private Expression reference() {
    int offset = cursor.offset();
    Token word = cursor.peek();
    String name = cursor.expect(Token.Kind.NAME);
    if (cursor.peek().is("(")) {
      Call call = FACTORY.createCall();
      call.setName(name);
      cursor.ranges().note(call, "name", word);
      items(call.getArguments(), ")", true);
      return cursor.placed(call, offset);
    }
    NameReference reference = FACTORY.createNameReference();
    reference.setName(name);
    cursor.ranges().note(reference, "name", word);
    return cursor.placed(reference, offset);
  }
}
