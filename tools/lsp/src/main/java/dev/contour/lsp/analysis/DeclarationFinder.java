package dev.contour.lsp.analysis;

import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.InheritDocTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.TreePath;
import dev.contour.compiler.internal.attribution.Attributor;
import dev.contour.java.declarations.TypeName;
import dev.contour.lsp.project.LibrarySources;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds where elements are declared, and their comments: in the project's sources, in source jars
 * and in the JDK's sources.
 */
public final class DeclarationFinder {
  /**
   * A declaration in a source.
   *
   * @param place its name; if an extension made it, what it was made from
   */
  public record Found(Place place, @Nullable DocCommentTree comment, List<String> parameterNames) {}

  private final Analyzer analyzer;
  private final Map<TypeName, Optional<AttributedFile>> parsed = new HashMap<>();

  public DeclarationFinder(Analyzer analyzer) {
    this.analyzer = analyzer;
  }

  /** The declaration of an element that a file uses; null if there is no source for it. */
  public @Nullable Found find(Element element, AttributedFile user) {
    NameUse here = user.declarationOf(element);
    if (here != null) {
      return found(here, user);
    }
    MemberPath path = MemberPath.of(element, user.elements());
    return path == null ? null : find(path);
  }

  public @Nullable Found find(MemberPath path) {
    AttributedFile file =
        parsed
            .computeIfAbsent(path.topLevel(), key -> Optional.ofNullable(parse(path)))
            .orElse(null);
    TreePath declaration = file == null ? null : path.findIn(file.source().unit());
    if (file == null || declaration == null) {
      return null;
    }
    return file
        .names(name -> name.equals(path.topLevel().path()) || path.names().contains(name))
        .stream()
        .filter(use -> use.path().getLeaf().equals(declaration.getLeaf()) && use.origin() != null)
        .findFirst()
        .map(use -> found(use, file))
        .orElse(null);
  }

  /** An element's comment, or else that of a method that it overrides; null if there is none. */
  public @Nullable DocCommentTree commentOf(Element element, AttributedFile user) {
    List<ExecutableElement> overridden =
        element.getKind() == ElementKind.METHOD
            ? user.overriddenBy((ExecutableElement) element)
            : List.of();
    return Stream.concat(Stream.of(element), overridden.stream())
        .flatMap(candidate -> Stream.ofNullable(find(candidate, user)))
        .flatMap(found -> Stream.ofNullable(found.comment))
        .filter(comment ->
            !comment.getFullBody().stream().allMatch(piece -> piece instanceof InheritDocTree)
                || overridden.isEmpty())
        .findFirst()
        .orElse(null);
  }

  private @Nullable AttributedFile parse(MemberPath path) {
    Path own = path.module().isEmpty() ? analyzer.sourceOf(path.topLevel()) : null;
    SourceFile file =
        own != null
            ? analyzer.read(own)
            : LibrarySources.find(
                path.topLevel().toString(),
                path.module(),
                analyzer.path().own().model().jdk(),
                Attributor.classPathOf(analyzer.settings()));
    return file == null
        ? null
        : analyzer.attribute(
            analyzer.views().of(file, ViewMaker.Focus.NO_BODY), Attributor.Depth.PARSE);
  }

  private static Found found(NameUse use, AttributedFile file) {
    return new Found(
        file.usersPlaceOf(use),
        DocTrees.instance(file.source().task()).getDocCommentTree(use.path()),
        use.path().getLeaf() instanceof MethodTree method
            ? method.getParameters().stream()
                .map(parameter -> parameter.getName().toString())
                .toList()
            : List.of());
  }
}
