package dev.contour.java.hygiene;

import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.TypeDeclaration;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.ObjectCreationExpr;
import com.github.javaparser.ast.expr.SimpleName;
import com.github.javaparser.ast.nodeTypes.NodeWithTypeParameters;
import com.github.javaparser.ast.stmt.ExplicitConstructorInvocationStmt;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.TypeParameter;
import dev.contour.java.declarations.ClassSyntax;
import dev.contour.java.declarations.ClassSyntax.Declared;
import dev.contour.java.declarations.JavaClass;
import dev.contour.java.declarations.Member;
import dev.contour.java.declarations.MemberLookup;
import dev.contour.java.declarations.Namespace;
import dev.contour.java.declarations.TypeName;
import dev.contour.meta.text.ExpansionMark;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A class of the file that is being translated, anonymous or not. It knows who wrote each member
 * and supertype, and so which of them the author of a name could have meant.
 */
@SuppressWarnings("ReferenceEquality") // Node.equals compares structure; identity is meant here.
final class SourceClass extends JavaClass {
  /**
   * A class's members of one name, as they appear to the author of a use.
   *
   * @param own those that the author can see
   * @param foreign those that someone else put there, which must not capture the use
   */
  record View(MemberLookup own, MemberLookup foreign) {
    static final View NONE = new View(MemberLookup.NONE, MemberLookup.NONE);

    View plus(MemberLookup more, boolean areOwn) {
      return areOwn ? new View(own.plus(more), foreign) : new View(own, foreign.plus(more));
    }
  }

  private record Search(
      NameOccurrence use, Namespace namespace, String member, Set<SourceClass> visited) {}

  final Node node;

  /** The scope of its annotations and supertypes: that around it, and its type parameters. */
  final TypeScope header;

  final List<LocalType> typeParameters = new ArrayList<>();
  private final @Nullable TypeName name;
  private final TypeLookup lookup;
  private final NameOccurrence author;
  private final Map<String, List<Declared>> members;
  private final IdentityHashMap<Node, SourceClass> memberClasses = new IdentityHashMap<>();

  SourceClass(Node node, @Nullable TypeName name, TypeScope around, TypeLookup lookup) {
    this.node = node;
    this.name = name;
    this.lookup = lookup;
    this.author = NameOccurrence.of(node);
    this.members = ClassSyntax.members(node);
    TypeScope scope = around;
    if (node instanceof NodeWithTypeParameters<?> generic) {
      for (TypeParameter parameter : generic.getTypeParameters()) {
        LocalType declared = new LocalType(parameter.getName(), node);
        typeParameters.add(declared);
        scope = scope.with(declared);
      }
    }
    this.header = scope;
  }

  @Override
  public @Nullable TypeName name() {
    return name;
  }

  /** The name in its declaration; null if it is anonymous or a compact file's class. */
  @Nullable SimpleName simpleName() {
    boolean compact = node instanceof ClassOrInterfaceDeclaration type && type.isCompact();
    return node instanceof TypeDeclaration<?> type && !compact ? type.getName() : null;
  }

  SourceClass memberClass(TypeDeclaration<?> member) {
    TypeName canonical = name == null ? null : name.member(member.getNameAsString());
    return memberClasses.computeIfAbsent(
        member, key -> new SourceClass(member, canonical, header.inside(this), lookup));
  }

  @Override
  protected JavaClass memberClass(String member) {
    for (Declared declared : declared(Namespace.TYPE, member)) {
      if (declared.name().getParentNode().orElse(null) instanceof TypeDeclaration<?> type) {
        return memberClass(type);
      }
    }
    return lookup.classes.missing(member);
  }

  @Override
  protected List<Member> declared(String member) {
    List<Declared> all = members.get(member);
    return all == null ? List.of() : all.stream().map(Declared::member).toList();
  }

  List<Declared> declared(Namespace namespace, String member) {
    List<Declared> all = members.get(member);
    if (all == null) {
      return List.of();
    }
    List<Declared> found = new ArrayList<>(all);
    found.removeIf(one -> one.member().namespace() != namespace);
    return Collections.unmodifiableList(found);
  }

