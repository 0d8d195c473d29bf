import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

/**
 * Tells the server the text of open `.java` files, so that `.xjava` files see unsaved changes. They are not in the client's
 * selector, because another extension answers the requests about them.
 */
export function forwardJavaBuffers(server: LanguageClient): vscode.Disposable {
  const send = (method: string, document: vscode.TextDocument, withText: boolean): void => {
    if (document.languageId === "java" && document.uri.scheme === "file") {
      const text = withText ? document.getText() : undefined;
      const textDocument = { uri: document.uri.toString(), languageId: "java", version: document.version };
      void server.sendNotification(
        `textDocument/${method}`,
        method === "didChange"
          ? { textDocument, contentChanges: [{ text }] }
          : { textDocument: { ...textDocument, text } },
      );
    }
  };
  for (const document of vscode.workspace.textDocuments) {
    send("didOpen", document, true);
  }
  return vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument((document) => {
      send("didOpen", document, true);
    }),
    vscode.workspace.onDidChangeTextDocument((event) => {
      send("didChange", event.document, true);
    }),
    vscode.workspace.onDidCloseTextDocument((document) => {
      send("didClose", document, false);
    }),
  );
}
