package org.telaio.ui.views;

import java.text.DecimalFormatSymbols;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.drawing.Ink;
import org.telaio.dsl.load.Reference;
import org.telaio.report.Summary;
import org.telaio.ui.editor.EditorView;
import org.telaio.ui.live.Snapshot;
import org.telaio.ui.look.Controls;
import org.telaio.ui.look.Settings;
import org.telaio.ui.look.Theme;
import org.telaio.ui.study.StudyView;

/** Reactions, displacements and member actions, as tables that copy into a spreadsheet. */
public final class ResultsView extends EditorView {
  public static final String ID = "org.telaio.ui.results";

  private static final int NAME_WIDTH = 90;
  private static final int VALUE_WIDTH = 112;

  private Table table;
  private Label note;
  private Function<Summary, Summary.Table> choice = Summary::reactions;
  private Optional<Summary.Table> shown = Optional.empty();

  @Override
  protected void createContent(Composite parent) {
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(12, 0).applyTo(parent);
    ToolBar bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    choice(bar, "Reactions", Summary::reactions).setSelection(true);
    choice(bar, "Displacements", Summary::displacements);
    choice(bar, "Members", Summary::actions);
    new ToolItem(bar, SWT.SEPARATOR);
    Controls.tool(
        bar,
        SWT.PUSH,
        "Copy",
        "Copy the selected rows, or all, for a spreadsheet",
        item -> Controls.copy(forSpreadsheet()));
    Controls.tool(
        bar,
        SWT.PUSH,
        "Study",
        "Plot a quantity against a param. A double click on a value plots that one.",
        item -> StudyView.open(getSite().getPage(), Optional.empty()));
    note = new Label(parent, SWT.WRAP);
    note.setForeground(Theme.color(Ink.LOAD));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(50, SWT.DEFAULT)
        .applyTo(note);

    table = new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(table);
    table.addListener(
        SWT.SetData,
        event ->
            shown.ifPresent(
                rows ->
                    ((TableItem) event.item)
                        .setText(
                            cells(
                                    rows.rows().get(event.index),
                                    value ->
                                        Settings.withDigits(Printer.UNICODE)
                                            .print(new Expr.Decimal(value)),
                                    "—")
                                .toArray(String[]::new))));
    table.addListener(
        SWT.Selection,
        event ->
            shown.ifPresent(
                rows ->
                    editor()
                        .ifPresent(
                            open ->
                                open.select(
                                    Arrays.stream(table.getSelectionIndices())
                                        .mapToObj(i -> rows.rows().get(i).source())
                                        .toList()))));
    table.addListener(
        SWT.MouseDoubleClick,
        event ->
            queryAt(new Point(event.x, event.y))
                .ifPresent(query -> StudyView.open(getSite().getPage(), Optional.of(query))));
    Controls.onCopy(this, () -> Controls.copy(forSpreadsheet()));
  }

  /** The query that gives the value at a point of the table. */
  private Optional<String> queryAt(Point mouse) {
    TableItem item = table.getItem(mouse);
    return shown
        .filter(any -> item != null)
        .flatMap(
            rows ->
                IntStream.range(0, rows.columns().size())
                    .filter(i -> item.getBounds(i + 1).contains(mouse))
                    .mapToObj(
                        i ->
                            query(
                                rows.columns().get(i).key(),
                                rows.rows().get(table.indexOf(item)).name()))
                    .findFirst());
  }

  /** Takes a column's key, such as Ry or M_max, and a node or member. */
  private static String query(String key, String owner) {
    String[] parts = key.split("_");
    String call = parts[0] + "(" + owner;
    return switch (parts.length == 1 ? "" : parts[1]) {
      case "" -> call + ")";
      case "start" -> call + ", 0)";
      case "end" -> call + ", length(" + owner + "))";
      default -> parts[1] + "(" + call + ", s))";
    };
  }

  private ToolItem choice(ToolBar bar, String name, Function<Summary, Summary.Table> which) {
    return Controls.tool(
        bar,
        SWT.RADIO,
        name,
        null,
        item -> {
          if (item.getSelection()) {
            choice = which;
            refresh();
          }
        });
  }