  /** The names of the fields that it declares, with its constants and components. */
  List<SimpleName> fields() {
    return members.values().stream()
        .flatMap(List::stream)
        .filter(one -> one.member().namespace() == Namespace.FIELD)
        .map(Declared::name)
        .toList();
  }

  @Override
  protected String packageName() {
    return lookup.packageName;
  }

  @Override
  protected boolean isKnown() {
    return true;
  }

  /** Those that are written out, in order, and then the implicit one. */
  @Override
  protected List<JavaClass> findSupertypes() {
    List<JavaClass> all = new ArrayList<>();
    QualifiedCreation creation = QualifiedCreation.of(node);
    for (ClassOrInterfaceType written : ClassSyntax.supertypes(node)) {
      all.add(
          creation != null ? creation.superclass(lookup, header) : lookup.classOf(written, header));
    }
    all.add(
        node instanceof EnumConstantDeclaration
            ? header.classes().get(0)
            : lookup.classes.get(ClassSyntax.implicitSupertype(node)));
    return all;
  }

  /** Whether a template wrote the class, or a member of it with this name. */
  boolean hasTemplatesMember(Namespace namespace, String member) {
    if (author.mark() != null) {
      return true;
    }
    for (Declared one : declared(namespace, member)) {
      if (NameOccurrence.markOf(one.name()) != null) {
        return true;
      }
    }
    return false;
  }

  /** Whether the class is from a construct that is used in the very template that wrote a name. */
  boolean isMadeForTemplateOf(NameOccurrence use) {
    ExpansionMark mark = author.mark();
    while (mark != null && mark.use().source().mark() != use.mark()) {
      mark = mark.use().source().mark();
    }
    return mark != null;
  }

  /** Whether the author of a use wrote the class, or a member of it with the use's name. */
  boolean hasAuthorsMember(NameOccurrence use, Namespace namespace) {
    for (Declared one : declared(namespace, use.spelling())) {
      if (use.sharesMarkWith(NameOccurrence.of(one.name()))) {
        return true;
      }
    }
    return use.sharesMarkWith(author);
  }

  /** The members with this name, declared or inherited. */
  View view(NameOccurrence use, Namespace namespace, String member) {
    return view(new Search(use, namespace, member, new HashSet<>()));
  }

  /** The inherited fields that compete with a local around the class for this use. */
  View inheritedFields(NameOccurrence use) {
    return plusInherited(
        View.NONE,
        new Search(use, Namespace.FIELD, use.spelling(), new HashSet<>()),
        writers -> wroteClass(use, writers));
  }

  /**
   * The name of the unknown superclass, if this is a {@link QualifiedCreation} that is all by the
   * template of a use; otherwise null.
   */
  @Nullable String ownUnknownSuperclass(NameOccurrence use) {
    if (use.mark() == null || !(node instanceof ObjectCreationExpr)) {
      return null;
    }
    String missing = String.valueOf(supertypes().get(0).name());
    return QualifiedCreation.isUnknown(missing) && wroteClass(use, writersOf(0)) ? missing : null;
  }

  boolean hasTypeParameter(String spelling) {
    return typeParameters.stream().anyMatch(parameter -> parameter.spelling.equals(spelling));
  }

  /** Whether an instance of this class encloses the use, which is somewhere in its body. */
  boolean hasInstanceAt(NameOccurrence use) {
    for (Node inner = use.name(); inner != node; inner = inner.getParentNode().orElseThrow()) {
      boolean beforeSuper =
          inner instanceof ExplicitConstructorInvocationStmt
              && memberAround(inner) == inner.getParentNode().flatMap(Node::getParentNode).get();
      if (beforeSuper || (inner instanceof BodyDeclaration<?> && ClassSyntax.isStatic(inner))) {
        return false;
      }
    }
    return true;
  }

  private View view(Search search) {
    View view = View.NONE;
    for (Declared one : declared(search.namespace, search.member)) {
      MemberLookup.Found found = new MemberLookup.Found(this, one.member());
      view =
          view.plus(new MemberLookup(List.of(found), null), seesDeclared(search.use, one.name()));
    }
    return (search.namespace != Namespace.METHOD && view.own.isFound())
            || (search.namespace == Namespace.TYPE && hasTypeParameter(search.member))
        ? view
        : plusInherited(view, search, writers -> seesInherited(search.use, writers));
  }

