package dev.contour.java.tree;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.DataKey;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.stmt.BlockStmt;
import com.github.javaparser.ast.type.UnknownType;
import dev.contour.meta.limits.MemoryWatch;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.CommonPart;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds a JavaParser tree from a meaning. A node has one parent, so a meaning that a template uses
 * twice is built twice. This class gives each node its {@link Origin}; the builders for each area
 * of the grammar make the nodes.
 */
public final class TreeBuilder {
  /**
   * Builds the node for a meaning in one syntactic position. The same name, for example, can become
   * an expression or a type.
   */
  interface Role<N extends Node> {
    N build(Tree tree);
  }

  /**
   * Marks an enum constant that has a body, which JavaParser cannot tell from none if it is empty.
   */
  public static final DataKey<Boolean> HAS_BODY = new DataKey<>() {};

  /** The annotations of a type pattern, for which JavaParser has no place. */
  public static final DataKey<NodeList<AnnotationExpr>> PATTERN_ANNOTATIONS = new DataKey<>() {};

  final TypeBuilder types = new TypeBuilder(this);
  final ExpressionBuilder expressions = new ExpressionBuilder(this);
  final StatementBuilder statements = new StatementBuilder(this);
  final MemberBuilder members = new MemberBuilder(this);

  // A stack of the replacements in the nodes under construction. An empty entry is a construct that
  // cannot be replaced in the user's text, so that the node around it must be printed afresh.
  private final List<Optional<Origin.Replacement>> replacements = new ArrayList<>();

  /** The constructs whose expansions are under construction, the innermost last. */
  private final List<Tree> constructs = new ArrayList<>();

  private final MemoryWatch memory = new MemoryWatch();
  private final NodeIndex index = new NodeIndex();
  private final Tree root;
  private PlainBodies leftOut = PlainBodies.NONE;

  /** Whether a type from an answer keeps its package, as it must unless hygiene follows. */
  boolean keepsPackages;

  public TreeBuilder(Tree root) {
    this.root = root;
  }

  /**
   * Builds a whole file.
   *
   * @throws ProblemException if a template put a meaning where Java has no place for it
   */
  public CompilationUnit unit() {
    return one(root, new UnitBuilder(this)::unit);
  }

  /**
   * The same, but the {@link PlainBodies} are empty blocks. It serves only the {@code lines}
   * layout.
   */
  public CompilationUnit unitWithoutPlainBodies() {
    leftOut = PlainBodies.in(root);
    index.identifiers().addAll(leftOut.identifiers());
    return unit();
  }

  /** Whether no body has been left out. */
  public boolean isWhole() {
    return leftOut.bodies().isEmpty();
  }

  /** The index of what has been built. */
  public NodeIndex index() {
    return index;
  }

  /** Builds any meaning, in the role that its kind implies. */
  public Node node() {
    keepsPackages = true;
    Role<? extends Node> role =
        root.kind() instanceof JavaKind kind ? roleOf(kind) : expressions.expression;
    return one(root, role);
  }

  private Role<? extends Node> roleOf(JavaKind kind) {
    return switch (kind.category()) {
      case EXPRESSION -> expressions.expression;
      case TYPE -> types.type;
      case STATEMENT -> statements.statement;
      case MEMBER, TYPE_DECLARATION -> members.member;
      case IMPORT -> new UnitBuilder(this)::importDeclaration;
      case OTHER ->
          switch (kind) {
            case TYPE_PARAMETER -> types.typeParameter;
            case MODIFIER -> types.modifier;
            case CASE_GROUP, CASE_RULE -> statements.clause;
            case CATCH -> statements.catchClause;
            case PARAMETER, RECEIVER_PARAMETER -> members.parameter;
            case ENUM_CONSTANT -> members.constant;
            case DECLARATOR -> tree -> members.declarator(tree, new UnknownType());
            case UNIT -> new UnitBuilder(this)::unit;
            // JavaParser counts names, patterns, annotations and local variables as expressions.
            default -> expressions.expression;
          };
    };
  }

  /** The node for a part that must be there. */
  <N extends Node> N one(Value value, Role<N> role) {
    Tree tree = single(value);
    memory.tick();
    int firstOwn = replacements.size();
    if (tree.kind() == CommonKind.EXPANSION) {
      constructs.add(tree);
      N node = one(tree.part(CommonPart.RESULT), role);
      recordReplacement(tree, firstOwn, List.of(node));
      return node;
    }
    int landmarksBefore = index.landmarks().size();
    N node = role.build(tree);
    // A part's node keeps its own origin, and any replacements go to the parent.
    if (!node.hasRange()) {
      node.setRange(originOf(tree, firstOwn));
      index.add(node, tree, landmarksBefore);
    }
    return node;
  }

  /** The body of a method or constructor. A copy that a construct has made is never left out. */
  BlockStmt body(Value value) {
    return constructs.isEmpty() && value instanceof Tree tree && leftOut.bodies().contains(tree)
        ? one(tree, _ -> new BlockStmt(null, new NodeList<>()))
        : statements.block(value);
  }

  <N extends Node> @Nullable N optional(Value value, Role<N> role) {
    return value == Value.Bool.FALSE ? null : one(value, role);
  }

  /**
   * The nodes for a list with separators. If a construct became several of them or none, the
   * separators change, so the parent is printed afresh.
   */
  <N extends Node> NodeList<N> list(Value value, Role<N> role) {
    NodeList<N> nodes = new NodeList<>();
    add(value, role, nodes, false);
    return nodes;
  }

  <N extends Node> @Nullable NodeList<N> optionalList(Value value, Role<N> role) {
    return value == Value.Bool.FALSE ? null : list(value, role);
  }

