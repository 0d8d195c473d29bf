package dev.contour.lsp.analysis;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.contour.compiler.internal.attribution.AttributedSource;
import dev.contour.meta.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** A file as javac understands it. Its elements and types are valid only with its own task. */
public record AttributedFile(JavaView view, AttributedSource source) {
  public Trees trees() {
    return source.trees();
  }

  public Elements elements() {
    return source.task().getElements();
  }

  public Types types() {
    return source.task().getTypes();
  }

  /** The names in its Java that pass a test, in order. */
  public List<NameUse> names(Predicate<String> isWanted) {
    return NameScanner.find(source, isWanted);
  }

  /**
   * The name that the user wrote at an offset of the original; null if that is no name in the Java.
   */
  public @Nullable NameUse nameAt(int offset) {
    Place word = Place.ofWord(view.original(), offset);
    return names(name -> NameUse.isSpellingOf(name, word.text())).stream()
        .filter(use ->
            use.origin() != null && !use.isFromTemplate() && placeOf(use).key().equals(word.key()))
        .min(Comparator.comparing(use -> elementOf(use) == null))
        .orElse(null);
  }

  /** Where a name was written, or else the place that it was made from. It must have an origin. */
  public Place placeOf(NameUse use) {
    Span origin = requireNonNull(use.origin());
    String word = use.originalWord();
    return view.placeOf(
        word.isEmpty()
            ? origin
            : new Span(origin.source(), origin.start(), origin.start() + word.length()));
  }

  /** Where a name is in the user's text: for one in a template, the use of its rule. */
  public Place usersPlaceOf(NameUse use) {
    return use.isFromTemplate()
        ? view.placeOf(requireNonNull(use.origin()).inUsersText())
        : placeOf(use);
  }

  /** What a name declares or means; null if javac could not resolve it. */
  public @Nullable Element elementOf(NameUse use) {
    Element element = trees().getElement(use.path());
    if (element == null && use.path().getParentPath().getLeaf() instanceof ImportTree) {
      return importedBy(use).stream().findFirst().orElse(null);
    }
    return element == null
            || (element.asType().getKind() == TypeKind.ERROR
                && !(element instanceof VariableElement))
        ? null
        : element;
  }

  /** The members that the last name of a static import stands for; none for any other name. */
  public List<? extends Element> importedBy(NameUse use) {
    return use.path().getLeaf() instanceof MemberSelectTree select
            && use.path().getParentPath().getLeaf() instanceof ImportTree line
            && line.isStatic()
            && trees().getElement(new TreePath(use.path(), select.getExpression()))
                instanceof TypeElement owner
        ? elements().getAllMembers(owner).stream()
            .filter(member ->
                member.getSimpleName().contentEquals(use.name())
                    && member.getModifiers().contains(Modifier.STATIC))
            .toList()
        : List.of();
  }

  /** The name that declares an element in this file; null if it has none. */
  public @Nullable NameUse declarationOf(Element element) {
    String name = ElementText.nameOf(element);
    return names(name::equals).stream()
        .filter(use ->
            use.isDeclaration()
                && use.origin() != null
                && element.equals(trees().getElement(use.path())))
        .findFirst()
        .orElse(null);
  }

  /** The methods that one overrides, the nearest first. */
  public List<ExecutableElement> overriddenBy(ExecutableElement method) {
    TypeElement owner = (TypeElement) requireNonNull(method.getEnclosingElement());
    return supertypesOf(owner).stream()
        .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
        .filter(other ->
            other.getSimpleName().equals(method.getSimpleName())
                && elements().overrides(method, other, owner))
        .toList();
  }

  /** All the classes and interfaces above a type, the nearest first. */
  public List<TypeElement> supertypesOf(TypeElement type) {
    List<TypeElement> all = new ArrayList<>(List.of(type));
    for (int i = 0; i < all.size(); i++) {
      Stream.concat(Stream.of(all.get(i).getSuperclass()), all.get(i).getInterfaces().stream())
          .toList()
          .forEach(direct -> {
            if (direct.getKind() == TypeKind.DECLARED
                && types().asElement(direct) instanceof TypeElement above
                && !all.contains(above)) {
              all.add(above);
            }
          });
    }
    return all.subList(1, all.size());
  }
}
