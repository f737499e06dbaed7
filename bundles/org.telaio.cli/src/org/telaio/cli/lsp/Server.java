package org.telaio.cli.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.telaio.analysis.engine.DeepThreads;
import org.telaio.analysis.registry.Catalogue;

/** The server's life: what it can do, and when it ends. */
public final class Server implements LanguageServer, WorkspaceService {
  /** The library would log a stack trace whenever a client hangs up. */
  private static final java.util.logging.Logger LIBRARY_LOG =
      java.util.logging.Logger.getLogger("org.eclipse.lsp4j");

  private final DocumentService documents;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private boolean shutDown;

  private Server(Catalogue catalogue) {
    this.documents = new DocumentService(catalogue);
  }

  /** Serves until the client leaves, and says whether it did so in good order. */
  public static boolean serve(Catalogue catalogue, InputStream in, OutputStream out) {
    LIBRARY_LOG.setLevel(java.util.logging.Level.OFF);
    Server server = new Server(catalogue);
    ExecutorService threads =
        Executors.newCachedThreadPool(DeepThreads.named("Telaio language server"));
    Launcher<LanguageClient> launcher =
        LSPLauncher.createServerLauncher(server, in, out, threads, messages -> messages);
    server.documents.connect(launcher.getRemoteProxy(), threads);
    Future<Void> listening = launcher.startListening();
    threads.submit(
        () -> {
          try {
            return listening.get();
          } finally {
            server.exit();
          }
        });
    boolean orderly = server.ended.join();
    threads.shutdownNow();
    return orderly;
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    documents.useSnippets(
        Optional.ofNullable(params.getCapabilities())
            .map(all -> all.getTextDocument())
            .map(text -> text.getCompletion())
            .map(completion -> completion.getCompletionItem())
            .map(item -> item.getSnippetSupport())
            .orElse(false));
    ServerCapabilities can = new ServerCapabilities();
    can.setTextDocumentSync(TextDocumentSyncKind.Full);
    can.setCompletionProvider(new CompletionOptions(false, List.of(".", "(", "[")));
    can.setHoverProvider(true);
    can.setDefinitionProvider(true);
    can.setReferencesProvider(true);
    can.setDocumentHighlightProvider(true);
    can.setRenameProvider(true);
    can.setCodeActionProvider(true);
    can.setDocumentFormattingProvider(true);
    can.setFoldingRangeProvider(true);
    can.setDocumentSymbolProvider(true);
    can.setSemanticTokensProvider(
        new SemanticTokensWithRegistrationOptions(
            new SemanticTokensLegend(OpenText.TOKEN_TYPES, List.of()), true));
    return CompletableFuture.completedFuture(new InitializeResult(can));
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    shutDown = true;
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    ended.complete(shutDown);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return this;
  }

  @Override
  public void didChangeConfiguration(DidChangeConfigurationParams params) {
    // There are no settings.
  }

  @Override
  public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
    // No file refers to another.
  }
}
