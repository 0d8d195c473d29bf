package dev.contour.java.hygiene;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.MethodDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.AnnotationExpr;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.Name;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.stmt.SwitchEntry;
import dev.contour.java.tree.Origin;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes the type names and static imports in templates mean what they mean in the files that define
 * them. A name stays as it is if it can; else it is imported if nothing else has its spelling; else
 * it is qualified.
 */
final class TypeNameResolver {
  /**
   * A type or type parameter in scope, with the node that is its scope; or, with no name, a class
   * body.
   */
  private record Declared(@Nullable NameOccurrence name, Node scope) {}

  /**
   * A name in a template that must resolve to a certain type.
   *
   * @param type the canonical name of that type
   * @param member what follows the type, for a static import: {@code .max}
   * @param hidden whether something nearer than the file's imports has the type's simple name
   * @param obscuring the variables that have the name of its package's first segment, and so would
   *     obscure a qualified name in an expression (JLS 6.4.2)
   */
  private record Reference(
      NameOccurrence use,
      String type,
      String member,
      boolean hidden,
      VariableResolver.@Nullable Entry obscuring) {
    String simpleName() {
      return type.substring(type.lastIndexOf('.') + 1);
    }
  }

  private final CompilationUnit unit;
  private final Function<SourceFile, @Nullable Tree> meaningOf;
  private final TypeIndex index;
  private final UsedIdentifiers identifiers;
  private final VariableResolver variables;
  private final FileScope currentFile;
  private final Map<SourceFile, FileScope> scopes = new HashMap<>();
  private final List<Declared> declared = new ArrayList<>();
  private final List<Reference> references = new ArrayList<>();
  private final Inheritance inheritance;
  private final Map<String, String> labelImports = new TreeMap<>();
  private final Map<String, List<MethodDeclaration>> methods = new HashMap<>();
  private final List<Problem> problems = new ArrayList<>();

  TypeNameResolver(
      CompilationUnit unit,
      Function<SourceFile, @Nullable Tree> meaningOf,
      TypeIndex index,
      UsedIdentifiers identifiers,
      VariableResolver variables) {
    Tree meaning = requireNonNull(Origin.of(unit)).tree();
    this.unit = unit;
    this.meaningOf = meaningOf;
    this.index = index;
    this.identifiers = identifiers;
    this.variables = variables;
    this.currentFile = new FileScope(meaning, index);
    scopes.put(meaning.span().inUsersText().source().file(), currentFile);
    unit.walk(
        MethodDeclaration.class,
        method ->
            methods
                .computeIfAbsent(method.getNameAsString(), key -> new ArrayList<>())
                .add(method));
    this.inheritance =
        new Inheritance(unit, index, use -> requireNonNullElse(homeOf(use), currentFile));
  }

  int enter() {
    return declared.size();
  }

  void leave(int point) {
    declared.subList(point, declared.size()).clear();
  }

  void declare(SimpleName name, Node scope) {
    declared.add(new Declared(NameOccurrence.of(name), scope));
  }

  /** Notes a class body, which may inherit member types and methods. */
  void enterClass(Node owner) {
    declared.add(new Declared(null, owner));
  }

  /**
   * Whether an inherited field may hide a local from this use. It looks at the given number of
   * innermost classes, except those that the name's author wrote, and so knows about.
   */
  boolean isHiddenByInheritance(NameOccurrence use, int classes) {
    List<Declared> bodies =
        classes == 0 ? List.of() : declared.stream().filter(other -> other.name == null).toList();
    return bodies.subList(bodies.size() - classes, bodies.size()).stream()
        .anyMatch(
            body ->
                !use.sharesMarkWith(NameOccurrence.of(body.scope))
                    && !isInTemplateInside(use, body.scope)
                    && inheritance.mayInheritField(body.scope, use.spelling()));
  }

