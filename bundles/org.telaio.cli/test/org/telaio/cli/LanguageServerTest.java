package org.telaio.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.telaio.acceptance.Solved;
import org.telaio.cli.lsp.Server;

/** Talks to the language server in raw JSON-RPC, as an editor does. */
@Timeout(60)
class LanguageServerTest {
  private static final String TEXT =
      "param L=4\nnode A (0, 0)\nnode B (L, 0)\nbeam AB from A to B\nsupport A fixed\nforce at B fy = -1\ncheck Rm(A) = -L\n";
  private static final String DOCUMENT = "'textDocument': {'uri': 'file:///a.telaio'}";

  private OutputStream toServer;
  private InputStream fromServer;
  private CompletableFuture<Boolean> server;

  @BeforeEach
  void start() throws IOException {
    java.nio.channels.Pipe requests = java.nio.channels.Pipe.open();
    java.nio.channels.Pipe replies = java.nio.channels.Pipe.open();
    toServer = java.nio.channels.Channels.newOutputStream(requests.sink());
    fromServer = java.nio.channels.Channels.newInputStream(replies.source());
    server =
        CompletableFuture.supplyAsync(
            () ->
                Server.serve(
                    Solved.CATALOGUE,
                    java.nio.channels.Channels.newInputStream(requests.source()),
                    java.nio.channels.Channels.newOutputStream(replies.sink())));
    assertTrue(
        ask(
                "initialize",
                "'capabilities': {'textDocument': {'completion': {'completionItem': {'snippetSupport': true}}}}")
            .contains("'renameProvider':true"));
    tell(
        "textDocument/didOpen",
        "'textDocument': {'uri': 'file:///a.telaio', 'languageId': 'telaio', 'version': 1, 'text': "
            + new Gson().toJson(TEXT)
            + "}");
  }

  @AfterEach
  void stop() throws IOException {
    ask("shutdown", "");
    tell("exit", "");
    assertTrue(server.join());
  }

  private void send(String id, String method, String params) throws IOException {
    byte[] body =
        JsonParser.parseString(
                "{'jsonrpc': '2.0', "
                    + id
                    + "'method': '"
                    + method
                    + "'"
                    + (params.isEmpty() ? "" : ", 'params': {" + params + "}")
                    + "}")
            .toString()
            .getBytes(StandardCharsets.UTF_8);
    toServer.write(
        ("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
    toServer.write(body);
  }

  private void tell(String method, String params) throws IOException {
    send("", method, params);
  }

  /** The first message that passes a test, with single quotes for double ones. */
  private String receive(Predicate<JsonObject> wanted) throws IOException {
    while (true) {
      StringBuilder header = new StringBuilder();
      while (header.indexOf("\r\n\r\n") < 0) {
        header.append((char) fromServer.read());
      }
      JsonElement message =
          JsonParser.parseString(
              new String(
                  fromServer.readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", ""))),
                  StandardCharsets.UTF_8));
      if (wanted.test(message.getAsJsonObject())) {
        return message.toString().replace('"', '\'');
      }
    }
  }

  private String ask(String method, String params) throws IOException {
    send("'id': 1, ", method, params);
    return receive(message -> message.has("id"));
  }

  private void assertAnswers(String expected, String method, String params) throws IOException {
    String answer = ask("textDocument/" + method, DOCUMENT + params);
    assertTrue(answer.contains(expected), answer);
  }

  private static String at(int line, int character) {
    return ", 'position': {'line': " + line + ", 'character': " + character + "}";
  }

  @Test
  void marksChecksAndOffersFixes() throws IOException {
    assertTrue(
        receive(message -> message.toString().contains("check-wrong-sign")).contains("Rm(A) = L."));
    tell(
        "textDocument/didChange",
        "'textDocument': {'uri': 'file:///a.telaio', 'version': 2}, 'contentChanges': [{'text': 'param L = 2,5'}]");
    assertTrue(
        receive(message -> message.toString().contains("decimal-comma"))
            .contains("'start':{'line':0,'character':10}"));
    assertAnswers(
        "'newText':'2.5'",
        "codeAction",
        ", 'range': {'start': {'line': 0, 'character': 0}, 'end': {'line': 0, 'character': 0}}, 'context': {'diagnostics': []}");
  }

  @Test
  void servesTheEditorsServices() throws IOException {
    assertAnswers("param L = 4", "hover", at(2, 8));
    assertAnswers("'start':{'line':1,'character':5}", "definition", at(4, 8));
    assertAnswers(
        "'start':{'line':6,'character':9}",
        "references",
        at(1, 5) + ", 'context': {'includeDeclaration': false}");
    assertAnswers(
        "'end':{'line':6,'character':16}},'newText':'span'",
        "rename",
        at(0, 6) + ", 'newName': 'span'");
    assertAnswers("B is taken", "rename", at(1, 5) + ", 'newName': 'B'");
    assertAnswers("node ${1:A} (${2:x}, ${3:y})", "completion", at(7, 0));
    assertAnswers(
        "'end':{'line':0,'character':7}},'newText':' '",
        "formatting",
        ", 'options': {'tabSize': 2, 'insertSpaces': true}");
    assertAnswers("'name':'AB'", "documentSymbol", "");
    assertAnswers("'data':[0,0,5,0,0,0,6,1,4,0,0,2,1,1,0,1,0,4,0,0,", "semanticTokens/full", "");
  }
}
