package dev.contour.compiler.internal.answers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.contour.compiler.internal.attribution.AttributedSource;
import dev.contour.java.typing.Answer;
import dev.contour.java.typing.AttributedDraft;
import dev.contour.java.typing.Draft;
import dev.contour.java.typing.Finding;
import dev.contour.java.typing.Hint;
import dev.contour.java.typing.Query;
import dev.contour.java.typing.Watch;
import dev.contour.meta.typing.TypeQuestion;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What javac says to the questions in one draft. */
public final class DraftAnswers implements AttributedDraft {
  private final AttributedSource source;

  /** The types whose supertypes could all be read. */
  private final Set<TypeMirror> complete = new HashSet<>();

  private final Trees trees;
  private final Types types;
  private final DraftScanner scanner;
  private final Findings findings;
  private final TypeReader reader;
  private final Hints hints;

  public DraftAnswers(AttributedSource source, Draft draft) {
    this.source = source;

    this.trees = source.trees();
    this.types = source.task().getTypes();
    this.scanner = new DraftScanner(source, draft);
    this.reader = new TypeReader(source, draft, scanner);
    this.hints = new Hints(source, reader);
    this.findings = new Findings(source, scanner.reported);
  }

  @Override
  public Finding find(Query query) {
    boolean errorIsNo = query.function() == TypeQuestion.Function.COMPILES;
    if (query.function() == TypeQuestion.Function.IS_VOID_LAMBDA) {
      DraftScanner.Seen body = scanner.seen.get(query.place());
      return new Finding.Found(
          Answer.of(body != null && new LambdaShapes(source.task()).isVoid(body.path())));
    }
    List<Watch> watches = new ArrayList<>(query.operands());
    watches.addAll(query.code());
    watches.add(query.place());
    for (Watch watch : watches) {
      DraftScanner.Seen seen = scanner.seen.get(watch);
      if (watch.position() != Watch.Position.PROBE
          && (seen == null
              || isSpoiledByAssignment(seen)
              || (watch.position() == Watch.Position.ARGUMENT && isSpoiledByCall(seen)))) {
        return new Finding.NeedsProbe(watch);
      }
      if (seen == null) {
        return findings.unexplained(watch.end());
      }
      Flaw flaw = flawOf(seen, watch);
      if (flaw != null) {
        return errorIsNo && watch == query.code().get(0) && !(flaw instanceof Flaw.Waiting)
            ? new Finding.Found(Answer.NO)
            : findings.of(flaw);
      }
    }
    try {
      return new Finding.Found(answer(query));
    } catch (MissingTypeException e) {
      return findings.missing(e.name);
    } catch (RuntimeException e) {
      return Findings.wrong(
          "",
          "javac cannot answer "
              + query.function().spelling()
              + " here: "
              + requireNonNullElse(e.getMessage(), e));
    }
  }

  @Override
  public @Nullable Hint hint(Watch watch) {
    DraftScanner.Seen seen = scanner.seen.get(watch);
    return seen == null ? null : hints.likelyTypeOf(seen.path());
  }

  @Override
  public Map<String, Hint> otherHints() {
    return hints.ofCallsAndVariables(scanner.sound);
  }

  @Override
  public boolean needsInference(Watch watch) {
    DraftScanner.Seen seen = scanner.seen.get(watch);
    return seen != null && needsInference(seen.path());
  }

  @Override
  public boolean lacksClasses() {
    int importsEnd = source.unit().getImports().stream().mapToInt(source::end).max().orElse(0);
    return findings.metMissingClass()
        || source.errors().stream()
            .anyMatch(error ->
                error.getPosition() < importsEnd
                    || error.getCode().equals("compiler.err.cant.access")
                    || error.getCode().equals("compiler.err.doesnt.exist"));
  }