  /** Resolves the method name of an unqualified call, or the type name of an annotation. */
  void useIn(Expression expression) {
    if (expression instanceof MethodCallExpr call && !call.hasScope()) {
      useStaticMember(call.getName(), false);
    }
    Name name = expression instanceof AnnotationExpr annotation ? annotation.getName() : null;
    while (name != null && name.getQualifier().isPresent()) {
      name = name.getQualifier().get();
    }
    if (name != null) {
      use(name, false);
    }
  }

  /**
   * Resolves a name that may be a type's. True if a template wrote it and it was taken as a
   * reference to a type, to be imported or qualified if need be.
   */
  boolean use(Node name, boolean inExpression) {
    NameOccurrence use = NameOccurrence.of(name);
    FileScope home = homeOf(use);
    if (home == null) {
      return false;
    }
    String simple = use.spelling().split("\\.", 2)[0];
    String rest = use.spelling().substring(simple.length());
    boolean hidden = false;
    for (int i = declared.size() - 1; i >= 0; i--) {
      NameOccurrence other = declared.get(i).name;
      if (other != null && other.spelling().equals(simple)) {
        if (use.sharesMarkWith(other) || isInTemplateInside(use, declared.get(i).scope)) {
          return (hidden || (inExpression && isField(simple)))
              && referTo(use, other, rest, inExpression);
        }
        hidden = true;
      }
    }
    String type = home.type(simple);
    if (type == null || isInheritedAtHome(use, simple)) {
      return false;
    }
    refer(use, type, rest, inExpression);
    return true;
  }

  /**
   * Resolves a method or variable name. True if a template wrote it and it was taken as a static
   * import of the template's home.
   */
  boolean useStaticMember(SimpleName name, boolean field) {
    NameOccurrence use = NameOccurrence.of(name);
    FileScope home = homeOf(use);
    String owner = home == null ? null : home.ownerOfStatic(use.spelling());
    List<MethodDeclaration> namesakes =
        field ? List.of() : methods.getOrDefault(use.spelling(), List.of());
    if (owner == null
        || namesakes.stream()
            .anyMatch(
                method ->
                    use.sharesMarkWith(NameOccurrence.of(method.getName()))
                        || isInTemplateInside(use, method.getParentNode().orElseThrow()))) {
      return false;
    }
    boolean hidden = field ? variables.visible(use.spelling()) != null : !namesakes.isEmpty();
    boolean imported = owner.equals(currentFile.ownerOfStatic(use.spelling()));
    if (field
        && name.getParentNode().flatMap(Node::getParentNode).orElse(null) instanceof SwitchEntry) {
      // An enum's constant cannot be qualified in a case label.
      if (!imported) {
        labelImports.putIfAbsent(use.spelling(), owner);
      }
      return false;
    }
    if (hidden || !imported) {
      refer(use, owner, "." + use.spelling(), true);
    }
    return true;
  }

  /** Respells the references, adds any imports, and returns the clashes that neither resolves. */
  List<Problem> respell() {
    Map<String, List<Reference>> bySimpleName = new TreeMap<>();
    references.forEach(
        reference ->
            bySimpleName
                .computeIfAbsent(reference.simpleName(), key -> new ArrayList<>())
                .add(reference));
    List<Node> imports = new ArrayList<>();
    bySimpleName.forEach(
        (simple, group) -> {
          String meaning = currentFile.type(simple);
          String first = group.get(0).type;
          long spelled =
              group.stream()
                  .filter(
                      reference ->
                          reference.type.equals(first) && reference.use.spelling().equals(simple))
                  .count();
          if (meaning == null
              && first.contains(".")
              && identifiers.count(simple) == spelled
              && !group.get(0).hidden) {
            imports.add(new ImportDeclaration(first, false, false));
            meaning = first;
          }
          for (Reference reference : group) {
            spell(reference, reference.type.equals(meaning) && !reference.hidden);
          }
        });
    labelImports.forEach(
        (member, owner) -> imports.add(new ImportDeclaration(owner + "." + member, true, false)));
    addImports(imports);
    return problems;
  }

