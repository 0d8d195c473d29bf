import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { contourCommand } from "./command";
import { forwardJavaBuffers } from "./javaBuffers";
import { runFile } from "./run";
import { Translations } from "./translations";

let client: LanguageClient | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const contour = contourCommand(context);
  const server = new LanguageClient(
    "contour",
    "Contour",
    { command: contour.java, args: ["-XX:+UseSerialGC", ...contour.args, "lsp"] },
    {
      documentSelector: ["file", "untitled"].map((scheme) => ({ scheme, language: "xjava" })),
    },
  );
  const translations = new Translations(server);
  context.subscriptions.push(
    translations,
    onFile("contour.showTranslation", (uri) => translations.show(uri)),
    onFile("contour.run", (uri) => runFile(uri, server, contour)),
  );
  try {
    await server.start();
  } catch {
    await vscode.window.showErrorMessage(
      `Contour cannot start ${contour.java}. It needs a JDK, 25 or later: set contour.javaHome, and reload the window.`,
    );
    return;
  }
  client = server;
  context.subscriptions.push(
    forwardJavaBuffers(server),
    // The server then asks for each folder's settings.
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (event.affectsConfiguration("contour")) {
        void server.sendNotification("workspace/didChangeConfiguration", { settings: {} });
      }
    }),
  );
}

export async function deactivate(): Promise<void> {
  await client?.stop();
}

/** A command on the file whose button was pressed, or else on the active one. */
function onFile(name: string, action: (uri: vscode.Uri) => Promise<void>): vscode.Disposable {
  return vscode.commands.registerCommand(name, async (given?: vscode.Uri) => {
    const uri = given ?? vscode.window.activeTextEditor?.document.uri;
    if (uri) {
      await action(uri);
    }
  });
}
