import * as vscode from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { ContourCommand } from "./command";

/** Saves all files, and runs one in a terminal. */
export async function runFile(uri: vscode.Uri, server: LanguageClient, contour: ContourCommand): Promise<void> {
  if (uri.scheme !== "file") {
    await vscode.window.showErrorMessage("Save the file before running it.");
    return;
  }
  await vscode.workspace.saveAll();
  const args = await server.sendRequest<string[]>("contour/runArguments", { uri: uri.toString() });
  const task = new vscode.Task(
    { type: "process" },
    vscode.workspace.getWorkspaceFolder(uri) ?? vscode.TaskScope.Workspace,
    `run ${vscode.workspace.asRelativePath(uri)}`,
    "Contour",
    new vscode.ProcessExecution(contour.java, [...contour.args, ...args]),
  );
  task.presentationOptions = { echo: false, clear: true };
  await vscode.tasks.executeTask(task);
}
