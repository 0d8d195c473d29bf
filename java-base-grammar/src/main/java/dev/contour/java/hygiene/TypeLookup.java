package dev.contour.java.hygiene;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.contour.java.declarations.ClassTable;
import dev.contour.java.declarations.FileHeader;
import dev.contour.java.declarations.FileScope;
import dev.contour.java.declarations.JavaClass;
import dev.contour.java.declarations.Namespace;
import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.declarations.TypeName;
import dev.contour.java.hygiene.TypeMeaning.Named;
import dev.contour.java.tree.Origin;
import dev.contour.java.tree.Resolution;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds what a type name meant to its author, and what javac would find first instead. */
final class TypeLookup {
  /**
   * What a search found.
   *
   * @param meant null if the name means nothing that its author can see
   * @param inFile whether that is found only among the imports and the package of its home
   * @param hiders what javac would, or might, find first; the nearest first
   * @param missing a supertype that cannot be read, from which the author may have meant a member
   */
  record Result(
      @Nullable TypeMeaning meant,
      boolean inFile,
      List<TypeMeaning> hiders,
      @Nullable String missing) {}

  final ClassTable classes;
  final String packageName;
  final FileScope currentFile;
  private final SourceFile file;
  private final Function<SourceFile, @Nullable FileScope> readHome;
  private final Map<SourceFile, FileScope> homes = new HashMap<>();
  private final IdentityHashMap<Node, SourceClass> topLevel = new IdentityHashMap<>();
  private final Map<String, SourceClass> topLevelByName = new HashMap<>();

  TypeLookup(
      CompilationUnit unit, Function<SourceFile, @Nullable Tree> meaningOf, TypeIndex index) {
    Tree meaning = requireNonNull(Origin.of(unit)).tree();
    FileHeader header = FileHeader.of(meaning);
    this.classes = new ClassTable(index);
    this.packageName = header.packageName();
    this.currentFile = classes.scopeOf(header);
    this.file = meaning.span().inUsersText().source().file();
    this.readHome =
        home -> {
          Tree whole = meaningOf.apply(home);
          return whole == null ? null : classes.scopeOf(FileHeader.of(whole));
        };
    homes.put(file, currentFile);
    unit.getTypes().forEach(this::define);
  }

  SourceClass topLevel(TypeDeclaration<?> type) {
    return requireNonNull(topLevel.get(type));
  }

  /** The class of a top-level or member type. */
  SourceClass declared(TypeDeclaration<?> type) {
    return type.getParentNode().orElse(null) instanceof TypeDeclaration<?> outer
        ? declared(outer).memberClass(type)
        : topLevel(type);
  }

  /**
   * The scope of the file in which a name was written; null if {@code gensym} made the name, or the
   * file is not known.
   */
  @Nullable FileScope homeOf(NameOccurrence use) {
    Span span = use.span();
    ExpansionMark mark = use.mark();
    if (span == null || mark == null) {
      return currentFile;
    }
    return mark.isAnonymous() ? null : homes.computeIfAbsent(span.source().file(), readHome);
  }

  /** Looks up the first identifier of a name. */
  Result find(NameOccurrence use, TypeScope scope) {
    String simple = ClassTable.head(use.spelling());
    if (use.resolution() instanceof Resolution.TopLevel type) {
      return new Result(
          new Named(classes.get(new TypeName(type.packageName(), type.name()))),
          true,
          inScope(simple, scope),
          null);
    }
    if (use.resolution() instanceof Resolution.Local declared) {
      return findLocal(declared, simple, scope);
    }
    List<TypeMeaning> hiders = new ArrayList<>();
    String missing = null;
    for (TypeScope link : scope.links()) {
      LocalType local = link.local;
      if (local != null && local.spelling.equals(simple)) {
        if (use.sharesMarkWith(local.declaration) || use.isInTemplateInside(local.owner)) {
          return new Result(local, false, hiders, missing);
        }
        hiders.add(local);
      } else if (link.body != null) {
        SourceClass.View view = link.body.view(use, Namespace.TYPE, simple);
        TypeMeaning foreign = TypeMeaning.of(view.foreign(), simple);
        if (foreign != null) {
          hiders.add(foreign);
        }
        JavaClass own = view.own().type(simple);
        if (own != null) {
          return new Result(new Named(own), false, hiders, missing);
        }
        missing = missing != null ? missing : view.own().missing();
      }
    }
    SourceClass top = topLevelByName.get(simple);
    if (top != null) {
      if (sees(use, NameOccurrence.of(requireNonNull(top.simpleName())))) {
        return new Result(new Named(top), false, hiders, missing);
      }
      hiders.add(new Named(top));
    }
    JavaClass atHome = atHome(use, simple);
    return new Result(atHome == null ? null : new Named(atHome), true, hiders, missing);
  }

  /** The class that a supertype's name will mean in the translation. */
  JavaClass classOf(ClassOrInterfaceType written, TypeScope scope) {
    Result result = find(NameOccurrence.of(TypeNames.firstOf(written)), scope);
    JavaClass head =
        result.meant != null
            ? result.meant.type()
            : result.hiders.stream()
                .map(TypeMeaning::type)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseGet(() -> currentFile.type(ClassTable.head(written.getNameWithScope())));
    return classes.select(head, written.getNameWithScope());
  }

  /**
   * What javac will, or may, find for a simple name in the enclosing classes and blocks; the
   * nearest first.
   */
  static List<TypeMeaning> inScope(String simple, TypeScope scope) {
    List<TypeMeaning> found = new ArrayList<>();
    for (TypeScope link : scope.links()) {
      LocalType local = link.local;
      TypeMeaning meaning =
          link.body != null
              ? TypeMeaning.of(link.body.lookUp(Namespace.TYPE, simple), simple)
              : local != null && local.spelling.equals(simple) && !local.respelled ? local : null;
      if (meaning != null) {
        found.add(meaning);
      }
    }
    return found;
  }

  private static Result findLocal(Resolution.Local declared, String simple, TypeScope scope) {
    LocalType meant =
        scope.links().stream()
            .map(link -> link.local)
            .filter(Objects::nonNull)
            .filter(local ->
                declared.equals(
                    Resolution.Local.declaredBy(
                        requireNonNull(Origin.of(local.declaration.name())).tree())))
            .findFirst()
            .orElse(null);
    List<TypeMeaning> hiders =
        inScope(meant == null ? simple : meant.spelling, scope).stream()
            .takeWhile(type -> !type.equals(meant))
            .toList();
    return new Result(meant, false, meant != null && meant.respelled ? List.of() : hiders, null);
  }

  private @Nullable JavaClass atHome(NameOccurrence use, String simple) {
    if (use.mark() == null) {
      return currentFile.importedTypes(simple).stream().findFirst().orElse(null);
    }
    FileScope home = homeOf(use);
    return home == null ? null : home.type(simple);
  }

  /** Whether the author of a name sees a top-level type of this file. */
  private boolean sees(NameOccurrence use, NameOccurrence declaration) {
    Span span = use.span();
    return use.sharesMarkWith(declaration)
        || (use.mark() == null
            ? !use.isPassedTo(declaration)
            : span != null && span.source().file() == file);
  }

  private void define(TypeDeclaration<?> type) {
    boolean compact = type instanceof ClassOrInterfaceDeclaration it && it.isCompact();
    TypeName name = compact ? null : new TypeName(packageName, type.getNameAsString());
    SourceClass defined = new SourceClass(type, name, TypeScope.TOP_LEVEL, this);
    topLevel.put(type, defined);
    if (name != null) {
      topLevelByName.put(name.path(), defined);
      classes.define(name, defined);
    }
  }
}