  /**
   * The nodes for a list without separators, in which a construct may become any number of nodes.
   */
  <N extends Node> NodeList<N> sequence(Value value, Role<N> role) {
    NodeList<N> nodes = new NodeList<>();
    add(value, role, nodes, true);
    return nodes;
  }

  /** Builds a node that no meaning describes, such as the block around several statements. */
  <N extends Node> N wrapping(Value value, Function<Value, N> wrap) {
    if (value instanceof Tree tree && tree.kind() == CommonKind.EXPANSION) {
      int firstOwn = replacements.size();
      constructs.add(tree);
      N node = wrap.apply(Tree.expanded(tree));
      recordReplacement(tree, firstOwn, List.of(node));
      return node;
    }
    return wrap.apply(value);
  }

  /**
   * The tree of a part that gets no node of its own. If a construct made it, the parent is printed
   * afresh.
   */
  Tree withoutNode(Value value) {
    Tree tree = single(value);
    if (tree.kind() != CommonKind.EXPANSION) {
      return tree;
    }

    printParentAfresh();
    return withoutNode(tree.part(CommonPart.RESULT));
  }

  /** Notes that the user's text does not stand for the node under construction. */
  void printParentAfresh() {
    replacements.add(Optional.empty());
  }

  ProblemException unexpected(Tree tree, String wanted) {
    return new ProblemException(tree.span(), "expected " + wanted + " here");
  }

  /**
   * Refuses an empty list in a part where Java needs an item. Only a template can put one there.
   */
  void requireSome(Tree tree, JavaPart part, String item) {
    if (tree.has(part) && tree.trees(part).isEmpty()) {
      throw unexpected(tree, "at least one " + item);
    }
  }

  /**
   * The kind of a tree, with a simple name counted as a qualified one; an error if it is not Java.
   */
  JavaKind kindOf(Tree tree, String wanted) {
    if (tree.kind() instanceof JavaKind kind) {
      return kind;
    }
    if (tree.kind() != CommonKind.NAME) {
      throw unexpected(tree, wanted);
    }
    return JavaKind.QUALIFIED_NAME;
  }

  <N extends Node> void add(Value value, Role<N> role, List<N> nodes, boolean sequence) {
    if (value instanceof ListValue list) {
      for (int i = 0; i < list.size(); i++) {
        add(list.get(i), role, nodes, sequence);
      }
    } else if (value instanceof Tree tree && tree.kind() == CommonKind.EXPANSION) {
      int firstOwn = replacements.size();
      int first = nodes.size();
      constructs.add(tree);
      add(tree.part(CommonPart.RESULT), role, nodes, sequence);
      recordReplacement(tree, firstOwn, List.copyOf(nodes.subList(first, nodes.size())));
      if (!sequence && Tree.expanded(tree) instanceof ListValue) {
        printParentAfresh();
      }
    } else if (value != Value.Bool.FALSE) {
      nodes.add(one(value, role));
    }
  }

  /**
   * A sequence between brackets. If a construct made the brackets too, the parent is printed
   * afresh.
   */
  <N extends Node> NodeList<N> bracketed(Value value, Role<N> role) {
    if (value instanceof Tree) {
      printParentAfresh();
    }
    return sequence(value, role);
  }

  @SuppressWarnings("ReferenceEquality") // An equal value is another piece of code.
  private Tree single(Value value) {
    if (value instanceof Tree tree) {
      return tree;
    }
    List<Value> items = ListValue.flatten(value);
    if (items.size() == 1 && items.get(0) instanceof Tree only) {
      return only;
    }
    Tree around = constructs.isEmpty() ? root : constructs.getLast();
    if (around.kind() == CommonKind.EXPANSION
        && !around.isVerbatim()
        && around.part(CommonPart.RESULT) == value) {
      throw new ProblemException(
          around.span(),
          "a rule replaces this by "
              + (items.isEmpty() ? "nothing" : items.size() + " pieces of code")
              + ", but Java needs exactly one here");
    }
    Tree near = !items.isEmpty() && items.get(0) instanceof Tree first ? first : around;
    throw new ProblemException(
        near.span(), "a template puts " + items.size() + " meanings where Java takes one");
  }

  /** Ends a construct, which became these nodes. That covers any replacements inside it. */
  private void recordReplacement(Tree expansion, int firstOwn, List<Node> nodes) {
    constructs.removeLast();
    replacements.subList(firstOwn, replacements.size()).clear();
    for (Node node : nodes) {
      Origin origin = Origin.of(node);
      if (origin != null) {
        origin.setConstructStart(expansion.start());
      }
    }
    replacements.add(
        Optional.of(new Origin.Replacement(expansion.start(), expansion.end(), nodes)));
  }

  /** The origin for a node, with the replacements that were noted while it was built. */
  private Origin originOf(Tree tree, int firstOwn) {
    if (replacements.size() == firstOwn) {
      return new Origin(tree, List.of(), true, carriersOf(tree));
    }
    List<Optional<Origin.Replacement>> own = replacements.subList(firstOwn, replacements.size());
    List<Origin.Replacement> present = new ArrayList<>(own.size());
    own.forEach(replacement -> replacement.ifPresent(present::add));
    Origin origin = new Origin(tree, present, present.size() == own.size(), carriersOf(tree));
    own.clear();
    return origin;
  }

  /** See {@link Origin#carriers}. */
  private List<Tree> carriersOf(Tree tree) {
    for (int i = 0; tree.source().mark() == null && i < constructs.size(); i++) {
      if (carries(constructs.get(i), tree)) {
        return constructs.stream().filter(construct -> carries(construct, tree)).toList();
      }
    }
    return List.of();
  }

  private static boolean carries(Tree construct, Tree tree) {
    return construct.isVerbatim() && tree.start() < construct.start();
  }
}
