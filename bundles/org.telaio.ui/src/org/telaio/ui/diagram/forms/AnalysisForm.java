package org.telaio.ui.diagram.forms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.drawing.Ink;
import org.telaio.drawing.Shape;
import org.telaio.dsl.edit.Gestures;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Value;
import org.telaio.ui.live.LiveAnalysis;
import org.telaio.ui.look.Controls;
import org.telaio.ui.look.Painter;
import org.telaio.ui.look.Theme;

/** Adds an analysis through a form, which is built from the options that its plug-in declares. */
public final class AnalysisForm extends Dialog {
  private static final int WIDTH = 420;
  private static final int MOST_OFFERED = 200;

  private final DiagramHost host;
  private final Gestures gestures;
  private final Frame frame;
  private final List<Descriptor> analyses = LiveAnalysis.catalogue().analyses();
  private final String firstId;
  private final Map<String, String> given;
  private final Map<String, Combo> fields = new LinkedHashMap<>();
  private Combo method;
  private Text name;
  private Composite options;
  private Label complaint;

  /** The text must have no errors. */
  public AnalysisForm(Shell parent, DiagramHost host, String id, Map<String, String> given) {
    super(parent);
    this.host = host;
    this.gestures = host.gestures();
    this.frame = gestures.frame();
    this.firstId = id;
    this.given = given;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Add Analysis");
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    method = new Combo(area, SWT.READ_ONLY);
    GridDataFactory.fillDefaults().applyTo(method);
    Controls.fill(
        method,
        analyses.stream().map(Descriptor::title).toList(),
        Math.max(0, analyses.stream().map(Descriptor::id).toList().indexOf(firstId)));
    options = new Composite(area, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 4).applyTo(options);
    complaint = new Label(area, SWT.WRAP);
    GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(complaint);
    method.addListener(
        SWT.Selection,
        event -> {
          build();
          getShell().layout(true, true);
          getShell().pack();
        });
    build();
    method.setFocus();
    return area;
  }

  private Descriptor analysis() {
    return analyses.get(method.getSelectionIndex());
  }

  private void build() {
    Arrays.stream(options.getChildren()).forEach(Control::dispose);
    fields.clear();
    complaint.setText("");
    new Label(options, SWT.NONE).setText("name");
    name = new Text(options, SWT.BORDER);
    name.setText(gestures.freeAnalysisName(analysis().id()));
    GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(name);
    for (Descriptor.Option option : analysis().options()) {
      new Label(options, SWT.NONE).setText(option.name() + (option.required() ? " (needed)" : ""));
      Combo field = new Combo(options, SWT.DROP_DOWN);
      GridDataFactory.fillDefaults().applyTo(field);
      field.setItems(offers(option).limit(MOST_OFFERED).toArray(String[]::new));
      field.setText(given.getOrDefault(option.name(), ""));
      if (option.list()) {
        gather(field);
      }
      fields.put(option.name(), field);
      new Label(options, SWT.NONE);
      Label help = new Label(options, SWT.WRAP);
      help.setText(
          option.description() + (option.list() ? " Each pick joins the list, or leaves it." : ""));
      help.setFont(Painter.font(Shape.Face.VALUE));
      GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(help);
    }
  }

  /** Makes a drop-down list collect its picks, in their order. */
  private static void gather(Combo field) {
    List<String> picked = new ArrayList<>();
    field.addListener(
        SWT.Selection,
        event -> {
          if (field.getSelectionIndex() >= 0) {
            String item = field.getItem(field.getSelectionIndex());
            if (!picked.remove(item)) {
              picked.add(item);
            }
            field.deselectAll();
            field.setText(picked.isEmpty() ? "" : "[" + String.join(", ", picked) + "]");
          }
        });
  }

  private Stream<String> offers(Descriptor.Option option) {
    return Stream.concat(
        option.choices().stream(),
        switch (option.type()) {
          case CASE ->
              Stream.concat(frame.cases().stream(), frame.combinations().stream())
                  .map(Loading::name);
          case NODE -> frame.nodes().stream().map(Node::name);
          case MEMBER -> frame.members().stream().map(Member::name);
          case PARAM, NUMBER, EXPRESSION ->
              frame.values().stream().filter(Value::param).map(Value::name);
          case INTEGER -> IntStream.rangeClosed(1, 10).mapToObj(Integer::toString);
          case QUERY -> Quantities.of(frame, option.finds());
          case CHOICE -> Stream.<String>empty();
        });
  }

  @Override
  protected void okPressed() {
    Map<String, String> values = new LinkedHashMap<>();
    fields.forEach((key, field) -> values.put(key, field.getText()));
    String chosen = name.getText().strip();
    try {
      host.change(gestures.analyse(chosen, analysis().id(), values));
      super.okPressed();
      host.showSolution(chosen);
    } catch (Refusal refusal) {
      complaint.setForeground(Theme.color(Ink.M));
      complaint.setText(refusal.getMessage());
      getShell().layout(true, true);
      getShell().pack();
    }
  }
}