  private static Stream<String> cells(Summary.Row row, DoubleFunction<String> format, String open) {
    return Stream.concat(
        Stream.of(row.name()),
        row.values().stream()
            .map(value -> value.isPresent() ? format.apply(value.getAsDouble()) : open));
  }

  private static List<String> headings(Summary.Table rows) {
    return Stream.concat(
            Stream.of(rows.owner()), rows.columns().stream().map(Summary.Column::title))
        .toList();
  }

  @Override
  protected void show(Optional<Snapshot> snapshot) {
    Optional<Snapshot.Solution> solution = snapshot.flatMap(Snapshot::solution);
    boolean stale = snapshot.filter(Snapshot::stale).isPresent() && solution.isPresent();
    String remark =
        stale
            ? "Out of date: these are the results of an earlier text."
            : solution.map(Snapshot.Solution::refusal).orElse("");
    if (!remark.equals(note.getText())) {
      note.setText(remark);
      note.requestLayout();
    }
    table.setForeground(stale ? Theme.color(Ink.QUIET) : null);
    Optional<Summary.Table> current = solution.flatMap(Snapshot.Solution::summary).map(choice);
    if (current.orElse(null) != shown.orElse(null)) {
      fill(current);
    }
    if (snapshot.filter(known -> known.stage() != Snapshot.Stage.SOLVING).isPresent()) {
      current.ifPresent(this::showSelection);
    }
  }

  private void showSelection(Summary.Table rows) {
    Set<String> names = chosen(Reference.Kind.valueOf(rows.owner().toUpperCase(Locale.ROOT)));
    int[] indices =
        IntStream.range(0, rows.rows().size())
            .filter(i -> names.contains(rows.rows().get(i).name()))
            .toArray();
    if (!Arrays.equals(indices, Arrays.stream(table.getSelectionIndices()).sorted().toArray())) {
      table.setSelection(indices);
    }
  }

  private void fill(Optional<Summary.Table> current) {
    List<String> headings = current.map(ResultsView::headings).orElse(List.of());
    boolean sameColumns = shown.map(ResultsView::headings).filter(headings::equals).isPresent();
    shown = current;
    table.setItemCount(current.map(rows -> rows.rows().size()).orElse(0));
    if (!sameColumns) {
      Arrays.stream(table.getColumns()).forEach(TableColumn::dispose);
      // An empty last column takes up the rest of the width.
      Stream.concat(headings.stream(), Stream.of(""))
          .forEach(
              heading -> {
                boolean first = table.getColumnCount() == 0;
                TableColumn column = new TableColumn(table, first ? SWT.LEFT : SWT.RIGHT);
                column.setText(heading);
                column.setWidth(
                    heading.isEmpty()
                        ? 1
                        : first ? NAME_WIDTH : Math.max(VALUE_WIDTH, 9 * heading.length()));
              });
    }
    table.clearAll();
  }

  /**
   * Tab-separated, with every digit, and with the decimal sign that the user's spreadsheet expects.
   */
  private String forSpreadsheet() {
    char point = DecimalFormatSymbols.getInstance().getDecimalSeparator();
    return shown
        .map(
            rows -> {
              IntStream chosen =
                  table.getSelectionCount() > 0 && table.isFocusControl()
                      ? Arrays.stream(table.getSelectionIndices()).sorted()
                      : IntStream.range(0, rows.rows().size());
              Stream<Stream<String>> lines =
                  chosen.mapToObj(
                      i ->
                          cells(
                              rows.rows().get(i),
                              value ->
                                  Printer.SYNTAX.print(new Expr.Decimal(value)).replace('.', point),
                              ""));
              return Stream.concat(Stream.of(headings(rows).stream()), lines)
                  .map(line -> line.collect(Collectors.joining("\t", "", "\n")))
                  .collect(Collectors.joining());
            })
        .orElse("");
  }

  public Table table() {
    return table;
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }
}
