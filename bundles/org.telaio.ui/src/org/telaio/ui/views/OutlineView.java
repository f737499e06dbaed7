package org.telaio.ui.views;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.telaio.dsl.assist.Navigation;
import org.telaio.dsl.load.Reference;
import org.telaio.dsl.syntax.Statement;
import org.telaio.mechanics.frame.Attachment;
import org.telaio.mechanics.frame.Source;
import org.telaio.ui.editor.EditorView;
import org.telaio.ui.live.Snapshot;

/** What the open structure declares, by kind. */
public final class OutlineView extends EditorView {
  public static final String ID = "org.telaio.ui.outline";

  private static final List<String> GROUPS =
      List.of("Values", "Materials", "Sections", "Nodes", "Members", "Cases and analyses");
  private static final int MOST_LISTED = 500;

  /** One line of the tree. */
  private record Entry(String group, String label, Source source) {}

  private Tree tree;
  private List<Entry> entries = List.of();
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
          List<Source> picked =
              Arrays.stream(tree.getSelection()).flatMap(item -> place(item).stream()).toList();
          editor().ifPresent(open -> open.select(picked));
        });
  }

  /** An item holds its entry's index, since places move while the tree stays. */
  private Optional<Source> place(TreeItem item) {
    return Optional.ofNullable((Integer) item.getData()).map(index -> entries.get(index).source());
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
    if (!tree.isFocusControl()) {
      tree.setSelection(
          Arrays.stream(tree.getItems())
              .flatMap(group -> Arrays.stream(group.getItems()))
              .filter(
                  item ->
                      place(item)
                          .flatMap(place -> Statement.at(chosen, place.offset()))
                          .isPresent())
              .toArray(TreeItem[]::new));
    }
  }

  private void list(Optional<Snapshot> snapshot) {
    List<Reference> all =
        snapshot.flatMap(Snapshot::navigation).map(Navigation::references).orElse(List.of());
    if (all.isEmpty() && snapshot.filter(Snapshot::stale).isPresent()) {
      return;
    }
    entries =
        Stream.concat(
                all.stream()
                    .filter(Reference::declares)
                    .sorted(Comparator.comparing(Reference::kind))
                    .map(
                        each ->
                            new Entry(
                                GROUPS.get(each.kind().ordinal()), each.name(), each.source())),
                snapshot.flatMap(Snapshot::navigation).flatMap(Navigation::study).stream()
                    .flatMap(study -> study.frame().attachments().stream())
                    .map(OutlineView::entry))
            .toList();
    List<String> names = entries.stream().map(each -> each.group() + " " + each.label()).toList();
    if (names.equals(listed)) {
      return;
    }
    listed = names;
    tree.removeAll();
    IntStream.range(0, entries.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                index -> entries.get(index).group(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (kind, ofKind) -> {
              TreeItem group = new TreeItem(tree, SWT.NONE);
              group.setText(kind);
              ofKind.stream()
                  .limit(MOST_LISTED)
                  .forEach(
                      each -> {
                        TreeItem item = new TreeItem(group, SWT.NONE);
                        item.setText(entries.get(each).label());
                        item.setData(each);
                      });
              if (ofKind.size() > MOST_LISTED) {
                new TreeItem(group, SWT.NONE).setText(ofKind.size() - MOST_LISTED + " more");
              }
              group.setExpanded(!collapsed.contains(group.getText()));
            });
  }

  private static Entry entry(Attachment part) {
    String place =
        part.node()
            .map(node -> " at " + node.name())
            .orElseGet(() -> " on " + part.member().orElseThrow().name());
    return new Entry("Attachments", part.word() + place, part.source());
  }

  public Tree tree() {
    return tree;
  }

  @Override
  public void setFocus() {
    tree.setFocus();
  }
}
