package dev.contour.compiler.internal.answers;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.contour.compiler.internal.attribution.AttributedSource;
import dev.contour.java.typing.Answer;
import dev.contour.java.typing.AttributedDraft;
import dev.contour.java.typing.Hint;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * Collects the types from which the next evaluation guesses its answers. They may be wrong, so
 * flaws do not count here.
 */
final class Hints {
  private record HintKey(TypeMirror type, Viewpoint viewpoint) {}

  private final AttributedSource source;
  private final TypeReader reader;
  private final Trees trees;
  private final Types types;
  private final Map<HintKey, Optional<Hint>> hints = new HashMap<>();

  Hints(AttributedSource source, TypeReader reader) {
    this.source = source;
    this.reader = reader;
    this.trees = source.trees();
    this.types = source.task().getTypes();
  }

  @Nullable Hint likelyTypeOf(TreePath path) {
    Hint hint = of(path);
    return hint == null && path.getLeaf() instanceof MethodInvocationTree call
        ? likelyResult(path, call)
        : hint;
  }

  /** See {@link AttributedDraft#otherHints}. */
  Map<String, Hint> ofCallsAndVariables(List<TreePath> sound) {
    Map<String, Hint> all = new HashMap<>();
    for (TreePath path : sound) {
      Hint hint = of(path);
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

  private String textOfType(TreePath parent, Tree expression) {
    Hint hint = of(new TreePath(parent, expression));
    return hint == null ? "" : hint.type().text();
  }

  /**
   * javac gives no type to a call with an untyped argument. But all the methods that it may mean
   * often have the same.
   */
  private @Nullable Hint likelyResult(TreePath path, MethodInvocationTree call) {
    Viewpoint viewpoint = reader.viewpointAt(path);
    try {
      List<MethodFinder.Method> methods = List.of();
      if (call.getMethodSelect() instanceof IdentifierTree name) {
        methods =
            new MethodFinder(source.task(), viewpoint, name.getName().toString())
                .withoutReceiver(path);
      } else if (call.getMethodSelect() instanceof MemberSelectTree member) {
        TypeMirror receiver =
            reader.operand(new TreePath(new TreePath(path, member), member.getExpression())).type();
        methods =
            receiver == null
                ? methods
                : new MethodFinder(source.task(), viewpoint, member.getIdentifier().toString())
                    .on(receiver, MethodFinder.Receiver.VALUE);
      }
      List<@Nullable Hint> results =
          methods.stream()
              .filter(
                  method -> method.element().getParameters().size() == call.getArguments().size())
              .map(method ->
                  of(
                      ((ExecutableType) types.asMemberOf(method.owner(), method.element()))
                          .getReturnType(),
                      viewpoint))
              .distinct()
              .toList();
      return results.size() == 1 ? results.get(0) : null;
    } catch (MissingTypeException e) {
      return null;
    }
  }

  private @Nullable Hint of(TreePath path) {
    TypeReader.Operand operand = reader.operand(path);
    return operand.type() == null || operand.namesType()
        ? null
        : of(operand.type(), reader.viewpointAt(path));
  }

  /** Null if a class that it needs is missing. */
  @Nullable Hint of(TypeMirror type, Viewpoint viewpoint) {
    return hints
        .computeIfAbsent(
            new HintKey(type, viewpoint),
            key -> {
              try {
                Set<String> names =
                    DraftAnswers.isReference(type)
                        ? MethodFinder.withSupertypes(type, types).stream()
                            .map(named -> named.asElement().getSimpleName().toString())
                            .collect(Collectors.toSet())
                        : Set.of(type.getKind().name().toLowerCase(Locale.ROOT));
                return Optional.of(
                    new Hint(Answer.of(reader.writerFor(viewpoint).write(type)), names));
              } catch (RuntimeException unusable) {
                return Optional.empty();
              }
            })
        .orElse(null);
  }
}
