package dev.contour.meta.host;

import dev.contour.earley.Attachment;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Part;
import dev.contour.meta.value.StatementForm;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How meta-code sees the host's trees: their kinds, and the parts that it may read and change by
 * name.
 */
public interface CodeParts {
  /**
   * Marks a symbol that came from code, so that comparing it with what it can never be is noticed.
   */
  enum Origin implements Attachment {
    KIND
  }

  /** What a part holds. */
  enum Shape {
    ONE,
    /** One, or {@code false}. */
    OPTIONAL,
    LIST,
    /** A record of code. */
    RECORD,
    /** A string, symbol or truth value. */
    PLAIN
  }

  /**
   * A part of some kind of tree.
   *
   * @param places the non-terminals that its code may be, in the order in which a template is tried
   *     as them; none if it is only read
   */
  record Spec(String name, Shape shape, List<String> places) {}

  /** Says why a part cannot be read or changed on one particular tree. */
  final class Misuse extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Misuse(String message) {
      super(message, null, false, false);
    }
  }

  /** The kinds that {@link #kindOf} can give. */
  Set<String> kinds();

  String kindOf(Tree tree);

  List<Spec> partsOf(Tree tree);

  /** The names of the parts of all kinds, for an editor to offer. */
  default Set<String> partNames() {
    return Set.of();
  }

  /** One of the tree's {@link #partsOf parts}. */
  Value part(Tree tree, String name);

  /**
   * A copy with one part changed to a value that fits its {@link Spec}; the same tree if it holds
   * that already.
   */
  Tree with(Tree tree, String name, Value value);

  /**
   * The non-terminals for what may take a tree's place, in the order in which a template is tried
   * as them.
   */
  List<String> placesOf(Tree tree);

  /**
   * Whether a declaration always stands in a list, such as one of parameters, so that any number
   * can take its place.
   */
  boolean standsInList(Tree declaration);

  /** Statements as one block, which takes the place of a tree. */
  Value asBlock(Value statements, Tree replaced);

  /**
   * Keeps the scopes of the variables that code has declared anew, as when it makes a field of a
   * local. Each that would capture another name, or clash with one, is renamed with its uses.
   *
   * @param given the code from which the result was made
   * @param fresh gives a name that no other equals, to stand for the one that it is given
   */
  Value keepScopes(List<Value> given, Value result, UnaryOperator<Tree> fresh);

  /** The expression that is the body of a lambda; null for any other tree. */
  default @Nullable Tree lambdaResult(Tree tree) {
    return null;
  }

  /**
   * A tree with the {@link StatementForm} of each part whose value it drops; the same tree if there
   * is none.
   */
  default Value withStatementForms(Tree tree) {
    return tree;
  }

  /** Whether a tree is a type, or a type argument. */
  boolean isType(Tree tree);

  /** The words that can be modifiers. */
  Set<String> modifierWords();

  /**
   * For a declaration of several variables, a declaration of each; for any other tree, just that.
   */
  List<Tree> declarations(Tree tree);

  /**
   * Whether a child is only its parent in another form, as a local declaration is beside its
   * statement.
   */
  boolean isSameCode(Tree parent, Tree child);

  /**
   * The non-terminal whose meaning a list in a part is, such as that for the body of a class; null
   * if none.
   */
  @Nullable String listIn(Part part);

  /** A quick test that spares most trees {@link #assignedPart}. */
  default boolean mayAssign(Kind kind) {
    return true;
  }

  /** The part that a tree assigns to; null if none. */
  @Nullable Part assignedPart(Kind kind, String firstToken);

  /** The text of a tree that is a name, dotted or not; otherwise null. */
  @Nullable String nameText(Tree tree);

  /**
   * Whether a name that is written in a file means the type with a full name.
   *
   * @param imports the file's imports
   */
  boolean means(String written, String fullName, String packageName, List<Tree> imports);

  /**
   * The annotation type of a file that a name means at an offset, with the types around it, as in
   * {@code Outer.Name}; null if the file declares none that is in scope there.
   */
  @Nullable String annotationTypeAt(int offset, String name, Tree unit);
}
