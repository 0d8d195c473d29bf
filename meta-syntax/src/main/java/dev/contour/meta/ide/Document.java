package dev.contour.meta.ide;

import dev.contour.meta.driver.Workspace;
import dev.contour.meta.limits.LargeStack;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A file that is being edited. An edit inside a block is read by itself where that is sure to give
 * what reading the whole file would. It belongs to one thread, which needs a {@link LargeStack}.
 */
public final class Document {
  private final Workspace workspace;
  private Revision current;

  /** The latest revision whose baseline had no errors, which later edits are compared with. */
  private @Nullable Revision lastClean;

  public Document(Workspace workspace, SourceFile file) {
    this.workspace = workspace;
    this.current = new Revision(new Baseline(workspace, file));
    this.lastClean = current.baseline().blocks().isEmpty() ? null : current;
  }

  /** Takes the file's new text, and says whether parsing one block again was enough. */
  public boolean update(String text) {
    Revision edited = lastClean == null ? null : lastClean.edited(text);
    if (edited == null) {
      readWhole(new SourceFile(file().name(), text));
    } else {
      current = edited;
      lastClean = edited;
    }
    return edited != null;
  }

  public SourceFile file() {
    return current.file();
  }

  /** The errors and warnings of parsing it and running its actions. */
  public List<Problem> problems() {
    return current.problems();
  }

  /**
   * Whether any of its constructs ask for types. Here they get no answers, and so report nothing.
   */
  public boolean asksForTypes() {
    return current.baseline().result().asksForTypes();
  }

  /** The paths at which its modules were looked for. */
  public Set<String> lookups() {
    return current.lookups();
  }

  /** Shows how it was parsed, from left to right. */
  public void walk(PhraseVisitor visitor) {
    new PhraseWalker(current.patches(), visitor).walk(current.baseline().result().derivation());
  }

  /** Where the rule, non-terminal, function or module that is used at an offset is declared. */
  public @Nullable Span definition(int offset) {
    if (!current.patches().isEmpty()) {
      readWhole(file());
    }
    return Definitions.at(offset, current.baseline());
  }

  private void readWhole(SourceFile file) {
    current = new Revision(new Baseline(workspace, file));
    lastClean = current.baseline().blocks().isEmpty() ? lastClean : current;
  }
}
