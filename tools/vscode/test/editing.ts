// Edits a small project in VS Code as a user would, with the keyboard. The argument is code-server's entry point.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { chromium, Page } from "playwright-core";

const work = resolve("target/test");
const address = "127.0.0.1:8471";
const codeServer = [
  process.argv[2] ?? "",
  ...["--config", `${work}/config.yaml`, "--user-data-dir", `${work}/user`, "--extensions-dir", `${work}/extensions`],
];
const env = { ...process.env, EXTENSIONS_GALLERY: "{}" };

execFileSync(process.execPath, [...codeServer, "--install-extension", "target/contour.vsix"], {
  env,
  stdio: "inherit",
});
const server = spawn(
  process.execPath,
  [
    ...codeServer,
    ...["--bind-addr", address, "--auth", "none"],
    ...["--disable-telemetry", "--disable-update-check", "--disable-proxy", "--disable-workspace-trust"],
  ],
  { env, detached: true, stdio: ["ignore", "pipe", "ignore"] },
);
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim(),
});
const tab = await browser.newPage({ viewport: { width: 1400, height: 700 } });
try {
  await once(server.stdout, "data");
  await until(() =>
    fetch(`http://${address}/healthz`).then(
      (answer) => answer.ok,
      () => false,
    ),
  );
  tab.setDefaultTimeout(90_000);
  await edit(tab);
  console.log("VS Code: completion, a live error, definition, rename, the translation and running work.");
} finally {
  await tab.screenshot({ path: `${work}/last.png` });
  await browser.close();
  if (server.pid !== undefined) {
    process.kill(-server.pid);
  }
}

async function edit(page: Page): Promise<void> {
  const source = (name: string): string => `${work}/shop/src/main/java/shop/${name}`;
  const payload = JSON.stringify([["openFile", `vscode-remote://${address}${source("Main.xjava")}`]]);
  await page.goto(`http://${address}/?${new URLSearchParams({ folder: `${work}/shop`, payload }).toString()}`);
  await page.locator(".view-lines", { hasText: "unless" }).click();
  await command(page, ">View: Close Primary Side Bar");

  await command(page, ":17");
  await page.keyboard.type('        int price = "free";');
  await page.locator(".squiggly-error").waitFor();
  await page.keyboard.press("F8");
  await page.locator(".marker-widget", { hasText: "String cannot be converted to int" }).waitFor();
  await page.screenshot({ path: `${work}/error.png` });
  await page.locator(".peekview-actions .codicon-close").click();

  await command(page, ":17:21");
  await page.keyboard.press("Shift+End");
  await page.keyboard.type("item.ce", { delay: 100 });
  await page.locator(".suggest-widget .focused", { hasText: "cents" }).waitFor();
  await page.keyboard.press("Enter");
  await page.keyboard.type(";");
  await page.locator(".squiggly-error").waitFor({ state: "detached" });

  await command(page, ">Contour: Show Translation");
  await page.locator(".view-lines", { hasText: /if\s\(!\(item.*int\sprice\s=\sitem\.cents\(\);/ }).waitFor();

  await command(page, ":16:41");
  await page.keyboard.press("F2");
  await page.locator(".rename-input").fill("title");
  await page.keyboard.press("Enter");
  await page.locator(".view-lines", { hasText: /"Buy\s"\s\+\sitem\.title\(\)/ }).waitFor();
  await command(page, ">File: Save All Files");
  await until(() => readFileSync(source("Item.java"), "utf8").includes("String title"));
  await until(() => readFileSync(source("Main.xjava"), "utf8").includes("{item.title()}"));

  await command(page, ":16:40");
  await page.keyboard.press("Control+Space");
  await page.locator(".suggest-widget", { hasText: "hashCode" }).waitFor();
  await page.screenshot({ path: `${work}/completion.png` });
  await page.keyboard.press("Escape");

  await command(page, ">Contour: Run File");
  await page.locator(".xterm-rows", { hasText: /Buy\stea/ }).waitFor();
  await command(page, ">View: Focus First Editor Group");

  await command(page, ":14:11");
  await page.keyboard.press("F12");
  await page.locator(".tab.active", { hasText: "Item.java" }).waitFor();
  await page.locator(".statusbar", { hasText: "Ln 4, Col 15" }).waitFor();
}

/** Runs a line of the quick-open box: a command after `>`, or a line and column after `:`. */
async function command(page: Page, line: string): Promise<void> {
  await page.keyboard.press("Control+P");
  await page.locator(".quick-input-box input").fill(line);
  await page
    .locator(".quick-input-list .focused", { hasText: line.startsWith(">") ? line.slice(1) : /line/i })
    .waitFor();
  await page.keyboard.press("Enter");
  await page.locator(".quick-input-widget").waitFor({ state: "hidden" });
}

async function until(test: () => boolean | Promise<boolean>): Promise<void> {
  for (let tries = 0; !(await test()); tries++) {
    assert.ok(tries < 300, `timed out waiting for ${test.toString()}`);
    await sleep(200);
  }
}
