package dev.contour.meta.ide;

import dev.contour.earley.Checkpoints;
import dev.contour.earley.Match;
import dev.contour.earley.Parser;
import dev.contour.meta.driver.FileDriver;
import dev.contour.meta.driver.ReadResult;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.expand.ActionInput;
import dev.contour.meta.expand.FileContext;
import dev.contour.meta.limits.LimitExceededException;
import dev.contour.meta.text.SourceFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A full parse of a file. If it had no errors, any of its outermost blocks can be parsed again with
 * other text, which gives a {@link Patch}.
 */
final class Baseline {
  private final Workspace workspace;
  private final SourceFile file;
  private final Checkpoints checkpoints = new Checkpoints();
  private final FileDriver driver;
  private final ReadResult result;
  private final List<Match> blocks = new ArrayList<>();

  Baseline(Workspace workspace, SourceFile file) {
    this.workspace = workspace;
    this.file = file;
    this.driver = new FileDriver(workspace, file).recording(checkpoints);
    this.result = driver.readFile();
    if (result.meaning() != null && !driver.context().dependsOnWholeFile()) {
      blocks.addAll(Derivations.outermostBlocks(result.derivation(), workspace.language()));
    }
  }

  SourceFile file() {
    return file;
  }

  FileDriver driver() {
    return driver;
  }

  ReadResult result() {
    return result;
  }

  /**
   * The blocks that can be patched, in order: the outermost ones, unless a user's rule encloses
   * them and so depends on their meaning.
   */
  List<Match> blocks() {
    return blocks;
  }

  /** Reads a block with other text; null if that could change anything outside it. */
  @Nullable Patch patch(Match old, String replacement) {
    String before = file.text().substring(0, old.start());
    SourceFile changed =
        new SourceFile(file.name(), before + replacement + file.text().substring(old.end()));
    int end = old.start() + replacement.length();
    FileDriver again = new FileDriver(workspace, changed);
    FileContext context = again.context();
    ActionInput input = again.newInput();
    try {
      Parser.Result parsed = input.parse(parser -> parser.reparse(checkpoints, old, end));

      if (!(parsed.tree() instanceof Match block) || !again.reportErrors(parsed, input)) {
        return null;
      }
      context.evaluator().meaningOf(input, block, block.rule().symbol());
      // Whether the file asks for types must be known from its baseline.
      boolean beginsToAsk = !result.asksForTypes() && !context.questions().sites().isEmpty();
      return context.dependsOnWholeFile() || beginsToAsk
          ? null
          : new Patch(
              old,
              block,
              changed,
              again.problems(driver.declaredModules()),
              context.evaluator().declarations(),
              again.lookups(),
              parsed.errors().size(),
              input.scanner().earliestRead(),
              input.furthestRead() - (end - old.end()));
    } catch (LimitExceededException e) {
      return null;
    }
  }
}
