package dev.contour.java.tree;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.Position;
import com.github.javaparser.Range;
import com.github.javaparser.ast.Node;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where a node came from. It is stored as the node's range, because JavaParser's node data would
 * cost a map for every node. The range's line and column are not filled in.
 */
public final class Origin extends Range {
  /** A construct in a node's text, and the nodes that it became. */
  public record Replacement(int start, int end, List<Node> nodes) {}

  private final Tree tree;
  private final Span span;
  private boolean usersText;
  private List<Replacement> replacements;
  private int constructStart = -1;
  private final List<Tree> carriers;

  Origin(Tree tree, List<Replacement> replacements, boolean replaceable, List<Tree> carriers) {
    super(Position.HOME, Position.HOME);
    this.tree = tree;
    this.span = tree.span();
    this.carriers = carriers;
    this.replacements = replacements;
    this.usersText = replaceable && tree.isVerbatim() && tree.source().mark() == null;
  }

  /**
   * The origin of a node; null if no meaning corresponds to it, as for a wrapper that JavaParser
   * requires.
   */
  public static @Nullable Origin of(Node node) {
    return node.getRange().orElse(null) instanceof Origin origin ? origin : null;
  }

  /** The meaning that the node was built from. */
  public Tree tree() {
    return tree;
  }

  /** Where that meaning was written. */
  public Span span() {
    return span;
  }

  /**
   * Whether the node can be printed by copying the user's text and applying the replacements in and
   * below it.
   */
  public boolean isUsersText() {
    return usersText;
  }

  /**
   * The constructs that have brought the user's code here from an earlier place, as a quoted rule
   * can; the outermost first.
   */
  public List<Tree> carriers() {
    return carriers;
  }

  public List<Replacement> replacements() {
    return replacements;
  }

  /** Where the construct starts, if the node is what one became; otherwise -1. */
  public int constructStart() {
    return constructStart;
  }

  void setConstructStart(int constructStart) {
    this.constructStart = constructStart;
  }

  /** Notes that the node has changed, so that the user's text no longer stands for it. */
  public void printAfresh() {
    usersText = false;
  }

  /** Notes that some nodes are about to take the place of one that is still in the tree. */
  @SuppressWarnings("ReferenceEquality") // Node.equals compares structure; identity is meant here.
  public static void substitute(Node old, List<Node> nodes) {
    Origin around = null;
    for (Node node = old; around == null; ) {
      node = node.getParentNode().orElseThrow();
      around = of(node);
    }
    List<Replacement> all = new ArrayList<>(around.replacements);
    around.replacements = all;
    for (int i = 0; i < all.size(); i++) {
      Replacement construct = all.get(i);
      if (construct.nodes.stream().anyMatch(node -> node == old || node.isAncestorOf(old))) {
        List<Node> changed =
            construct.nodes.stream()
                .flatMap(node -> node == old ? nodes.stream() : Stream.of(node))
                .toList();
        all.set(i, new Replacement(construct.start, construct.end, changed));
        return;
      }
    }
    Span place = requireNonNull(of(old)).span.inUsersText();
    all.add(new Replacement(place.start(), place.end(), nodes));
  }

  /** Notes nodes that were added where the text has nothing. */
  public void insert(int offset, List<Node> nodes) {
    replacements = new ArrayList<>(replacements);
    replacements.add(0, new Replacement(offset, offset, nodes));
  }
}
