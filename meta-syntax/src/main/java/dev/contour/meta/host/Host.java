package dev.contour.meta.host;

import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The language that is being extended. It must have Java's tokens, which are also the
 * meta-language's, with semicolons after statements, braces around blocks and {@code .} or {@code
 * ::} before a member's name. All else about it comes from here.
 */
public interface Host {
  /** What messages call it. */
  String name();

  /** How the names of its source files end, with the dot. */
  String fileExtension();

  /** What a user writes to put a module in force, for messages. */
  String importOf(String module);

  /**
   * The files of its grammar, in meta-syntax, which together make one declaration. Inline actions
   * in it call {@code declare}, {@code declare_module} and {@code import_module} wherever users may
   * change the grammar.
   */
  List<SourceFile> grammar();

  /** Which of its grammar's non-terminals is the expression, the statement, and so on. */
  HostRoles roles();

  /** The kinds of tree that its grammar makes. */
  List<Kind> kinds();

  /** How meta-code sees those trees. */
  CodeParts parts();

  /** The literal for a value, or null if there is none. */
  @Nullable Tree literal(Value value, Span at);

  /** The value of a constant expression, or null if it is not one. */
  @Nullable Value constant(Tree tree);

  /** Whether evaluating the expression has no side effects. */
  boolean isPure(Tree tree);

  /** The tree as source text. */
  String print(Tree tree);
}
