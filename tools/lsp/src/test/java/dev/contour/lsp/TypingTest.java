package dev.contour.lsp;

import static dev.contour.lsp.Editor.await;
import static dev.contour.lsp.Editor.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Types a file key by key, with no closing bracket before its time, and asks for completion
 * wherever a name begins.
 */
class TypingTest {
  private static final Pattern WORD = Pattern.compile("[A-Za-z]\\w*");

  @TempDir Path folder;

  @Test
  void theNextNameIsOffered() throws IOException {
    write(
        folder.resolve("shop/Supplier.java"),
        """
        package shop;
        interface Supplier { String DEFAULT_NAME = ""; int attempts(); String contact(); static String label(String s) { return s; } }
        """);
    write(
        folder.resolve("shop/retry.xjava"),
        """
        package shop;
        syntax retry { stmt = "retry" <n:expr> "times" <b:block>
          == [[ for (int i = 0; i < n; i++) try { b break; } catch (RuntimeException e) {} ]]; }
        """);
    String text = Files.readString(Path.of("src/test/resources/typing/Stock.xjava"));
    Path file = folder.resolve("shop/Stock.xjava");
    List<String> missed = new ArrayList<>();
    List<MatchResult> uses;
    try (Editor editor = Editor.in(folder)) {
      assertThat(editor.open(file, text)).isEmpty();
      uses = WORD.matcher(text).results().filter(word -> isUse(word, text, editor, file)).toList();
      editor.show(file, "");
      int typed = 0;
      for (MatchResult use : uses) {
        for (; typed < use.start(); typed++) {
          editor.edit(file, typed, typed, text.substring(typed, typed + 1));
        }
        if (editor.items(file, editor.position(file, typed)).stream()
            .noneMatch(item -> item.getLabel().equals(use.group()))) {
          missed.add(editor.position(file, typed).getLine() + 1 + ": " + use.group());
        }
      }
    }
    System.out.println(
        "Offered "
            + (uses.size() - missed.size())
            + " of "
            + uses.size()
            + " names; missed "
            + missed);
    assertThat(uses).hasSizeGreaterThan(130);
    assertThat(missed).hasSizeLessThanOrEqualTo(uses.size() / 20);
  }

  /**
   * Whether a word is a name that is used, and not declared there. In the finished file, such a
   * name has a type, and its definition is elsewhere.
   */
  private static boolean isUse(MatchResult word, String text, Editor editor, Path file) {
    Position at = editor.position(file, word.start());
    if (SourceVersion.isKeyword(word.group())
        || text.startsWith("import syntax", text.lastIndexOf('\n', word.start()) + 1)) {
      return !SourceVersion.isKeyword(word.group()) && !word.group().equals("syntax");
    }
    Hover hover = await(editor.requests().hover(new HoverParams(editor.id(file), at)));
    return hover != null
        && hover.getRange().equals(new Range(at, editor.position(file, word.end())))
        && await(editor.requests().definition(new DefinitionParams(editor.id(file), at)))
            .getLeft()
            .stream()
            .noneMatch(place -> place.getRange().getStart().equals(at));
  }
}
