package org.telaio.ui.views;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.telaio.dsl.assist.Param;
import org.telaio.ui.editor.EditorView;
import org.telaio.ui.editor.StructureEditor;
import org.telaio.ui.live.Snapshot;

/** A field and a slider for each param. Both edit the text, which stays the only stored form. */
public final class ParametersView extends EditorView {
  public static final String ID = "org.telaio.ui.parameters";

  private static final int MOST_SHOWN = 60;

  private ScrolledComposite scroller;
  private Composite rows;
  private final Map<String, ParameterRow> shown = new LinkedHashMap<>();
  private StructureEditor owner;

  @Override
  protected void createContent(Composite parent) {
    scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    rows = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(8, 0).applyTo(rows);
    scroller.setContent(rows);
  }

  @Override
  protected void show(Optional<Snapshot> snapshot) {
    Map<String, Param> params = new LinkedHashMap<>();
    snapshot
        .flatMap(Snapshot::navigation)
        .ifPresent(
            read ->
                read.params().stream()
                    .limit(MOST_SHOWN)
                    .forEach(param -> params.putIfAbsent(param.name(), param)));
    if (editor().orElse(null) != owner
        || !List.copyOf(params.keySet()).equals(List.copyOf(shown.keySet()))) {
      owner = editor().orElse(null);
      Arrays.stream(rows.getChildren()).forEach(Control::dispose);
      shown.clear();
      params.keySet().forEach(name -> shown.put(name, new ParameterRow(rows, name, owner)));
      if (params.isEmpty()) {
        Label hint = new Label(rows, SWT.WRAP);
        hint.setText("Each param of the text, such as param L = 4, gets a slider here.");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(hint);
      }
      rows.layout();
      scroller.setMinHeight(rows.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }
    if (snapshot.filter(known -> known.stage() != Snapshot.Stage.SOLVING).isPresent()) {
      params.forEach((name, param) -> shown.get(name).show(param));
    }
  }

  public Composite control() {
    return rows;
  }

  @Override
  public void setFocus() {
    scroller.setFocus();
  }
}
