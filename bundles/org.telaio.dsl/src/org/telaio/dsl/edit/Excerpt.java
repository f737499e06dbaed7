package org.telaio.dsl.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.telaio.dsl.assist.Param;
import org.telaio.dsl.load.Reference;
import org.telaio.dsl.syntax.Statement;

/** Copies a part of a structure as a text that stands on its own. */
final class Excerpt {
  private Excerpt() {}

  /**
   * The chosen statements, with what stands on their nodes and members, and all that those need.
   */
  static String of(Draft draft, List<Statement> chosen) {
    Set<Statement> taken = new HashSet<>(chosen);
    chosen.forEach(
        statement ->
            draft.dependants(statement).stream().filter(Statement::isCarried).forEach(taken::add));
    Set<String> values = new HashSet<>();
    for (Deque<Reference> pending =
            taken.stream()
                .flatMap(statement -> draft.references(statement).stream())
                .collect(Collectors.toCollection(ArrayDeque::new));
        !pending.isEmpty(); ) {
      Reference needed = pending.pop();
      Statement declaration = draft.declaration(needed.kind(), needed.name()).orElseThrow();
      if (needed.kind() == Reference.Kind.VALUE
          ? values.add(needed.name())
          : taken.add(declaration)) {
        pending.addAll(draft.references(declaration));
      }
    }
    // A settlement is nothing without what it moves.
    taken.stream()
        .filter(statement -> statement.keyword().equals("settlement"))
        .toList()
        .forEach(
            settlement ->
                draft.mentioning(Reference.Kind.NODE, settlement.word("node")).stream()
                    .filter(other -> other.keyword().equals("support"))
                    .forEach(taken::add));
    StringBuilder text = new StringBuilder();
    Map<String, StringBuilder> cases = new LinkedHashMap<>();
    for (Statement statement : draft.statements()) {
      if (statement.keyword().equals("param") || statement.keyword().equals("let")) {
        Param.valuesOf(draft.text(), statement).stream()
            .filter(value -> values.contains(value.name()))
            .forEach(
                value ->
                    text.append(
                        statement.keyword()
                            + " "
                            + value.name()
                            + (value.expression().isEmpty() ? "" : " = " + value.expression())
                            + "\n"));
      } else if (taken.contains(statement) && !statement.keyword().equals("case")
          || statement.keyword().equals("units")) {
        (statement.loadCase().isEmpty()
                ? text
                : cases
                    .computeIfAbsent(statement.loadCase(), name -> new StringBuilder())
                    .append("  "))
            .append(draft.copy(statement, List.of()))
            .append('\n');
      }
    }
    cases.forEach((name, loads) -> text.append("case " + name + " {\n" + loads + "}\n"));
    return text.toString();
  }
}
