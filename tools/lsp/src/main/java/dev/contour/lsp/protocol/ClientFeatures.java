package dev.contour.lsp.protocol;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbolCapabilities;
import org.eclipse.lsp4j.HoverCapabilities;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.ResourceOperationKind;
import org.eclipse.lsp4j.SemanticTokensWorkspaceCapabilities;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
import org.jspecify.annotations.Nullable;

/** What a client has said that it can do. */
public final class ClientFeatures {
  private final Optional<TextDocumentClientCapabilities> documents;
  private final Optional<WorkspaceClientCapabilities> workspace;

  public ClientFeatures(@Nullable ClientCapabilities capabilities) {
    this.documents = Optional.ofNullable(capabilities).map(ClientCapabilities::getTextDocument);
    this.workspace = Optional.ofNullable(capabilities).map(ClientCapabilities::getWorkspace);
  }

  public boolean takesSnippets() {
    return completionItem().map(CompletionItemCapabilities::getSnippetSupport).orElse(false);
  }

  public boolean showsLabelDetails() {
    return completionItem().map(CompletionItemCapabilities::getLabelDetailsSupport).orElse(false);
  }

  public boolean showsMarkdownInCompletions() {
    return hasMarkdown(completionItem().map(CompletionItemCapabilities::getDocumentationFormat));
  }

  public boolean showsMarkdownInHovers() {
    return hasMarkdown(
        documents
            .map(TextDocumentClientCapabilities::getHover)
            .map(HoverCapabilities::getContentFormat));
  }

  public boolean showsMarkdownInSignatures() {
    return hasMarkdown(
        documents
            .map(TextDocumentClientCapabilities::getSignatureHelp)
            .map(SignatureHelpCapabilities::getSignatureInformation)
            .map(SignatureInformationCapabilities::getDocumentationFormat));
  }

  public boolean nestsSymbols() {
    return documents
        .map(TextDocumentClientCapabilities::getDocumentSymbol)
        .map(DocumentSymbolCapabilities::getHierarchicalDocumentSymbolSupport)
        .orElse(false);
  }

  public boolean showsRelatedInformation() {
    return documents
        .map(TextDocumentClientCapabilities::getPublishDiagnostics)
        .map(PublishDiagnosticsCapabilities::getRelatedInformation)
        .orElse(false);
  }

  public boolean preparesRenames() {
    return documents
        .map(TextDocumentClientCapabilities::getRename)
        .map(RenameCapabilities::getPrepareSupport)
        .orElse(false);
  }

  public boolean renamesFiles() {
    return workspace
        .map(WorkspaceClientCapabilities::getWorkspaceEdit)
        .filter(edits -> Boolean.TRUE.equals(edits.getDocumentChanges()))
        .map(WorkspaceEditCapabilities::getResourceOperations)
        .orElse(List.of())
        .contains(ResourceOperationKind.Rename);
  }

  public boolean answersConfiguration() {
    return workspace.map(WorkspaceClientCapabilities::getConfiguration).orElse(false);
  }

  public boolean watchesFiles() {
    return workspace
        .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
        .orElse(false);
  }

  public boolean refreshesTokens() {
    return workspace
        .map(WorkspaceClientCapabilities::getSemanticTokens)
        .map(SemanticTokensWorkspaceCapabilities::getRefreshSupport)
        .orElse(false);
  }

  public static MarkupContent markup(String text, boolean markdown) {
    return new MarkupContent(markdown ? MarkupKind.MARKDOWN : MarkupKind.PLAINTEXT, text);
  }

  private Optional<CompletionItemCapabilities> completionItem() {
    return documents
        .map(TextDocumentClientCapabilities::getCompletion)
        .map(CompletionCapabilities::getCompletionItem);
  }

  private static boolean hasMarkdown(Optional<List<String>> formats) {
    return formats.orElse(List.of()).contains(MarkupKind.MARKDOWN);
  }
}
