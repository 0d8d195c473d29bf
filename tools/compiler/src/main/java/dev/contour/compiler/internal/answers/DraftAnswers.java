package dev.contour.compiler.internal.answers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.StatementTree;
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
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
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
  /** A piece of code in a question. Its type is null if it has none by itself. */
  private record Operand(TreePath path, @Nullable TypeMirror type, boolean namesType) {}

  private record HintKey(TypeMirror type, Viewpoint viewpoint) {}

  private final AttributedSource source;
  private final Draft draft;
  private final Trees trees;
  private final Types types;
  private final DraftScanner scanner;
  private final Findings findings;
  private final Map<Tree, Viewpoint> viewpoints = new HashMap<>();
  private final Map<HintKey, Optional<Hint>> hints = new HashMap<>();

  public DraftAnswers(AttributedSource source, Draft draft) {
    this.source = source;
    this.draft = draft;
    this.trees = source.trees();
    this.types = source.task().getTypes();
    this.scanner = new DraftScanner(source, draft);
    this.findings = new Findings(source, scanner.reported);
  }

  @Override
  public Finding find(Query query) {
    boolean tries = query.function() == TypeQuestion.Function.COMPILES;
    for (Watch watch :
        Stream.of(query.operands(), query.code(), List.of(query.place()))
            .flatMap(List::stream)
            .toList()) {
      DraftScanner.Seen seen = scanner.seen.get(watch);
      if (watch.position() != Watch.Position.PROBE
          && (seen == null
              || (watch.position() == Watch.Position.ARGUMENT && isSpoiledByCall(seen)))) {
        return new Finding.NeedsProbe(watch);
      }
      if (seen == null) {
        return findings.unexplained(watch.end());
      }
      Flaw flaw = flawOf(seen, watch);
      if (flaw != null) {
        return tries && watch == query.code().get(0) && !(flaw instanceof Flaw.Waiting)
            ? new Finding.Found(Answer.NO)
            : findings.of(flaw);
      }
    }
    try {
      return new Finding.Found(answer(query));
    } catch (MissingTypeException e) {
      return Findings.missing(e.name);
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
    return seen == null || flawOf(seen, watch) != null ? null : hint(seen.path());
  }

  @Override
  public boolean needsInference(Watch watch) {
    DraftScanner.Seen seen = scanner.seen.get(watch);
    return seen != null && needsInference(seen.path());
  }

  @Override
  public Map<String, Hint> otherHints() {
    Map<String, Hint> all = new HashMap<>();
    for (TreePath path : scanner.sound) {
      Hint hint = hint(path);
      if (hint != null && path.getLeaf() instanceof IdentifierTree variable) {
        all.put(variable.getName().toString(), hint);
      } else if (hint != null && path.getLeaf() instanceof MethodInvocationTree call) {
        Element method = trees.getElement(new TreePath(path, call.getMethodSelect()));
        String receiver =
            call.getMethodSelect() instanceof MemberSelectTree member
                ? textOfType(path, member.getExpression())
                : "";
        CharSequence name = method == null ? "" : method.getSimpleName();
        all.put(Hint.keyOfCall(receiver, name, List.of()), hint);
        all.put(
            Hint.keyOfCall(
                receiver,
                name,
                call.getArguments().stream().map(argument -> textOfType(path, argument)).toList()),
            hint);
      }
    }
    return all;
  }

  private Answer answer(Query query) {
    TreePath place = seen(query.place()).path();
    Viewpoint viewpoint = viewpointAt(place);
    List<Operand> code = query.code().stream().map(watch -> operand(seen(watch).path())).toList();
    Operand first = code.isEmpty() ? null : code.get(0);
    // The name of a type stands for that type only where a type is wanted.
    TypeMirror type =
        first == null
                || (first.namesType && query.code().get(0).role() == TypeQuestion.Role.EXPRESSION)
            ? null
            : first.type;
    TypeMirror ofValue = first == null || first.namesType ? null : type;
    return switch (query.function()) {
      case TYPE_OF -> ofValue == null ? Answer.NO : Answer.of(writerFor(viewpoint).write(ofValue));
      case HAS_TYPE -> Answer.of(ofValue != null && isWritable(ofValue, viewpoint));
      case IS_A -> Answer.of(type != null && isA(type, requireNonNull(code.get(1).type)));
      case AS_SUPER -> {
        TypeMirror supertype =
            type == null ? null : asSuper(type, requireNonNull(code.get(1).type));
        yield supertype == null ? Answer.NO : Answer.of(writerFor(viewpoint).write(supertype));
      }
      case COMPILES -> Answer.of(!requireNonNull(first).namesType);
      case DECLARATION_OF ->
          type == null || type.getKind() != TypeKind.DECLARED
              ? Answer.NO
              : Answer.of(
                  new DeclarationWriter(types, writerFor(viewpoint)).type((DeclaredType) type));
      case METHODS_OF -> methods(query, first, viewpoint);
      case ENCLOSING_TYPE -> {
        TypeElement around = viewpoint.enclosingClass();
        yield around == null ? Answer.NO : Answer.of(writerFor(viewpoint).write(around.asType()));
      }
    };
  }

  private Answer methods(Query query, @Nullable Operand receiver, Viewpoint viewpoint) {
    MethodFinder finder = new MethodFinder(source.task(), viewpoint, query.name());
    List<MethodFinder.Method> found =
        receiver == null
            ? finder.withoutReceiver(seen(query.place()).path())
            : receiver.type == null || receiver.type.getKind() == TypeKind.VOID
                ? List.of()
                : finder.on(
                    receiver.type,
                    receiver.namesType
                        && query.code().get(0).role() == TypeQuestion.Role.EXPRESSION,
                    isSuper(receiver.path.getLeaf()));
    return Answer.of(
        ListValue.copyOf(
            found.stream()
                .map(
                    method ->
                        new DeclarationWriter(types, writerFor(viewpoint))
                            .method(method.element(), method.owner()))
                .toList()));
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
    MethodFinder.withSupertypes(type, types);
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

  private static boolean isReference(TypeMirror type) {
    return !type.getKind().isPrimitive() && type.getKind() != TypeKind.VOID;
  }

  private boolean isWritable(TypeMirror type, Viewpoint viewpoint) {
    return hint(type, viewpoint) != null;
  }

  /** The flaw in some code, less the errors that only come of its standing by itself. */
  private @Nullable Flaw flawOf(DraftScanner.Seen seen, Watch watch) {
    Tree tree = seen.path().getLeaf();
    if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
      return null;
    }
    boolean isName = tree instanceof IdentifierTree || tree instanceof MemberSelectTree;
    if (isName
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

  private Operand operand(TreePath path) {
    Tree tree = path.getLeaf();
    TypeMirror type =
        tree instanceof LambdaExpressionTree
                || tree instanceof MemberReferenceTree
                || tree instanceof StatementTree
            ? null
            : trees.getTypeMirror(path);
    boolean isName = tree instanceof IdentifierTree || tree instanceof MemberSelectTree;
    Element element = isName ? trees.getElement(path) : null;
    boolean namesType =
        isName
            ? !(element instanceof VariableElement)
            : !(tree instanceof StatementTree)
                && Set.of(
                        Tree.Kind.PRIMITIVE_TYPE,
                        Tree.Kind.ARRAY_TYPE,
                        Tree.Kind.PARAMETERIZED_TYPE,
                        Tree.Kind.ANNOTATED_TYPE)
                    .contains(tree.getKind());
    boolean hasType =
        type != null
            && Set.of(
                    TypeKind.NULL,
                    TypeKind.PACKAGE,
                    TypeKind.ERROR,
                    TypeKind.NONE,
                    TypeKind.OTHER,
                    TypeKind.EXECUTABLE)
                .stream()
                .noneMatch(type.getKind()::equals);
    return new Operand(path, hasType ? type : null, namesType);
  }

  private DraftScanner.Seen seen(Watch watch) {
    return requireNonNull(scanner.seen.get(watch));
  }

  private String textOfType(TreePath parent, Tree expression) {
    Hint hint = hint(new TreePath(parent, expression));
    return hint == null ? "" : hint.type().text();
  }

  private @Nullable Hint hint(TreePath path) {
    Operand operand = operand(path);
    return operand.type == null || operand.namesType ? null : hint(operand.type, viewpointAt(path));
  }

  private @Nullable Hint hint(TypeMirror type, Viewpoint viewpoint) {
    return hints
        .computeIfAbsent(
            new HintKey(type, viewpoint),
            key -> {
              try {
                Set<String> names =
                    isReference(type)
                        ? MethodFinder.withSupertypes(type, types).stream()
                            .map(named -> named.asElement().getSimpleName().toString())
                            .collect(Collectors.toSet())
                        : Set.of(type.getKind().name().toLowerCase(Locale.ROOT));
                return Optional.of(new Hint(Answer.of(writerFor(viewpoint).write(type)), names));
              } catch (RuntimeException unusable) {
                return Optional.empty();
              }
            })
        .orElse(null);
  }

  private Viewpoint viewpointAt(TreePath path) {
    TreePath type = Viewpoint.classAround(path);
    return viewpoints.computeIfAbsent(
        type == null ? source.unit() : type.getLeaf(),
        key -> new Viewpoint(trees, type, new TreePath(source.unit())));
  }

  private TypeWriter writerFor(Viewpoint viewpoint) {
    return new TypeWriter(types, viewpoint, scanner.declared, this::isImplicit);
  }

  private boolean isImplicit(TypeElement type) {
    return draft.typeNames().isEmpty()
        && type.getNestingKind() == NestingKind.TOP_LEVEL
        && type.getQualifiedName().contentEquals(source.source().name());
  }
}
