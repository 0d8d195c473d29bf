package dev.contour.meta.ide;

import dev.contour.earley.Goal;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Match;
import dev.contour.earley.Mender;
import dev.contour.earley.Node;
import dev.contour.earley.Spelling;
import dev.contour.earley.SyntaxError;
import dev.contour.earley.Token;
import dev.contour.meta.driver.FileDriver;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.expand.ActionInput;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.ide.EditedText.Replacement;
import dev.contour.meta.limits.LimitExceededException;
import dev.contour.meta.model.Language;
import dev.contour.meta.model.Names;
import dev.contour.meta.model.Production;
import dev.contour.meta.model.SyntaxEnvironment;
import dev.contour.meta.scan.InputText;
import dev.contour.meta.scan.TokenClass;
import dev.contour.meta.scan.TokenScanner;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A file's text, changed as little as it takes to parse. No action runs for it, but those in
 * mid-parse.
 */
public final class MendedFile {
  /** What is put in where a name or an expression is missing. */
  public static final String MISSING_NAME = "$missing";

  /** Each error inside a token takes a pass. */
  private static final int MOST_PASSES = 12;

  private final Language language;
  private final EditedText text;
  private final @Nullable Node derivation;

  private MendedFile(Language language, EditedText text, @Nullable Node derivation) {
    this.language = language;
    this.text = text;
    this.derivation = derivation;
  }

  /**
   * Mends a text.
   *
   * @param cursor the offset in it at which the user is typing, where the open phrases are ended if
   *     need be; -1 for none
   */
  public static MendedFile of(Workspace workspace, String fileName, EditedText given, int cursor) {
    Language language = workspace.language();
    Goal unit = language.nonTerminal(language.roles().file()).symbol().goal();
    EditedText text = given;
    int typing = cursor;
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      SourceFile file = new SourceFile(fileName, text.text());
      FileContext context = new FileDriver(workspace, file).context();
      ActionInput input = context.input(InputText.ofFile(file));
      Hints hints = new Hints(input, typing);
      Mender.Result result;
      try {
        result = input.parse(parser -> parser.mend(unit, language.initial(), hints));
      } catch (LimitExceededException | ProblemException reportedByTheDocument) {
        break;
      }
      List<Replacement> edits =
          new ArrayList<>(result.changes().stream().map(MendedFile::replacement).toList());
      if (result.inToken() != null) {
        edits.add(new TokenMender(context, input, typing).mend(result.inToken()));
      }
      if (edits.isEmpty()) {
        return new MendedFile(language, text, result.tree());
      }
      text = text.with(edits);
      typing =
          typing <= 0 ? -1 : EditedText.of(file.text()).with(edits).fromOriginal(typing - 1) + 1;
    }
    return new MendedFile(language, text, null);
  }

  public EditedText text() {
    return text;
  }

  /** Whether the {@link #text} parses. If not, it has no phrases. */
  public boolean parses() {
    return derivation != null;
  }

  /**
   * Shows how it was parsed, at the offsets of the original, and without the tokens that were put
   * in.
   */
  public void walk(PhraseVisitor visitor) {
    PhraseVisitor moved =
        new PhraseVisitor() {
          @Override
          public void enter(String nonTerminal, int start, int end) {
            EditedText.Range range = text.toOriginal(start, end);
            visitor.enter(nonTerminal, range.start(), range.end());
          }

          @Override
          public void leave() {
            visitor.leave();
          }

          @Override
          public void token(Role role, int start, int end) {
            EditedText.Range range = text.toOriginal(start, end);
            if (range.start() < range.end()) {
              visitor.token(role, range.start(), range.end());
            }
          }
        };
    new PhraseWalker(Map.of(), moved).walk(derivation);
  }

  /**
   * The outermost blocks that no user's rule encloses, in order. Nothing outside them depends on
   * what they hold.
   */
  public List<EditedText.Range> blocks() {
    return Derivations.outermostBlocks(derivation, language).stream()
        .map(block -> new EditedText.Range(block.start(), block.end()))
        .toList();
  }

  /** The phrases that hold the character at an offset of the {@link #text}, the innermost first. */
  public List<Phrase> phrasesAround(int offset) {
    return Derivations.pathTo(offset, derivation).stream()
        .filter(match -> !Production.of(match.rule()).isAnonymous())
        .map(match ->
            new Phrase(
                match.rule().symbol().name(),
                match.start(),
                match.end(),
                Production.of(match.rule()).isConstruct()))
        .toList();
  }

  /** Whether one of the parser's tokens begins at an offset of the {@link #text}. */
  public boolean isTokenAt(int offset) {
    Match innermost = Derivations.pathTo(offset, derivation).peek();
    return innermost != null
        && Derivations.childAt(offset, innermost) instanceof Token token
        && token.start() == offset;
  }

  /** The names that a declaration at an offset of the {@link #text} can use. */
  public Names namesAt(int offset) {
    Match innermost = Derivations.pathTo(offset, derivation).peek();
    return (innermost == null ? language.initial() : (SyntaxEnvironment) innermost.environment())
        .names();
  }

  static String textOf(Spelling token) {
    return token.category() == Lexeme.Category.WORD && token.text().equals(TokenClass.ANY_WORD)
        ? MISSING_NAME
        : token.text();
  }

  private static Replacement replacement(Mender.Change change) {
    return new Replacement(
        change.start(),
        change.end(),
        change.tokens().stream()
            .map(MendedFile::textOf)
            .collect(Collectors.joining(" ", " ", " ")));
  }

  private static final class Hints implements Mender.Hints {
    private final ActionInput input;
    private final int cursor;
    private @Nullable Integer unclosedBlocks;

    Hints(ActionInput input, int cursor) {
      this.input = input;
      this.cursor = cursor;
    }

    @Override
    public int cursor() {
      return cursor;
    }

    @Override
    public boolean hasLineEnd(int from, int to) {
      return input.source().file().lineOf(from) < input.source().file().lineOf(to);
    }

    @Override
    public int unclosedBlocks() {
      if (unclosedBlocks == null) {
        int open = 0;
        for (Token token = input.tokenAt(0);
            token.category() != Lexeme.Category.END;
            token = input.tokenAt(token.end())) {
          open +=
              TokenScanner.isPunctuation(token, "{")
                  ? 1
                  : TokenScanner.isPunctuation(token, "}") ? -1 : 0;
        }
        unclosedBlocks = open;
      }
      return unclosedBlocks;
    }

    @Override
    public boolean isInToken(SyntaxError error) {
      return error.found().category() == Lexeme.Category.INVALID
          || input.characters().failureAround(error.found().start()) != null;
    }
  }
}
