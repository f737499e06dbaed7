package org.telaio.ui.editor;

import java.util.function.Consumer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;

/** The editor's own commands, as the Edit menu and the context menu list them. */
public enum SourceAction {
  CONTENT_ASSIST(
      "Content &Assist",
      ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS,
      editor -> operate(editor, ISourceViewer.CONTENTASSIST_PROPOSALS)),
  QUICK_FIX(
      "&Quick Fix", "org.telaio.ui.fix", editor -> operate(editor, ISourceViewer.QUICK_ASSIST)),
  DEFINITION(
      "Go to &Definition",
      "org.telaio.ui.definition",
      editor -> editor.commands().goToDefinition()),
  RENAME(
      "Re&name...",
      "org.telaio.ui.rename",
      editor ->
          editor.byFocus(editor.diagram().commands()::editInPlace, editor.commands()::rename)),
  COMMENT("Toggle Co&mment", "org.telaio.ui.comment", editor -> editor.commands().toggleComment()),
  FORMAT("F&ormat", "org.telaio.ui.format", editor -> editor.commands().format()),
  ANALYSE(
      "Add Anal&ysis...",
      "org.telaio.ui.analyse",
      editor -> editor.diagram().commands().addAnalysis());

  private final String label;
  private final String commandId;
  private final Consumer<StructureEditor> work;

  SourceAction(String label, String commandId, Consumer<StructureEditor> work) {
    this.label = label;
    this.commandId = commandId;
    this.work = work;
  }

  private static void operate(StructureEditor editor, int operation) {
    editor.sourceViewer().getTextOperationTarget().doOperation(operation);
  }

  public String label() {
    return label;
  }

  public String commandId() {
    return commandId;
  }

  void run(StructureEditor editor) {
    work.accept(editor);
  }
}
