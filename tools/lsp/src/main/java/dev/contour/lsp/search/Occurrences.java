package dev.contour.lsp.search;

import static java.util.Objects.requireNonNull;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.util.TreePath;
import dev.contour.lsp.analysis.AttributedFile;
import dev.contour.lsp.analysis.MemberPath;
import dev.contour.lsp.analysis.NameUse;
import dev.contour.lsp.analysis.Place;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import org.jspecify.annotations.Nullable;

/** Makes {@link Occurrence}s of the names in one attributed file. */
final class Occurrences {
  private final AttributedFile file;
  private final Map<Element, NameUse> declarations = new HashMap<>();

  private Occurrences(AttributedFile file) {
    this.file = file;
  }

  /** Those whose names pass a test, and the anonymous classes whose supertypes' names do. */
  static List<Occurrence> in(AttributedFile file, Predicate<String> isWanted) {
    Occurrences occurrences = new Occurrences(file);
    List<NameUse> uses =
        file.names(name -> isWanted.test(name) && !SourceVersion.isKeyword(name)).stream()
            .filter(use -> use.origin() != null)
            .toList();
    uses.stream()
        .filter(NameUse::isDeclaration)
        .forEach(use ->
            Optional.ofNullable(file.elementOf(use))
                .ifPresent(element -> occurrences.declarations.put(element, use)));
    return uses.stream().flatMap(occurrences::of).toList();
  }

  /** The declarations of its named types. */
  static List<Occurrence> typesIn(AttributedFile file) {
    Occurrences occurrences = new Occurrences(file);
    return file.names(name -> true).stream()
        .filter(use -> use.path().getLeaf() instanceof ClassTree && use.origin() != null)
        .flatMap(occurrences::of)
        .toList();
  }

  private Stream<Occurrence> of(NameUse use) {
    List<? extends Element> imported = file.importedBy(use);
    Stream<Element> elements =
        imported.isEmpty()
            ? Stream.ofNullable(file.elementOf(use))
            : imported.stream().map(member -> member);
    return Stream.concat(elements.map(element -> of(use, element)), anonymousClassOf(use).stream());
  }

  private Occurrence of(NameUse use, Element element) {
    boolean isConstructor = element.getKind() == ElementKind.CONSTRUCTOR;
    boolean declares = use.isDeclaration() && !isConstructor;
    List<? extends Element> above =
        !declares
            ? List.of()
            : element instanceof TypeElement type
                ? file.supertypesOf(type)
                : element instanceof ExecutableElement method
                    ? file.overriddenBy(method)
                    : accessorOf(element).map(file::overriddenBy).orElse(List.of());
    Occurrence.Kind kind =
        element instanceof TypeElement || isConstructor
            ? Occurrence.Kind.TYPE
            : element instanceof ExecutableElement || accessorOf(element).isPresent()
                ? Occurrence.Kind.METHOD
                : element instanceof PackageElement
                        || element.getKind().isField()
                        || componentOf(element) != null
                    ? Occurrence.Kind.OTHER
                    : Occurrence.Kind.LOCAL;
    Occurrence.Spelled spelled =
        !use.isWritten()
            ? Occurrence.Spelled.DERIVED
            : use.isFromTemplate() ? Occurrence.Spelled.IN_TEMPLATE : Occurrence.Spelled.BY_USER;
    return new Occurrence(
        symbolOf(element),
        use.isWritten() ? use.originalWord() : use.name(),
        kind,
        declares,
        spelled,
        above.stream().map(this::symbolOf).toList(),
        Path.of(file.view().original().name()),
        file.placeOf(use),
        file.usersPlaceOf(use));
  }

  private Optional<Occurrence> anonymousClassOf(NameUse use) {
    TreePath type =
        use.path().getParentPath().getLeaf() instanceof ParameterizedTypeTree generic
                && generic.getType().equals(use.path().getLeaf())
            ? use.path().getParentPath()
            : use.path();
    if (!(type.getParentPath().getLeaf() instanceof NewClassTree made
        && made.getIdentifier().equals(type.getLeaf())
        && made.getClassBody() != null
        && file.trees().getElement(new TreePath(type.getParentPath(), made.getClassBody()))
            instanceof TypeElement body)) {
      return Optional.empty();
    }
    Place place = file.usersPlaceOf(use);
    return Optional.of(
        new Occurrence(
            "new " + place.key(),
            "",
            Occurrence.Kind.TYPE,
            true,
            Occurrence.Spelled.DERIVED,
            file.supertypesOf(body).stream().map(this::symbolOf).toList(),
            Path.of(file.view().original().name()),
            place,
            place));
  }

  /**
   * A constructor counts as its class, and all that a record's component stands for as one thing.
   */
  private String symbolOf(Element element) {
    if (element.getKind() == ElementKind.CONSTRUCTOR) {
      return symbolOf(requireNonNull(element.getEnclosingElement()));
    }
    if (element instanceof PackageElement named) {
      return "package " + named.getQualifiedName();
    }
    Element component = componentOf(element);
    if (component != null) {
      return symbolOf(requireNonNull(component.getEnclosingElement()))
          + "#"
          + component.getSimpleName();
    }
    Element owner = element.getEnclosingElement();
    if (element instanceof TypeElement type && MemberPath.of(type, file.elements()) != null) {
      return type.getQualifiedName().toString();
    }
    if (owner instanceof TypeElement type && MemberPath.of(element, file.elements()) != null) {
      return type.getQualifiedName()
          + "#"
          + element.getSimpleName()
          + (element instanceof ExecutableElement method
              ? method.getParameters().stream()
                  .map(parameter ->
                      file.types()
                          .erasure(parameter.asType())
                          .toString()
                          .replaceAll("@\\S+ ", "")
                          .replace("...", "[]"))
                  .toList()
              : "");
    }
    NameUse declaration =
        declarations.containsKey(element) ? declarations.get(element) : file.declarationOf(element);
    return declaration == null
        ? "undeclared " + element
        : file.usersPlaceOf(declaration).key()
            + " "
            + file.placeOf(declaration).key()
            + " "
            + element.getKind()
            + (declaration.isWritten() ? "" : " " + declaration.name());
  }

  /**
   * The component that a record's field, accessor or canonical parameter stands for; null for
   * anything else.
   */
  private @Nullable RecordComponentElement componentOf(Element element) {
    Element member =
        element.getKind() == ElementKind.PARAMETER ? element.getEnclosingElement() : element;
    if (member == null
        || !(member.getEnclosingElement() instanceof TypeElement owner)
        || owner.getKind() != ElementKind.RECORD) {
      return null;
    }
    List<? extends RecordComponentElement> components = owner.getRecordComponents();
    boolean stands =
        member instanceof ExecutableElement method
            ? member.equals(element)
                ? method.getParameters().isEmpty()
                : method.getKind() == ElementKind.CONSTRUCTOR
                    && method.getParameters().stream()
                        .map(Element::getSimpleName)
                        .toList()
                        .equals(components.stream().map(Element::getSimpleName).toList())
            : !(element instanceof TypeElement || element instanceof TypeParameterElement);
    return components.stream()
        .filter(component -> stands && component.getSimpleName().equals(element.getSimpleName()))
        .findFirst()
        .orElse(null);
  }

  private Optional<ExecutableElement> accessorOf(Element element) {
    return Optional.ofNullable(componentOf(element)).map(RecordComponentElement::getAccessor);
  }
}
