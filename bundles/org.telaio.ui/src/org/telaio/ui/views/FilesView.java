package org.telaio.ui.views;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.telaio.ui.editor.EditorView;
import org.telaio.ui.editor.Examples;
import org.telaio.ui.editor.Opener;
import org.telaio.ui.editor.StructureEditor;
import org.telaio.ui.editor.StructureInput;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.look.Icons;

/** The examples, and the structures in the same folder as the open one. */
public final class FilesView extends EditorView {
  public static final String ID = "org.telaio.ui.files";

  private Tree tree;
  private Optional<Path> folder = Optional.empty();

  @Override
  protected void createContent(Composite parent) {
    tree = new Tree(parent, SWT.SINGLE);
    TreeItem examples = group("Examples");
    Examples.byTopic()
        .forEach(
            (topic, ofTopic) -> {
              TreeItem owner =
                  topic.isEmpty() ? examples : folder(new TreeItem(examples, SWT.NONE), topic);
              ofTopic.forEach(example -> item(owner, example).setText(Examples.shortName(example)));
            });
    examples.setExpanded(true);
    tree.addListener(
        SWT.DefaultSelection,
        event -> {
          if (event.item != null && event.item.getData() instanceof StructureInput input) {
            input
                .file()
                .ifPresentOrElse(
                    file -> Opener.open(getSite().getPage(), file),
                    () -> Opener.open(getSite().getPage(), input));
          }
        });
  }

  private TreeItem group(String name) {
    return folder(new TreeItem(tree, SWT.NONE), name);
  }

  private static TreeItem folder(TreeItem group, String name) {
    group.setText(name);
    group.setImage(Icons.get("folder"));
    return group;
  }

  private static TreeItem item(TreeItem group, StructureInput input) {
    TreeItem item = new TreeItem(group, SWT.NONE);
    item.setText(input.getName().replaceFirst("\\.telaio$", ""));
    item.setImage(Icons.get("telaio"));
    item.setData(input);
    return item;
  }

  @Override
  protected void show(Optional<Snapshot> snapshot) {
    Optional<Path> current = editor().flatMap(StructureEditor::file).map(Path::getParent);
    if (current.isEmpty() || current.equals(folder)) {
      return;
    }
    folder = current;
    Arrays.stream(tree.getItems()).skip(1).forEach(TreeItem::dispose);
    TreeItem group = group(Objects.toString(current.get().getFileName(), "/"));
    String[] names = current.get().toFile().list((directory, name) -> name.endsWith(".telaio"));
    Stream.ofNullable(names)
        .flatMap(Arrays::stream)
        .sorted()
        .forEach(name -> item(group, StructureInput.of(current.get().resolve(name))));
    group.setExpanded(true);
  }

  public Tree tree() {
    return tree;
  }

  @Override
  public void setFocus() {
    tree.setFocus();
  }
}
