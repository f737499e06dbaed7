package org.telaio.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.telaio.ui.editor.EditorView;
import org.telaio.ui.editor.StructureEditor;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.look.Controls;
import org.telaio.ui.look.Icons;

/** The problems of the open structure, and the marks of its checks. */
public final class ProblemsView extends EditorView {
  public static final String ID = "org.telaio.ui.problems";

  private Table table;
  private List<Snapshot.Marker> markers = List.of();

  @Override
  protected void createContent(Composite parent) {
    table = new Table(parent, SWT.FULL_SELECTION | SWT.MULTI);
    table.setHeaderVisible(true);
    for (String heading : List.of("Line", "Message")) {
      TableColumn column = new TableColumn(table, SWT.LEFT);
      column.setText(heading);
      column.setWidth(80);
    }
    table.addListener(
        SWT.Selection,
        event ->
            editor()
                .filter(open -> event.item != null)
                .ifPresent(
                    open -> follow(open, markers.get(table.indexOf((TableItem) event.item)))));
    table.addListener(
        SWT.DefaultSelection, event -> editor().ifPresent(getSite().getPage()::activate));
    Controls.onCopy(
        this,
        () ->
            Controls.copy(
                Arrays.stream(table.getSelection())
                    .map(item -> item.getText(1))
                    .collect(Collectors.joining("\n"))));
  }

  private static void follow(StructureEditor editor, Snapshot.Marker marker) {
    editor.diagram().closeExhibit();
    editor.reveal(marker.source());
    if (marker.code().contains("mechanism")) {
      editor.diagram().showMotion();
    }
  }

  @Override
  protected void show(Optional<Snapshot> snapshot) {
    List<Snapshot.Marker> current = snapshot.map(Snapshot::markers).orElse(List.of());
    if (current.equals(markers)) {
      return;
    }
    markers = current;
    table.removeAll();
    for (Snapshot.Marker marker : markers) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setImage(Icons.get(marker.kind()));
      item.setText(
          new String[] {
            marker.source().line() > 0 ? Integer.toString(marker.source().line()) : "",
            marker.message()
          });
    }
    table.getColumn(1).pack();
  }

  public Table table() {
    return table;
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }
}