  /**
   * Adds what each supertype contributes. Another class of the use's own template has others'
   * members too, if it was passed a supertype or members.
   *
   * @param isOwn is given the {@link #writersOf} the supertype
   */
  private View plusInherited(View start, Search search, Predicate<List<NameOccurrence>> isOwn) {
    List<JavaClass> supertypes = supertypes();
    View view = start;
    for (int i = 0; i < supertypes.size(); i++) {
      MemberLookup inherited = inheritedFrom(supertypes.get(i), search.namespace, search.member);
      if (!inherited.isPossible()) {
        continue;
      }
      if (!isOwn.test(writersOf(i))) {
        view = view.plus(inherited, false);
      } else if (search.use.mark() != null
          && supertypes.get(i) instanceof SourceClass supertype
          && search.use.sharesMarkWith(supertype.author)) {
        View theirs = search.visited.add(supertype) ? supertype.view(search) : View.NONE;
        view =
            view.plus(inheritable(theirs.own), true)
                .plus(theirs.foreign.filter(inherited.found()::contains), false);
      } else {
        view = view.plus(inherited, true);
      }
    }
    return view;
  }

  /** The names and expressions that decide what a supertype is; none for the implicit one. */
  private List<NameOccurrence> writersOf(int supertype) {
    List<ClassOrInterfaceType> written = ClassSyntax.supertypes(node);
    List<Node> writers = new ArrayList<>();
    if (supertype < written.size()) {
      addNames(written.get(supertype), writers);
      QualifiedCreation creation = QualifiedCreation.of(node);
      ClassOrInterfaceType outer = creation == null ? null : creation.writtenType();
      if (outer != null) {
        addNames(outer, writers);
      } else if (creation != null) {
        writers.addAll(creation.outer().findAll(Expression.class));
      }
    }
    return writers.stream().map(NameOccurrence::of).toList();
  }

  private static void addNames(ClassOrInterfaceType type, List<Node> names) {
    names.add(type.getName());
    type.getScope().ifPresent(qualifier -> addNames(qualifier, names));
  }

  /**
   * A template's member is there for the user's code, except for what was passed to the rule. But
   * an annotated class has the use of what is added to it.
   */
  private boolean seesDeclared(NameOccurrence use, SimpleName member) {
    NameOccurrence declaration = NameOccurrence.of(member);
    if (use.isCarriedPast(author)) {
      return use.isCarriedWith(declaration);
    }
    return use.mark() == declaration.mark()
        || use.sharesMarkWith(declaration)
        || use.isInTemplateInside(node)
        || (use.mark() == null
            && (!use.isPassedTo(declaration) || author.wasAnnotatedFor(declaration))
            && (author.mark() == null || isInUsersMember(use)));
  }

  /** The user also sees what a template's class inherits, if they wrote that part of the class. */
  private boolean seesInherited(NameOccurrence use, List<NameOccurrence> writers) {
    SimpleName title = simpleName();
    boolean namedByUser =
        title != null
            && NameOccurrence.markOf(title) == null
            && writers.stream().allMatch(writer -> writer.mark() == null);
    return wroteClass(use, writers)
        || (use.mark() == null
            && !use.isCarriedPast(author)
            && (namedByUser || isInUsersMember(use)));
  }

  /** A template does not see the members of a supertype that was passed to it. */
  private boolean wroteClass(NameOccurrence use, List<NameOccurrence> writers) {
    return use.isInTemplateInside(node)
        || (use.sharesMarkWith(author)
            && (use.mark() == null || writers.stream().allMatch(use::sharesMarkWith)));
  }

  private boolean isInUsersMember(NameOccurrence use) {
    return NameOccurrence.markOf(memberAround(use.name())) == null;
  }

  /** The member of this class that holds a node. */
  private Node memberAround(Node inner) {
    Node member = inner;
    while (member.getParentNode().orElseThrow() != node) {
      member = member.getParentNode().orElseThrow();
    }
    return member;
  }
}