  @Override
  public @Nullable Boolean isVoid(Watch watch) {
    boolean refused =
        source.errors().stream()
            .anyMatch(error ->
                error.getEndPosition() == watch.end()
                    && error.getStartPosition() == watch.start()
                    && error.getCode().equals("compiler.err.void.not.allowed.here"));
    DraftScanner.Seen seen = scanner.seen.get(watch);
    TypeMirror type = seen == null ? null : reader.operand(seen.path()).type();
    return refused
        ? Boolean.TRUE
        : type == null ? null : Boolean.valueOf(type.getKind() == TypeKind.VOID);
  }

  private Answer answer(Query query) {
    TreePath place = seen(query.place()).path();
    Viewpoint viewpoint = reader.viewpointAt(place);
    List<TypeReader.Operand> code =
        query.code().stream().map(watch -> reader.operand(seen(watch).path())).toList();
    TypeReader.Operand first = code.isEmpty() ? null : code.get(0);
    // The name of a type stands for that type only where a type is wanted.
    TypeMirror type =
        first == null
                || (first.namesType() && query.code().get(0).role() == TypeQuestion.Role.EXPRESSION)
            ? null
            : first.type();
    TypeMirror ofValue = first == null || first.namesType() ? null : type;
    return switch (query.function()) {
      case TYPE_OF ->
          ofValue == null ? Answer.NO : Answer.of(reader.writerFor(viewpoint).write(ofValue));
      case HAS_TYPE -> Answer.of(ofValue != null && hints.of(ofValue, viewpoint) != null);
      case IS_A -> Answer.of(type != null && isA(type, requireNonNull(code.get(1).type())));
      case AS_SUPER -> {
        TypeMirror supertype =
            type == null ? null : asSuper(type, requireNonNull(code.get(1).type()));
        yield supertype == null
            ? Answer.NO
            : Answer.of(reader.writerFor(viewpoint).write(supertype));
      }
      case COMPILES ->
          Answer.of(
              !requireNonNull(first).namesType() && !TypeReader.isFunction(first.path().getLeaf()));
      case DECLARATION_OF ->
          type == null || type.getKind() != TypeKind.DECLARED
              ? Answer.NO
              : Answer.of(
                  new DeclarationWriter(types, reader.writerFor(viewpoint))
                      .type((DeclaredType) type));
      case METHODS_OF -> methods(query, first, viewpoint);
      case IS_VOID_LAMBDA -> throw new AssertionError(query.function());
      case ENCLOSING_TYPE -> {
        TypeElement around = viewpoint.enclosingClass();
        yield around == null
            ? Answer.NO
            : Answer.of(reader.writerFor(viewpoint).write(around.asType()));
      }
    };
  }

  /** Each item of the answer is a method, and the type that declares it. */
  private Answer methods(Query query, TypeReader.@Nullable Operand receiver, Viewpoint viewpoint) {
    MethodFinder finder = new MethodFinder(source.task(), viewpoint, query.name());
    List<MethodFinder.Method> found =
        receiver == null
            ? finder.withoutReceiver(seen(query.place()).path())
            : receiver.type() == null || receiver.type().getKind() == TypeKind.VOID
                ? List.of()
                : query.name().equals("new")
                    ? finder.constructorsOf(receiver.type())
                    : finder.on(receiver.type(), kindOf(receiver, query.code().get(0).role()));
    return Answer.of(
        ListValue.copyOf(
            found.stream()
                .map(method ->
                    ListValue.of(
                        new DeclarationWriter(types, reader.writerFor(viewpoint))
                            .method(method.element(), method.owner()),
                        owner(method, viewpoint),
                        new Value.Str(method.owner().asElement().toString())))
                .toList()));
  }

  /** False for a class that is not accessible, since its nearest supertype may lack the method. */
  private Value owner(MethodFinder.Method method, Viewpoint viewpoint) {
    TypeElement owner = (TypeElement) method.owner().asElement();
    return owner.getNestingKind() == NestingKind.ANONYMOUS || viewpoint.canName(owner)
        ? reader.writerFor(viewpoint).write(types.erasure(method.owner()))
        : Value.Bool.FALSE;
  }

