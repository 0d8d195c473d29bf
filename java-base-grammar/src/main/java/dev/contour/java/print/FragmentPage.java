package dev.contour.java.print;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.stmt.Statement;
import dev.contour.earley.Token;
import dev.contour.java.tree.Origin;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.Span;
import dev.contour.meta.text.Spellings;
import dev.contour.meta.value.Tree;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Records a construct's translation as {@link Fragment}s: the user's text is copied, and the rest
 * is printed.
 */
final class FragmentPage implements Page {
  private final List<Fragment> fragments = new ArrayList<>();
  private final Printer printer = new Printer(this);
  private final Deque<Span> origins = new ArrayDeque<>();
  private final Source source;
  private @Nullable Source markedSource;
  private int markedUse = -1;
  private int lastMemberEnd;

  private FragmentPage(Source source) {
    this.source = source;
  }

  static List<Fragment> of(Edit edit, Source source) {
    FragmentPage page = new FragmentPage(source);
    page.apply(edit);
    return page.fragments;
  }

  @Override
  public boolean enter(Node node) {
    Origin origin = Origin.of(node);
    if (origin != null && origin.isUsersText()) {
      int position = startWithComments(node, origin.tree());
      for (Edit edit : Edit.within(node)) {
        fragments.add(new Fragment.Copied(position, edit.start()));
        apply(edit);
        position = edit.end();
      }
      fragments.add(new Fragment.Copied(position, origin.span().end()));
      return false;
    }
    Span span = origin == null ? origins.getFirst() : origin.span();
    origins.push(span);
    // All that one use of a template wrote is from one place in the user's text.
    if (span.source() != markedSource || span.source().mark() == null) {
      markedSource = span.source();
      markUse(span.inUsersText().start());
    }
    return true;
  }

  @Override
  public void leave(Node node) {
    origins.pop();
  }

  @Override
  public void text(String text) {
    fragments.add(new Fragment.Generated(text, origins.getFirst()));
  }

  @Override
  public void textBlock(String content) {
    text(LinesLayout.asString("\"\"\"\n" + content + "\"\"\""));
  }

  @Override
  public void space() {
    fragments.add(Fragment.Blank.ONE);
  }

  @Override
  public void line() {
    space();
  }

  @Override
  public void between(Node before, Node after, boolean apart) {
    space();
  }

  @Override
  public void mayBreak(Node before, Node after) {
    // This layout breaks lines only to keep the user's text on its original lines.
  }

  @Override
  public void beforeKeyword(Node before) {
    space();
  }

  @Override
  public boolean sharesLine(Statement body) {
    return true;
  }

  @Override
  public void open(Node owner) {
    space();
  }

  @Override
  public void close(Node owner) {
    space();
  }

  private void markUse(int offset) {
    if (offset != markedUse) {
      markedUse = offset;
      fragments.add(new Fragment.Copied(offset, offset));
    }
  }

  /**
   * Where a node's text begins. A member of the user's class that is printed afresh takes its
   * comments along.
   */
  private int startWithComments(Node node, Tree tree) {
    Origin owner =
        node instanceof BodyDeclaration<?>
            ? node.getParentNode().map(Origin::of).orElse(null)
            : null;
    if (owner == null
        || owner.tree().isVerbatim()
        || owner.tree().source() != source
        || owner.tree().start() > tree.start()) {
      return tree.start();
    }
    Lexer lexer = new Lexer(source.file(), tree.end(), new Spellings(16));
    int gap =
        lastMemberEnd > owner.tree().start() && lastMemberEnd <= tree.start()
            ? lastMemberEnd
            : owner.tree().start();
    Token next = lexer.tokenAt(gap);
    for (; next.start() < tree.start(); next = lexer.tokenAt(gap)) {
      gap = next.end();
    }
    lastMemberEnd = tree.end();
    return next.start() == tree.start() ? gap : tree.start();
  }

  private void apply(Edit edit) {
    origins.push(new Span(source, edit.start(), edit.end()));
    if (!edit.text().isEmpty()) {
      text(edit.text());
    }
    for (int i = 0; i < edit.nodes().size(); i++) {
      if (i > 0 || (edit.start() == edit.end() && edit.start() > 0)) {
        space();
      }
      printer.node(edit.nodes().get(i));
    }
    if (edit.end() == 0) {
      text(" ");
    }
    origins.pop();
  }
}
