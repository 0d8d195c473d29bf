package dev.contour.java.declarations;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import dev.contour.java.tree.Origin;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import dev.contour.meta.value.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes the outlines of a source's top-level and member types, whoever wrote them. */
public final class SourceOutlines {
  private final CompilationUnit unit;
  private final Function<SourceFile, @Nullable Tree> meaningOf;
  private final BiFunction<TypeDeclaration<?>, Node, List<TypeName>> passedOver;
  private final List<Span> waiting;
  private final FileHeader header;
  private final Map<TypeName, TypeOutline> outlines = new HashMap<>();

  private SourceOutlines(
      CompilationUnit unit,
      Function<SourceFile, @Nullable Tree> meaningOf,
      BiFunction<TypeDeclaration<?>, Node, List<TypeName>> passedOver,
      List<Span> waiting) {
    this.passedOver = passedOver;
    this.waiting = waiting;
    this.unit = unit;
    this.meaningOf = meaningOf;
    this.header = FileHeader.of(requireNonNull(Origin.of(unit)).tree());
  }

  /**
   * The outlines, by name. They keep no reference to the tree.
   *
   * @param meaningOf gives the meaning of each other file in which a template was written
   * @param passedOver gives {@link Supertype.Written#passedOver} for a name in the header of a type
   * @param waiting the declarations that wait for types; a type that holds one may have more
   *     members than its outline
   */
  public static Map<TypeName, TypeOutline> of(
      CompilationUnit unit,
      Function<SourceFile, @Nullable Tree> meaningOf,
      BiFunction<TypeDeclaration<?>, Node, List<TypeName>> passedOver,
      List<Span> waiting) {
    SourceOutlines source = new SourceOutlines(unit, meaningOf, passedOver, waiting);
    for (TypeDeclaration<?> type : unit.getTypes()) {
      source.add(new TypeName(source.header.packageName(), type.getNameAsString()), type);
    }
    return source.outlines;
  }

  private void add(TypeName name, TypeDeclaration<?> type) {
    List<Supertype> supertypes = new ArrayList<>();
    for (ClassOrInterfaceType written : ClassSyntax.supertypes(type)) {
      ClassOrInterfaceType head = written;
      while (head.getScope().isPresent()) {
        head = head.getScope().get();
      }
      supertypes.add(
          new Supertype.Written(
              written.getNameWithScope(),
              header,
              homeOf(head),
              passedOver.apply(type, head.getName())));
    }
    supertypes.add(new Supertype.Resolved(ClassSyntax.implicitSupertype(type)));
    Map<String, List<Member>> members = new HashMap<>();
    ClassSyntax.members(type)
        .forEach((member, declared) ->
            members.put(member, declared.stream().map(ClassSyntax.Declared::member).toList()));
    outlines.put(
        name, new TypeOutline(ClassSyntax.access(type), waits(type) ? null : supertypes, members));
    for (BodyDeclaration<?> member : type.getMembers()) {
      if (member instanceof TypeDeclaration<?> nested) {
        add(name.member(nested.getNameAsString()), nested);
      }
    }
  }

  private boolean waits(TypeDeclaration<?> type) {
    Origin origin = Origin.of(type);
    Span own = origin == null ? null : origin.span().inUsersText();
    return waiting.stream()
        .anyMatch(place -> own == null || (place.start() < own.end() && own.start() < place.end()));
  }

  /** The file whose template wrote a name; null if none did, or if it declared the type too. */
  private @Nullable FileHeader homeOf(ClassOrInterfaceType head) {
    Source source = sourceOf(head.getName());
    ExpansionMark mark = source == null ? null : source.mark();
    if (source == null || mark == null || mark.isAnonymous()) {
      return null;
    }
    String simple = ClassTable.head(head.getNameAsString());
    Tree home = meaningOf.apply(source.file());
    return home == null || unit.findFirst(Node.class, it -> declares(it, simple, mark)).isPresent()
        ? null
        : FileHeader.of(home);
  }

  private static boolean declares(Node node, String name, ExpansionMark mark) {
    Source source =
        node instanceof TypeDeclaration<?> type && type.getNameAsString().equals(name)
            ? sourceOf(type.getName())
            : null;
    ExpansionMark theirs = source == null ? null : source.mark();
    return theirs != null && (theirs == mark || mark.isHelperOf(theirs));
  }

  private static @Nullable Source sourceOf(Node name) {
    Origin origin = Origin.of(name);
    return origin == null ? null : origin.tree().source();
  }
}
