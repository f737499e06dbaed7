package org.telaio.ui.views;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.telaio.drawing.Ink;
import org.telaio.dsl.assist.Navigation;
import org.telaio.dsl.edit.Slot;
import org.telaio.dsl.edit.Slots;
import org.telaio.dsl.syntax.Statement;
import org.telaio.mechanics.Refusal;
import org.telaio.ui.editor.EditorView;
import org.telaio.ui.editor.StructureEditor;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.look.Theme;

/**
 * Every attribute of the chosen statements, as an expression. A change goes to all that have it.
 */
public final class PropertiesView extends EditorView {
  public static final String ID = "org.telaio.ui.properties";
  private static final int MOST_READ = 2000;

  /** Statements that are edited together, and what they all have. */
  private record Group(String title, List<Statement> statements, List<Slot> slots) {}

  private ScrolledComposite scroller;
  private Composite rows;
  private Label complaint;
  private List<Object> built = List.of();
  private List<Group> groups = List.of();
  private final List<Runnable> refreshers = new ArrayList<>();

  @Override
  protected void createContent(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    complaint = new Label(parent, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .indent(6, 4)
        .hint(100, SWT.DEFAULT)
        .exclude(true)
        .applyTo(complaint);
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(scroller);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    rows = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(6, 3).applyTo(rows);
    scroller.setContent(rows);
  }

  @Override
  protected void show(Optional<Snapshot> snapshot) {
    Optional<Navigation> read =
        snapshot
            .flatMap(Snapshot::navigation)
            .filter(known -> known.text().equals(editor().orElseThrow().document().get()));
    if (snapshot.isPresent() && read.isEmpty()) {
      return;
    }
    groups = read.filter(known -> known.study().isPresent()).map(this::groups).orElse(List.of());
    String empty =
        read.filter(known -> known.study().isEmpty()).isPresent()
            ? "The text has an error. Mend it to edit properties."
            : "Click something in the diagram or the text to edit it here.";
    List<Object> form =
        List.of(
            editor(),
            empty,
            groups.stream()
                .map(
                    group ->
                        group.slots.stream()
                            .map(slot -> List.of(slot.key(), slot.choices()))
                            .toList())
                .toList());
    if (!form.equals(built)) {
      built = form;
      build(empty);
    }
    refreshers.forEach(Runnable::run);
  }

  private List<Group> groups(Navigation read) {
    List<Statement> chosen =
        editor().orElseThrow().selection().places().stream()
            .flatMap(place -> Statement.at(read.statements(), place).stream())
            .toList();
    // In a marquee's mixed catch, each kind is edited apart.
    List<List<Statement>> kinds =
        new ArrayList<>(
            chosen.stream()
                .collect(
                    Collectors.groupingBy(
                        statement -> statement.isMember() ? "member" : statement.keyword(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    Set<String> sections =
        chosen.stream()
            .map(statement -> statement.word("section"))
            .filter(name -> !name.isEmpty())
            .collect(Collectors.toSet());
    kinds.add(
        read.statements().stream()
            .filter(
                statement ->
                    !sections.isEmpty()
                        && statement.keyword().equals("section")
                        && sections.contains(statement.name())
                        && !chosen.contains(statement))
            .toList());
    return kinds.stream()
        .filter(kind -> !kind.isEmpty() && kind.size() <= MOST_READ)
        .map(kind -> group(read.text(), kind))
        .toList();
  }

  private static Group group(String text, List<Statement> statements) {
    List<List<Slot>> each =
        statements.stream()
            .map(statement -> Slots.of(text, statement, LiveAnalysis.catalogue()))
            .toList();
    List<Slot> common = new ArrayList<>();
    for (Slot slot : each.get(0)) {
      List<String> values =
          each.stream()
              .flatMap(
                  slots -> slots.stream().filter(other -> other.key().equals(slot.key())).limit(1))
              .map(Slot::value)
              .toList();
      if (values.size() == each.size() && (each.size() == 1 || !slot.key().equals(Slot.NAME))) {
        common.add(
            new Slot(
                slot.key(),
                Set.copyOf(values).size() == 1 ? slot.value() : PropertyField.VARIOUS,
                slot.choices(),
                slot.place(),
                slot.change()));
      }
    }
    Statement first = statements.get(0);
    String kind = first.isMember() ? "member" : first.keyword();
    return new Group(
        statements.size() > 1
            ? statements.size() + " × " + kind
            : kind + (first.loadCase().isEmpty() ? "" : " in " + first.loadCase()),
        statements,
        common);
  }

  private void build(String empty) {
    refreshers.clear();
    complain("");
    Arrays.stream(rows.getChildren()).forEach(Control::dispose);
    if (groups.isEmpty()) {
      line(SWT.WRAP).setText(empty);
    }
    for (int g = 0; g < groups.size(); g++) {
      int group = g;
      Label title = line(SWT.NONE);
      title.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
      refreshers.add(() -> title.setText(groups.get(group).title));
      for (int i = 0; i < groups.get(g).slots.size(); i++) {
        int index = i;
        Slot slot = groups.get(g).slots.get(i);
        PropertyField field =
            new PropertyField(
                rows,
                slot,
                value -> commit(groups.get(group), slot.key(), value),
                () -> complain(""));
        refreshers.add(() -> field.show(groups.get(group).slots.get(index).value()));
      }
      // A row that is left half full would take the next title in.
      for (int i = 0; i < 2 * (groups.get(g).slots.size() % 2); i++) {
        new Label(rows, SWT.NONE);
      }
    }
    rows.layout();
    scroller.setMinHeight(rows.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
  }

  private Label line(int style) {
    Label label = new Label(rows, style);
    GridDataFactory.fillDefaults()
        .span(4, 1)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  private boolean commit(Group group, String key, String value) {
    StructureEditor editor = editor().orElseThrow();
    try {
      // The text may have changed since the group was read, as when Tab leaves one field for the
      // next.
      List<Statement> now = editor.selection().all();
      List<Statement> then = editor.analysis().snapshot().navigation().orElseThrow().statements();
      List<Integer> places =
          group.statements.stream()
              .map(then::indexOf)
              .filter(index -> index >= 0 && now.size() == then.size())
              .map(index -> now.get(index).offset())
              .toList();
      editor.change(editor.gestures().set(places, key, value));
      complain("");
      return true;
    } catch (Refusal refusal) {
      complain(key + ": " + refusal.getMessage());
      return false;
    }
  }

  private void complain(String reason) {
    if (!reason.equals(complaint.getText())) {
      complaint.setText(reason);
      complaint.setForeground(Theme.color(Ink.M));
      complaint.setVisible(!reason.isEmpty());
      ((GridData) complaint.getLayoutData()).exclude = reason.isEmpty();
      complaint.getParent().layout();
    }
  }

  public Composite control() {
    return scroller.getParent();
  }

  @Override
  public void setFocus() {
    scroller.setFocus();
  }
}
