import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";

const SCHEME = "contour-translation";
const PAUSE_MS = 300;

/** Read-only documents that hold the translations of sources, and follow their edits. */
export class Translations implements vscode.TextDocumentContentProvider, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<vscode.Uri>();
  private readonly subscriptions: vscode.Disposable;
  private timer: NodeJS.Timeout | undefined;

  readonly onDidChange = this.changed.event;

  constructor(private readonly server: LanguageClient) {
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      vscode.workspace.registerTextDocumentContentProvider(SCHEME, this),
      // Any source may hold a module or a type that a translation depends on.
      vscode.workspace.onDidChangeTextDocument(({ document }) => {
        if (document.uri.scheme !== SCHEME && ["xjava", "java"].includes(document.languageId)) {
          this.refreshSoon();
        }
      }),
    );
  }

  async show(source: vscode.Uri): Promise<void> {
    const path = source.path.replace(/(\.xjava)?$/, ".java");
    const document = await vscode.workspace.openTextDocument(
      vscode.Uri.from({ scheme: SCHEME, path, query: source.toString() }),
    );
    await vscode.window.showTextDocument(document, { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
  }

  provideTextDocumentContent(uri: vscode.Uri, token: vscode.CancellationToken): Promise<string> {
    return this.server.sendRequest<string>("contour/translation", { uri: uri.query }, token);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.subscriptions.dispose();
  }

  private refreshSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      for (const { uri } of vscode.workspace.textDocuments.filter((document) => document.uri.scheme === SCHEME)) {
        this.changed.fire(uri);
      }
    }, PAUSE_MS);
  }
}
