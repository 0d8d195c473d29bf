package dev.contour.lsp.analysis;

import com.sun.source.doctree.CommentTree;
import com.sun.source.doctree.DeprecatedTree;
import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.DocTree;
import com.sun.source.doctree.EndElementTree;
import com.sun.source.doctree.EntityTree;
import com.sun.source.doctree.InheritDocTree;
import com.sun.source.doctree.LinkTree;
import com.sun.source.doctree.ParamTree;
import com.sun.source.doctree.StartElementTree;
import com.sun.source.doctree.TextTree;
import com.sun.source.doctree.ThrowsTree;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes a documentation comment as Markdown or as plain text. */
public final class Javadoc {
  private static final Map<String, String> ENTITIES =
      Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "nbsp", " ", "#64", "@");

  private final boolean markdown;
  private final StringBuilder out = new StringBuilder();
  private boolean inListing;
  private boolean inCode;

  private Javadoc(boolean markdown) {
    this.markdown = markdown;
  }

  /** The text of a comment; empty for none. */
  public static String write(@Nullable DocCommentTree comment, boolean markdown) {
    Javadoc writer = new Javadoc(markdown);
    if (comment != null) {
      comment.getFullBody().forEach(writer::inline);
      writer.out.append('\n');
      comment.getBlockTags().forEach(writer::blockTag);
    }
    return writer.out.toString().replaceAll(" *\n( *\n)+", "\n\n").strip();
  }

  private void blockTag(DocTree tag) {
    if (tag instanceof ParamTree parameter) {
      item(parameter.getName().toString(), true, parameter.getDescription());
    } else if (tag instanceof com.sun.source.doctree.ReturnTree result) {
      item("Returns", false, result.getDescription());
    } else if (tag instanceof ThrowsTree thrown) {
      item("Throws " + thrown.getExceptionName(), false, thrown.getDescription());
    } else if (tag instanceof DeprecatedTree deprecated) {
      item("Deprecated", false, deprecated.getBody());
    }
  }

  private void item(String title, boolean isCode, List<? extends DocTree> description) {
    out.append("\n- ").append(isCode && markdown ? "`" + title + "`" : title).append(": ");
    description.forEach(this::inline);
  }

  private void inline(DocTree piece) {
    if (piece instanceof TextTree text) {
      text(text.getBody());
    } else if (piece instanceof com.sun.source.doctree.LiteralTree literal) {
      code(literal.getBody().getBody());
    } else if (piece instanceof LinkTree link && link.getLabel().isEmpty()) {
      code(String.valueOf(link.getReference()).replaceFirst("^#", "").replace('#', '.'));
    } else if (piece instanceof LinkTree link) {
      link.getLabel().forEach(this::inline);
    } else if (piece instanceof com.sun.source.doctree.ReturnTree result) {
      out.append("Returns ");
      result.getDescription().forEach(this::inline);
    } else if (piece instanceof EntityTree entity) {
      text(ENTITIES.getOrDefault(entity.getName().toString(), entity.toString()));
    } else if (piece instanceof StartElementTree start) {
      element(start.getName().toString().toLowerCase(Locale.ROOT), true);
    } else if (piece instanceof EndElementTree end) {
      element(end.getName().toString().toLowerCase(Locale.ROOT), false);
    } else if (!(piece instanceof InheritDocTree || piece instanceof CommentTree)) {
      out.append(piece);
    }
  }

  private void element(String name, boolean begins) {
    switch (name) {
      case "p", "ul", "ol", "table", "tr", "blockquote", "h1", "h2", "h3", "h4" ->
          out.append("\n\n");
      case "li" -> out.append(begins ? "\n- " : "");
      case "br", "td", "th" -> out.append(' ');
      case "pre" -> {
        out.append(!markdown ? "\n\n" : begins ? "\n\n```java\n" : "\n```\n\n");
        inListing = begins;
      }
      case "code", "tt" -> {
        out.append(markdown && !inListing ? "`" : "");
        inCode = begins;
      }
      default -> {}
    }
  }

  private void code(String text) {
    boolean isQuoted = markdown && !inListing && !inCode;
    out.append(isQuoted ? "`" : "")
        .append(inListing ? text.strip() : text.replaceAll("\\s+", " "))
        .append(isQuoted ? "`" : "");
  }

  private void text(String text) {
    String flowing = inListing ? text : text.replaceAll("\\s+", " ");
    out.append(
        markdown && !inListing && !inCode
            ? flowing.replaceAll("[\\\\`*_<\\[]", "\\\\$0")
            : flowing);
  }
}