  private void spell(Reference reference, boolean useSimpleName) {
    if (useSimpleName) {
      reference.use.respell(reference.simpleName() + reference.member);
      return;
    }
    VariableResolver.Entry entry = reference.obscuring;
    while (entry != null && entry.variable().kind != VariableResolver.VariableKind.FIELD) {
      entry = entry.hidden();
    }
    String head = reference.type.split("\\.", 2)[0];
    if (entry != null || !reference.type.contains(".")) {
      reportHidden(reference.use, entry != null ? head : reference.simpleName());
      return;
    }
    variables.unshadow(reference.obscuring, null, reference.use);
    reference.use.respell(reference.type + reference.member);
  }

  private void addImports(List<Node> imports) {
    if (imports.isEmpty()) {
      return;
    }
    Origin origin = requireNonNull(Origin.of(unit));
    // After the package's semicolon or before everything, so that no line moves.
    origin.insert(
        unit.getPackageDeclaration()
            .map(header -> requireNonNull(Origin.of(header)).tree().span().inUsersText().end())
            .orElse(0),
        imports);
    imports.forEach(added -> unit.getImports().add((ImportDeclaration) added));
  }

  private boolean referTo(
      NameOccurrence use, NameOccurrence declaration, String rest, boolean inExpression) {
    Optional<String> name =
        declaration.name().getParentNode().orElse(null) instanceof TypeDeclaration<?> type
            ? type.getFullyQualifiedName()
            : Optional.empty();
    if (name.isPresent()) {
      refer(use, name.get(), rest, inExpression);
    } else {
      reportHidden(use, use.spelling());
    }
    return true;
  }

  private void refer(NameOccurrence use, String type, String member, boolean inExpression) {
    String simple = type.substring(type.lastIndexOf('.') + 1);
    boolean hidden =
        (inExpression && variables.visible(simple) != null)
            || declared.stream()
                .anyMatch(
                    other ->
                        other.name != null
                            ? other.name.spelling().equals(simple)
                            : inheritance.mayInheritType(other.scope, simple));
    references.add(
        new Reference(
            use,
            type,
            member,
            hidden,
            inExpression ? variables.visible(type.split("\\.", 2)[0]) : null));
  }

  private boolean isField(String spelling) {
    VariableResolver.Entry entry = variables.visible(spelling);
    return entry != null && entry.variable().kind == VariableResolver.VariableKind.FIELD;
  }

  /**
   * Whether the template was written inside a class that may inherit a member type of this name.
   */
  private boolean isInheritedAtHome(NameOccurrence use, String simple) {
    return declared.stream()
        .anyMatch(
            other ->
                other.name == null
                    && isInTemplateInside(use, other.scope)
                    && inheritance.mayInheritType(other.scope, simple));
  }

  /** Whether a name is in a template that was written inside the node. */
  private static boolean isInTemplateInside(NameOccurrence use, Node scope) {
    NameOccurrence around = NameOccurrence.of(scope);
    Span outer = around.span();
    Span inner = use.span();
    if (outer == null) {
      return scope instanceof ClassOrInterfaceDeclaration type
          && type.isCompact()
          && use.isInTemplateBeside(NameOccurrence.of(scope.getParentNode().orElseThrow()));
    }
    return inner != null
        && use.isInTemplateBeside(around)
        && outer.start() <= inner.start()
        && inner.end() <= outer.end();
  }

  /**
   * The scope of a name's home, the file in which its template was written; null if the user or
   * {@code gensym} made the name, or the file is not known.
   */
  private @Nullable FileScope homeOf(NameOccurrence use) {
    Span span = use.span();
    ExpansionMark mark = use.mark();
    if (span == null || mark == null || mark.isAnonymous()) {
      return null;
    }
    return scopes.computeIfAbsent(
        span.source().file(),
        file -> {
          Tree meaning = meaningOf.apply(file);
          return meaning == null ? null : new FileScope(meaning, index);
        });
  }

  private void reportHidden(NameOccurrence use, String hiding) {
    problems.add(
        Problem.error(
            requireNonNull(use.span()),
            "the template needs '"
                + use.spelling()
                + "', but the '"
                + hiding
                + "' in scope here hides it"));
  }
}
