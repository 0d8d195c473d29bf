package dev.contour.lsp.completion;

import dev.contour.java.declarations.TypeName;
import dev.contour.lsp.analysis.MemberPath;
import org.eclipse.lsp4j.CompletionItemKind;
import org.jspecify.annotations.Nullable;

/**
 * Something that may be written at the cursor.
 *
 * @param detail its signature, or the form that it begins
 * @param snippet what to put in if the client takes snippets; null for just the name
 * @param needsImport the type to import for it; null if none
 * @param declaration where to look for its comment; null if nowhere
 */
record Candidate(
    String name,
    CompletionItemKind kind,
    Rank rank,
    @Nullable String detail,
    @Nullable String snippet,
    @Nullable String needsImport,
    @Nullable MemberPath declaration) {
  /** The order in which they are listed. */
  enum Rank {
    LOCAL,
    MEMBER,
    INHERITED,
    CONSTRUCT,
    KEYWORD,
    TYPE,
    /** Needs an import, and is the project's own or a usual one of the JDK. */
    LIKELY_TYPE,
    OTHER_TYPE,
    PACKAGE
  }

  static Candidate plain(String name, CompletionItemKind kind, Rank rank) {
    return new Candidate(name, kind, rank, null, null, null, null);
  }

  static Candidate ofType(TypeName type, Rank rank, boolean needsImport) {
    return new Candidate(
        type.path(),
        CompletionItemKind.Class,
        rank,
        type.toString(),
        null,
        needsImport ? type.toString() : null,
        null);
  }

  Candidate importing(TypeName type) {
    return new Candidate(name, kind, rank, detail, snippet, type.toString(), declaration);
  }

  /** Text as it stands in a snippet. */
  static String escaped(String text) {
    return text.replaceAll("[$}\\\\]", "\\\\$0");
  }
}