  private static MethodFinder.Receiver kindOf(TypeReader.Operand receiver, TypeQuestion.Role role) {
    if (isSuper(receiver.path().getLeaf())) {
      return MethodFinder.Receiver.SUPER;
    }
    if (role == TypeQuestion.Role.EXPRESSION) {
      return receiver.namesType() ? MethodFinder.Receiver.TYPE_NAME : MethodFinder.Receiver.VALUE;
    }
    return role == TypeQuestion.Role.TYPE || receiver.namesType()
        ? MethodFinder.Receiver.TYPE
        : MethodFinder.Receiver.VALUE;
  }

  private static boolean isSuper(Tree tree) {
    return tree instanceof IdentifierTree name
        ? name.getName().contentEquals("super")
        : tree instanceof MemberSelectTree member && member.getIdentifier().contentEquals("super");
  }

  private boolean isA(TypeMirror type, TypeMirror wanted) {
    if (!isReference(type) || !isReference(wanted)) {
      return type.getKind() == wanted.getKind();
    }
    if (types.isSubtype(type, wanted)) {
      return true;
    }
    // A no holds only if every supertype could be read.
    if (!complete.contains(type)) {
      MethodFinder.withSupertypes(type, types);
      complete.add(type);
    }
    return false;
  }

  private @Nullable TypeMirror asSuper(TypeMirror type, TypeMirror wanted) {
    if (wanted.getKind() != TypeKind.DECLARED) {
      return isA(type, wanted) ? wanted : null;
    }
    return !isReference(type)
        ? null
        : MethodFinder.withSupertypes(types.capture(type), types).stream()
            .filter(supertype -> supertype.asElement().equals(types.asElement(wanted)))
            .findFirst()
            .orElse(null);
  }

  static boolean isReference(TypeMirror type) {
    return !type.getKind().isPrimitive() && type.getKind() != TypeKind.VOID;
  }

  /** The flaw in some code, less the errors that only come of its standing by itself. */
  private @Nullable Flaw flawOf(DraftScanner.Seen seen, Watch watch) {
    Tree tree = seen.path().getLeaf();
    if (TypeReader.isFunction(tree)) {
      return null;
    }
    if (TypeReader.isName(tree)
        && (seen.flaw() != null || trees.getElement(seen.path()) instanceof PackageElement)) {
      PackageElement named =
          source
              .task()
              .getElements()
              .getPackageElement(source.source().text().substring(watch.start(), watch.end()));
      return named != null && !(trees.getElement(seen.path()) instanceof VariableElement)
          ? null
          : requireNonNullElse(seen.flaw(), new Flaw.Untyped("", watch.end()));
    }
    return seen.flaw();
  }

  /** Whether an error in an operand may be due to the assignment that it stands in. */
  private static boolean isSpoiledByAssignment(DraftScanner.Seen seen) {
    Tree parent = seen.path().getParentPath().getLeaf();
    return seen.flaw() instanceof Flaw.Reported flaw
        && (parent instanceof CompoundAssignmentTree
            || flaw.error().getCode().startsWith("compiler.err.cant.assign.val"));
  }

  /** Whether an argument's type may be due to the method that it is passed to. */
  private boolean isSpoiledByCall(DraftScanner.Seen seen) {
    Tree leaf = seen.path().getLeaf();
    return needsInference(seen.path())
        || (seen.flaw() instanceof Flaw.Untyped untyped
            && untyped.offset() == source.end(leaf)
            && (leaf instanceof MethodInvocationTree || leaf instanceof NewClassTree));
  }

  private boolean needsInference(TreePath path) {
    if (path.getLeaf() instanceof NewClassTree creation) {
      return creation.getIdentifier() instanceof ParameterizedTypeTree type
          && type.getTypeArguments().isEmpty();
    }
    return path.getLeaf() instanceof MethodInvocationTree call
        && call.getTypeArguments().isEmpty()
        && trees.getElement(new TreePath(path, call.getMethodSelect()))
            instanceof ExecutableElement method
        && !method.getTypeParameters().isEmpty();
  }

  private DraftScanner.Seen seen(Watch watch) {
    return requireNonNull(scanner.seen.get(watch));
  }
}
