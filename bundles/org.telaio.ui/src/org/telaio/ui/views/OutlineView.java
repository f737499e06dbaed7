package org.telaio.ui.views;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.telaio.dsl.assist.Navigation;
import org.telaio.dsl.load.Reference;
import org.telaio.dsl.syntax.Statement;
import org.telaio.ui.live.Snapshot;

/** What the open structure declares, by kind. */
public final class OutlineView extends EditorView {
  public static final String ID = "org.telaio.ui.outline";

  private static final List<String> GROUPS =
      List.of("Values", "Materials", "Sections", "Nodes", "Members", "Cases and analyses");
  private static final int MOST_LISTED = 500;

  private Tree tree;
  private List<Reference> declarations = List.of();
  private List<String> listed = List.of();
  private final Set<String> collapsed = new HashSet<>();

  @Override
  protected void createContent(Composite parent) {
    tree = new Tree(parent, SWT.MULTI);
    tree.addListener(SWT.Collapse, event -> collapsed.add(((TreeItem) event.item).getText()));
    tree.addListener(SWT.Expand, event -> collapsed.remove(((TreeItem) event.item).getText()));
    tree.addListener(
        SWT.Selection,
        event -> {
          List<Reference> picked =
              Arrays.stream(tree.getSelection())
                  .map(TreeItem::getData)
                  .filter(Reference.class::isInstance)
                  .map(Reference.class::cast)
                  .toList();
          editor()
              .ifPresent(
                  open ->
                      open.select(
                          declarations.stream()
                              .filter(each -> picked.stream().anyMatch(each::namesTheSameAs))
                              .map(Reference::source)
                              .toList()));
        });
  }

  @Override
  protected void show(Optional<Snapshot> snapshot) {
    if (snapshot.filter(known -> known.stage() == Snapshot.Stage.SOLVING).isPresent()) {
      return;
    }
    list(snapshot);
    List<Statement> chosen =
        editor().map(open -> open.selection().statements()).orElse(List.of()).stream()
            .sorted(Comparator.comparingInt(Statement::offset))
            .toList();
    Set<String> names =
        declarations.stream()
            .filter(each -> Statement.at(chosen, each.source().offset()).isPresent())
            .map(each -> each.kind() + " " + each.name())
            .collect(Collectors.toSet());
    if (!tree.isFocusControl()) {
      tree.setSelection(
          Arrays.stream(tree.getItems())
              .flatMap(group -> Arrays.stream(group.getItems()))
              .filter(
                  item ->
                      item.getData() instanceof Reference each
                          && names.contains(each.kind() + " " + each.name()))
              .toArray(TreeItem[]::new));
    }
  }

  private void list(Optional<Snapshot> snapshot) {
    List<Reference> all =
        snapshot.flatMap(Snapshot::navigation).map(Navigation::references).orElse(List.of());
    if (all.isEmpty() && snapshot.filter(Snapshot::stale).isPresent()) {
      return;
    }
    declarations = all.stream().filter(Reference::declares).toList();
    List<String> names =
        declarations.stream().map(each -> each.kind() + " " + each.name()).toList();
    if (names.equals(listed)) {
      return;
    }
    listed = names;
    tree.removeAll();
    declarations.stream()
        .collect(Collectors.groupingBy(Reference::kind, TreeMap::new, Collectors.toList()))
        .forEach(
            (kind, ofKind) -> {
              TreeItem group = new TreeItem(tree, SWT.NONE);
              group.setText(GROUPS.get(kind.ordinal()));
              ofKind.stream()
                  .limit(MOST_LISTED)
                  .forEach(
                      each -> {
                        TreeItem item = new TreeItem(group, SWT.NONE);
                        item.setText(each.name());
                        item.setData(each);
                      });
              if (ofKind.size() > MOST_LISTED) {
                new TreeItem(group, SWT.NONE).setText(ofKind.size() - MOST_LISTED + " more");
              }
              group.setExpanded(!collapsed.contains(group.getText()));
            });
  }

  public Tree tree() {
    return tree;
  }

  @Override
  public void setFocus() {
    tree.setFocus();
  }
}
