import * as path from "node:path";
import * as vscode from "vscode";

/** How to start the `contour` command that is packed into the extension. */
export interface ContourCommand {
  java: string;
  args: string[];
}

export function contourCommand(context: vscode.ExtensionContext): ContourCommand {
  const home = vscode.workspace.getConfiguration("contour").get<string>("javaHome") || process.env.JAVA_HOME;
  return {
    java: home ? path.join(home, "bin", "java") : "java",
    args: ["-jar", context.asAbsolutePath(path.join("target", "server", "contour.jar"))],
  };
}
