package dev.contour.lsp.completion;

import dev.contour.lsp.analysis.Analyzer;
import dev.contour.lsp.analysis.Place;
import dev.contour.meta.host.MetaGrammar;
import dev.contour.meta.ide.MetaCodeNames;
import dev.contour.meta.ide.Phrase;
import dev.contour.meta.ide.PhraseVisitor;
import dev.contour.meta.model.Names;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.lsp4j.CompletionItemKind;

/**
 * The names in a {@code syntax} declaration or import. Meta-code has no static types, so any part
 * or method may follow a dot.
 */
final class MetaCandidates {
  private MetaCandidates() {}

  static boolean applyIn(MarkedFile marked) {
    return marked.around().contains(MetaGrammar.ITEM)
        || marked.around().contains(MetaGrammar.MODULE_NAME);
  }

  static List<Candidate> at(MarkedFile marked, Analyzer analyzer) {
    List<Phrase> phrases = marked.mended().phrasesAround(marked.start());
    String text = marked.mended().text().text();
    if (phrases.get(0).nonTerminal().equals(MetaGrammar.MODULE_NAME)) {
      String before = text.substring(phrases.get(0).start(), marked.start()).replaceAll("\\s", "");
      return analyzer.modules().names().stream()
          .filter(name -> name.startsWith(before))
          .map(name ->
              Candidate.plain(
                  name.substring(before.length()).split("\\.", 2)[0],
                  CompletionItemKind.Module,
                  Candidate.Rank.MEMBER))
          .toList();
    }
    OwnNames own = new OwnNames(marked);
    marked.mended().walk(own);
    List<Candidate> found = new ArrayList<>();
    boolean inTemplate =
        !own.isToken
            && text.lastIndexOf("[[", marked.start()) > text.lastIndexOf("]]", marked.start());
    boolean afterDot = text.substring(0, marked.start()).stripTrailing().endsWith(".");
    boolean inHole =
        inTemplate
            && text.lastIndexOf("${", marked.start()) > text.lastIndexOf('}', marked.start());
    boolean inCode =
        inHole || (own.isToken && marked.around().stream().anyMatch(MetaGrammar::isMetaCode));
    if (inCode && afterDot) {
      add(
          MetaCodeNames.parts(analyzer.workspace()),
          CompletionItemKind.Property,
          Candidate.Rank.MEMBER,
          found);
      add(MetaCodeNames.methods(), CompletionItemKind.Method, Candidate.Rank.MEMBER, found);
      return List.copyOf(found);
    }
    Names names = marked.mended().namesAt(marked.start());
    if (inCode || (inTemplate && !afterDot)) {
      add(own.variables, CompletionItemKind.Variable, Candidate.Rank.LOCAL, found);
    }
    if (inCode) {
      add(own.functions, CompletionItemKind.Function, Candidate.Rank.MEMBER, found);
      add(names.functions().keySet(), CompletionItemKind.Function, Candidate.Rank.MEMBER, found);
      add(
          MetaCodeNames.functions(analyzer.workspace()),
          CompletionItemKind.Function,
          Candidate.Rank.INHERITED,
          found);
      add(MetaCodeNames.constants(), CompletionItemKind.Constant, Candidate.Rank.KEYWORD, found);
    }
    if (own.isToken) {
      add(own.nonTerminals, CompletionItemKind.Struct, Candidate.Rank.TYPE, found);
      add(names.nonTerminals().keySet(), CompletionItemKind.Struct, Candidate.Rank.TYPE, found);
    }
    return List.copyOf(found);
  }

  private static void add(
      Set<String> names, CompletionItemKind kind, Candidate.Rank rank, List<Candidate> found) {
    names.stream()
        .filter(name -> !name.isEmpty())
        .sorted()
        .forEach(name -> found.add(Candidate.plain(name, kind, rank)));
  }

  /**
   * Collects the file's functions and non-terminals, and the names before the cursor in its own
   * rule or function.
   */
  private static final class OwnNames implements PhraseVisitor {
    final Set<String> variables = new HashSet<>();
    final Set<String> functions = new HashSet<>();
    final Set<String> nonTerminals = new HashSet<>();
    final Deque<String> open = new ArrayDeque<>();
    final Place cursor;
    final boolean isToken;
    int itemStart;
    int itemEnd;

    OwnNames(MarkedFile marked) {
      this.cursor = marked.word();
      this.isToken = marked.mended().isTokenAt(marked.start());
    }

    @Override
    public void enter(String nonTerminal, int start, int end) {
      open.push(nonTerminal);
      itemStart = nonTerminal.equals(MetaGrammar.ITEM) ? start : itemStart;
      itemEnd = nonTerminal.equals(MetaGrammar.ITEM) ? end : itemEnd;
    }

    @Override
    public void leave() {
      open.pop();
    }

    @Override
    public void token(Role role, int start, int end) {
      List<String> around = open.stream().limit(2).toList();
      String word = cursor.file().text().substring(start, end);
      if (role == Role.NAME && around.get(0).equals("rule")) {
        nonTerminals.add(word);
      } else if (role == Role.NAME
          && around.equals(List.of(MetaGrammar.CORE.identifier(), MetaGrammar.ITEM))) {
        functions.add(word);
      } else if (role == Role.NAME
          && around.get(0).equals(MetaGrammar.CORE.identifier())
          && itemStart <= cursor.start()
          && start < cursor.start()
          && cursor.start() <= cursor.file().lineEnd(cursor.file().lineOf(itemEnd) + 1)) {
        variables.add(word);
      }
    }
  }
}
