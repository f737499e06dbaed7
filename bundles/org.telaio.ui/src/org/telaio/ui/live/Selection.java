package org.telaio.ui.live;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.telaio.dsl.load.Reference;
import org.telaio.dsl.syntax.Statement;

/** The statements chosen in one editor, which its diagram, its text and the views all share. */
public final class Selection {
  private final Supplier<IDocument> document;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();

  /** The first letter of each, which the document keeps in place as it changes. */
  private List<Position> marks = List.of();

  private String read = "";
  private List<Statement> all = List.of();

  public Selection(Supplier<IDocument> document) {
    this.document = document;
  }

  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  public void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  /** All statements of the text as it is now. */
  public List<Statement> all() {
    String text = document.get().get();
    if (!text.equals(read)) {
      read = text;
      all = Statement.allOf(text);
    }
    return all;
  }

  /** Where the chosen statements begin now. */
  public List<Integer> places() {
    return marks.stream()
        .filter(mark -> !mark.isDeleted() && mark.length > 0)
        .map(mark -> mark.offset)
        .toList();
  }

  public List<Statement> statements() {
    return marks.isEmpty() ? List.of() : at(places());
  }

  public List<Statement> at(List<Integer> offsets) {
    List<Statement> statements = all();
    return offsets.stream()
        .flatMap(offset -> Statement.at(statements, offset).stream())
        .distinct()
        .toList();
  }

  public void set(List<Statement> chosen) {
    if (chosen.stream().map(Statement::offset).toList().equals(places())) {
      return;
    }
    marks.forEach(document.get()::removePosition);
    marks = chosen.stream().map(statement -> new Position(statement.offset(), 1)).toList();
    try {
      for (Position mark : marks) {
        document.get().addPosition(mark);
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("A statement of another text was chosen", e);
    }
    listeners.forEach(Runnable::run);
  }

  /** Whether the nodes and members of a name are chosen, or something that stands on them. */
  public Set<String> names(Reference.Kind kind) {
    String feature = kind.name().toLowerCase(Locale.ROOT);
    return statements().stream()
        .map(
            statement -> {
              boolean declares =
                  feature.equals(statement.isMember() ? "member" : statement.keyword());
              boolean standsOn =
                  statement.isCarried()
                      && !(statement.keyword().equals("release") && kind == Reference.Kind.NODE);
              return declares ? statement.name() : standsOn ? statement.word(feature) : "";
            })
        .filter(name -> !name.isEmpty())
        .collect(Collectors.toSet());
  }
}
