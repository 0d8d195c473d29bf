package dev.contour.java.hygiene;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.TypeDeclaration;
import dev.contour.java.declarations.ClassTable;
import dev.contour.java.declarations.Namespace;
import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.declarations.TypeName;
import dev.contour.java.tree.NodeIndex;
import dev.contour.java.tree.Origin;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Chooses spellings, so that every name in a translated file means what it meant where it was
 * written. Expansion renames nothing. This is one walk over the finished tree with Java's scopes:
 * each use is resolved to the declaration that it means, and whatever javac would find first
 * instead is given another spelling.
 *
 * <p>A name's {@link dev.contour.meta.text.Source} says three things about it:
 *
 * <ul>
 *   <li>Its <b>mark</b> identifies the expansion whose template wrote it. Each application of a
 *       rule has its own mark. The user's names have none, even after passing through a template. A
 *       variable or label means the nearest declaration with the same mark.
 *   <li>A mark's <b>caller</b> is the expansion whose rule used this one as a helper, or declared
 *       its rule. Failing a declaration with its own mark, a name means the nearest one of a
 *       caller, so that a construct can be written as several rules.
 *   <li>Its <b>home</b> is the place where the template was written. Failing a caller's
 *       declaration, a variable means one that is declared earlier in that text; otherwise it skips
 *       all locals and is left to javac. Types and static imports are looked up in the home's file.
 * </ul>
 *
 * <p>The user's code may also be <b>carried</b>: kept by a quoted rule, and put in at a later use
 * of that. It does not see the declarations that were written in between.
 *
 * <p>For example, with a module and a use of it:
 *
 * <pre>{@code
 * import java.util.List;
 * syntax tools {
 *   stmt = "pick" <v:expr> <a:arm> == [[ { var it = List.of(v); a } ]];
 *   arm = "or" <s:stmt> == compile(:stmt, [[ if (it.isEmpty()) s ]]);
 * }
 *
 * int it = 1;
 * pick 2 or it++;
 * }</pre>
 *
 * <p>{@code pick} expands with mark 1, and {@code arm} with mark 2, whose caller is 1. The walk
 * meets:
 *
 * <pre>
 * int it       no mark   declared
 * var it       mark 1    declared; Java forbids it to shadow a local, so it is respelled
 * List         mark 1    java.util.List at home; unknown in this file, so it is imported
 * it.isEmpty   mark 2    no declaration has mark 2, so it means its caller's: var it
 * it++         no mark   means int it, which var it no longer hides
 * </pre>
 *
 * <p>The result is {@code { var it2 = List.of(2); if (it2.isEmpty()) it++; }}.
 *
 * <p>{@link ScopeWalker} and {@link BindingWalker} do the walk. {@link NameOccurrence} compares
 * marks and homes, and {@link SourceClass} says which of a class's members the author of a name can
 * see. {@link VariableResolver}, {@link MemberResolver} and {@link TypeNameResolver} decide. {@code
 * HygieneTest} has this example and the main rules of docs/language.md, and {@code
 * HygienePropertyTest} runs random programs under clashing names. Whole programs are in {@code
 * tools/cli/src/test/resources/cases/hygiene}.
 */
public final class Hygiene {
  /**
   * What the walk found.
   *
   * @param problems the clashes that no spelling can resolve
   * @param warnings the clashes that a missing type may cause
   * @param indexBrackets the offsets of brackets that were read as beginning a yielded value, but
   *     index a variable; if there are any, the file must be read again
   */
  public record Result(
      List<Problem> problems, List<Problem> warnings, Set<Integer> indexBrackets) {}

  private Hygiene() {}

  /**
   * Respells, qualifies and imports names in the tree, wherever one would be captured.
   *
   * @param meaningOf gives the meaning of each file in which a template was written
   */
  public static Result apply(
      CompilationUnit unit,
      NodeIndex nodes,
      Function<SourceFile, @Nullable Tree> meaningOf,
      TypeIndex index) {
    UsedIdentifiers identifiers = UsedIdentifiers.of(unit, nodes);
    Refusals refusals = new Refusals();
    TypeLookup lookup = new TypeLookup(unit, meaningOf, index);
    VariableResolver variables = new VariableResolver(identifiers, refusals);
    TypeReferences references = new TypeReferences(lookup, identifiers, variables, refusals);
    TypeNameResolver types = new TypeNameResolver(nodes, lookup, references, refusals);
    StaticImportResolver statics =
        new StaticImportResolver(lookup, references, variables, refusals);
    MemberResolver members =
        new MemberResolver(
            variables, types, references, statics, new CaseLabels(lookup, variables), refusals);
    BracketYields yields = new BracketYields(lookup, variables);
    new ScopeWalker(lookup, variables, types, members, yields).walk(unit);

    // Spelling a reference can still mark a local for respelling, so locals come last.
    List<ImportDeclaration> imports = new ArrayList<>(references.spell());
    imports.addAll(statics.imports(identifiers));
    addImports(unit, imports);

    types.spell(identifiers);
    variables.respell();
    return new Result(refusals.problems(), refusals.warnings(), yields.misread());
  }

  /**
   * Gives the names from {@code gensym} the spellings that {@link #apply} would. They depend on no
   * other file.
   */
  public static void spellGeneratedNames(CompilationUnit unit, NodeIndex nodes) {
    UsedIdentifiers.of(unit, nodes);
  }

  /**
   * For each supertype's name in the file's top-level and member types: the enclosing classes in
   * which {@link #apply} would not let it find a member. It depends on no other file.
   */
  public static BiFunction<TypeDeclaration<?>, Node, List<TypeName>> classesPassedOver(
      CompilationUnit unit) {
    TypeLookup lookup = new TypeLookup(unit, home -> null, TypeIndex.NONE);
    return (type, name) -> {
      NameOccurrence use = NameOccurrence.of(name);
      return lookup.declared(type).header.classes().stream()
          .filter(enclosing -> {
            SourceClass.View view =
                enclosing.view(use, Namespace.TYPE, ClassTable.head(use.spelling()));
            return !view.own().isFound() && (view.foreign().isFound() || !view.own().isPossible());
          })
          .map(SourceClass::name)
          .filter(Objects::nonNull)
          .toList();
    };
  }

  private static void addImports(CompilationUnit unit, List<ImportDeclaration> imports) {
    if (imports.isEmpty()) {
      return;
    }
    // After the package's semicolon or before everything, so that no line moves.
    requireNonNull(Origin.of(unit))
        .insert(
            unit.getPackageDeclaration()
                .map(header -> requireNonNull(Origin.of(header)).tree().span().inUsersText().end())
                .orElse(0),
            List.<Node>copyOf(imports));
    imports.forEach(unit.getImports()::add);
  }
}
