package org.telaio.cli.lsp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.telaio.analysis.engine.ClosedForms;
import org.telaio.analysis.engine.Marking;
import org.telaio.analysis.engine.Session;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.assist.Blocks;
import org.telaio.dsl.assist.Completion;
import org.telaio.dsl.assist.Edit;
import org.telaio.dsl.assist.Formatter;
import org.telaio.dsl.load.Reference;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;

/** Translates the protocol's requests to the language's services. */
final class DocumentService implements TextDocumentService {
  private static final List<SymbolKind> SYMBOL_KINDS =
      List.of(
          SymbolKind.Variable,
          SymbolKind.TypeParameter,
          SymbolKind.Struct,
          SymbolKind.EnumMember,
          SymbolKind.Class,
          SymbolKind.Namespace);

  private final Catalogue catalogue;
  private final Map<String, OpenText> texts = new ConcurrentHashMap<>();
  private final Map<String, Future<?>> solving = new HashMap<>();
  private LanguageClient client;
  private ExecutorService threads;
  private boolean snippets;

  DocumentService(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  void connect(LanguageClient remote, ExecutorService background) {
    client = remote;
    threads = background;
  }

  void useSnippets(boolean supported) {
    snippets = supported;
  }

  @Override
  public void didOpen(DidOpenTextDocumentParams params) {
    update(params.getTextDocument().getUri(), params.getTextDocument().getText());
  }

  @Override
  public void didChange(DidChangeTextDocumentParams params) {
    params
        .getContentChanges()
        .forEach(change -> update(params.getTextDocument().getUri(), change.getText()));
  }

  @Override
  public void didClose(DidCloseTextDocumentParams params) {
    update(params.getTextDocument().getUri(), "");
    texts.remove(params.getTextDocument().getUri());
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    // The text is known already.
  }

  private void update(String uri, String text) {
    OpenText open = OpenText.of(text, catalogue);
    // Under the lock of publish: a write that is interrupted can close the client's stream.
    synchronized (this) {
      texts.put(uri, open);
      Optional.ofNullable(solving.remove(uri)).ifPresent(earlier -> earlier.cancel(true));
    }
    publish(uri, open, List.of());
    open.loaded()
        .study()
        .filter(study -> !study.frame().members().isEmpty())
        .ifPresent(
            study -> solving.put(uri, threads.submit(() -> publish(uri, open, solve(study)))));
  }

  private synchronized void publish(String uri, OpenText open, List<Diagnostic> more) {
    if (texts.get(uri) == open) {
      client.publishDiagnostics(
          new PublishDiagnosticsParams(
              uri,
              Stream.concat(open.loaded().diagnostics().stream(), more.stream())
                  .map(open::diagnostic)
                  .toList()));
    }
  }

  /** What only solving shows: mechanisms, and checks that fail. */
  private static List<Diagnostic> solve(Study study) {
    Session numbers = Session.inNumbers(study);
    List<Diagnostic> found = new ArrayList<>();
    try {
      numbers.statics(study.frame().allLoads());
    } catch (Refusal refusal) {
      found.add(refusal.diagnostic());
    }
    try (ClosedForms closedForms = new ClosedForms(study, ClosedForms.DEFAULT_BUDGET)) {
      study.checks().stream()
          .map(check -> Marking.markOrExplain(check, numbers, closedForms))
          .filter(verdict -> !verdict.passed())
          .forEach(
              verdict ->
                  found.add(
                      Diagnostic.error(
                          verdict.kind().code(), verdict.message(), verdict.check().source())));
    }
    found.addAll(numbers.remarks());
    return found;
  }

  private <T> CompletableFuture<T> answer(
      TextDocumentIdentifier document, Function<OpenText, T> work) {
    try {
      return CompletableFuture.completedFuture(
          work.apply(texts.computeIfAbsent(document.getUri(), uri -> OpenText.of("", catalogue))));
    } catch (Refusal refusal) {
      return CompletableFuture.failedFuture(
          new ResponseErrorException(
              new ResponseError(ResponseErrorCode.RequestFailed, refusal.getMessage(), null)));
    }
  }

  @Override
  public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(
      CompletionParams params) {
    return answer(
        params.getTextDocument(),
        open -> {
          int offset = open.offset(params.getPosition());
          return Either.forLeft(
              Completion.at(open.text(), offset, catalogue).stream()
                  .map(proposal -> item(proposal, open, offset))
                  .toList());
        });
  }

  private CompletionItem item(Completion.Proposal proposal, OpenText open, int offset) {
    List<Edit> places = snippets ? proposal.places() : List.of();
    List<Edit> stops =
        IntStream.range(0, places.size())
            .mapToObj(
                i ->
                    new Edit(
                        places.get(i).offset(),
                        places.get(i).length(),
                        "${" + (i + 1) + ":" + places.get(i).text() + "}"))
            .toList();
    CompletionItem item = new CompletionItem(proposal.text().strip());
    item.setDetail(proposal.hint());
    item.setInsertTextFormat(
        stops.isEmpty() ? InsertTextFormat.PlainText : InsertTextFormat.Snippet);
    item.setTextEdit(
        Either.forLeft(
            new TextEdit(
                new Range(open.position(proposal.offset()), open.position(offset)),
                Edit.apply(proposal.text(), stops))));
    return item;
  }

  @Override
  public CompletableFuture<Hover> hover(HoverParams params) {
    return answer(
        params.getTextDocument(),
        open ->
            open.navigation()
                .hover(open.offset(params.getPosition()))
                .map(text -> new Hover(new MarkupContent(MarkupKind.PLAINTEXT, text)))
                .orElseGet(() -> new Hover(List.of())));
  }

  @Override
  public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>>
      definition(DefinitionParams params) {
    return answer(
        params.getTextDocument(),
        open ->
            Either.forLeft(
                open.navigation().definition(open.offset(params.getPosition())).stream()
                    .map(
                        each ->
                            new Location(
                                params.getTextDocument().getUri(), open.range(each.source())))
                    .toList()));
  }

  @Override
  public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
    return answer(
        params.getTextDocument(),
        open ->
            open.navigation().occurrences(open.offset(params.getPosition())).stream()
                .filter(each -> !each.declares() || params.getContext().isIncludeDeclaration())
                .map(
                    each ->
                        new Location(params.getTextDocument().getUri(), open.range(each.source())))
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(
      DocumentHighlightParams params) {
    return answer(
        params.getTextDocument(),
        open ->
            open.navigation().occurrences(open.offset(params.getPosition())).stream()
                .map(each -> new DocumentHighlight(open.range(each.source())))
                .toList());
  }

  @Override
  public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
    return answer(
        params.getTextDocument(),
        open ->
            new WorkspaceEdit(
                Map.of(
                    params.getTextDocument().getUri(),
                    open.edits(
                        open.navigation()
                            .rename(open.offset(params.getPosition()), params.getNewName())))));
  }

  @Override
  public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
    return answer(
        params.getTextDocument(),
        open ->
            open
                .navigation()
                .fixes(
                    open.offset(params.getRange().getStart()),
                    open.offset(params.getRange().getEnd()))
                .stream()
                .map(
                    fix -> {
                      CodeAction action = new CodeAction(fix.title());
                      action.setKind(CodeActionKind.QuickFix);
                      action.setEdit(
                          new WorkspaceEdit(
                              Map.of(
                                  params.getTextDocument().getUri(),
                                  open.edits(List.of(fix.edit())))));
                      return Either.<Command, CodeAction>forRight(action);
                    })
                .toList());
  }

  @Override
  public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
    return answer(
        params.getTextDocument(), open -> open.edits(Formatter.edits(open.text(), catalogue)));
  }

  @Override
  public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
    return answer(
        params.getTextDocument(),
        open ->
            Blocks.folds(open.text()).stream()
                .map(
                    fold ->
                        new FoldingRange(
                            open.position(fold.offset()).getLine(),
                            open.position(fold.end()).getLine()))
                .toList());
  }

  @Override
  public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
      DocumentSymbolParams params) {
    return answer(
        params.getTextDocument(),
        open ->
            open.navigation().references().stream()
                .filter(Reference::declares)
                .map(
                    each ->
                        Either.<SymbolInformation, DocumentSymbol>forRight(
                            new DocumentSymbol(
                                each.name(),
                                SYMBOL_KINDS.get(each.kind().ordinal()),
                                open.range(each.source()),
                                open.range(each.source()))))
                .toList());
  }

  @Override
  public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
    return answer(
        params.getTextDocument(), open -> new SemanticTokens(open.semanticTokens(catalogue)));
  }
}
