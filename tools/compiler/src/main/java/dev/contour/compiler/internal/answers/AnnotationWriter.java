package dev.contour.compiler.internal.answers;

import static java.util.Objects.requireNonNull;

import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.Resolution;
import dev.contour.java.typing.Answer;
import dev.contour.meta.text.Literals;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Writes the annotations that javac knows an element to have, with the values that were given. */
record AnnotationWriter(TypeWriter writer) {
  /** One whose class is missing is left out, as javac leaves it out. */
  List<Tree> of(Element element) {
    return element.getAnnotationMirrors().stream()
        .filter(it -> it.getAnnotationType().getKind() == TypeKind.DECLARED)
        .map(this::annotation)
        .toList();
  }

  private Tree annotation(AnnotationMirror annotation) {
    Tree name = null;
    for (String word :
        ((TypeElement) annotation.getAnnotationType().asElement())
            .getQualifiedName()
            .toString()
            .split("\\.", -1)) {
      Tree next = Answer.name(word, Resolution.None.AS_TEMPLATE);
      name = name == null ? next : Answer.tree(JavaKind.QUALIFIED_NAME, name, next);
    }
    List<Tree> pairs = new ArrayList<>();
    annotation
        .getElementValues()
        .forEach((key, value) ->
            pairs.add(
                Answer.tree(
                    JavaKind.ELEMENT_PAIR,
                    Answer.name(key.getSimpleName(), Resolution.None.AS_USER),
                    value(value.getValue()))));
    return pairs.isEmpty()
        ? Answer.tree(JavaKind.MARKER_ANNOTATION, requireNonNull(name))
        : Answer.tree(JavaKind.NORMAL_ANNOTATION, requireNonNull(name), ListValue.copyOf(pairs));
  }

  /** The kinds of value are those of {@link AnnotationValue#getValue}. */
  private Tree value(Object value) {
    if (value instanceof AnnotationMirror annotation) {
      return annotation(annotation);
    }
    if (value instanceof List<?> items) {
      return Answer.tree(
          JavaKind.ARRAY_INITIALIZER,
          ListValue.copyOf(
              items.stream().map(item -> value(((AnnotationValue) item).getValue())).toList()));
    }
    if (value instanceof TypeMirror type) {
      return Answer.tree(JavaKind.CLASS_LITERAL, writer.write(type));
    }
    if (value instanceof VariableElement constant) {
      return Answer.tree(
          JavaKind.FIELD_ACCESS,
          writer.write(constant.asType()),
          Answer.name(constant.getSimpleName(), Resolution.None.AS_USER));
    }
    if (value instanceof Character letter) {
      return Answer.tree(
          JavaKind.CHARACTER_LITERAL,
          new Value.Str("'" + Literals.escape(letter.toString(), '\'') + "'"));
    }
    Value constant =
        value instanceof Boolean truth
            ? Value.Bool.of(truth)
            : value instanceof Float || value instanceof Double
                ? new Value.Num(((Number) value).doubleValue())
                : value instanceof Number whole
                    ? Value.Int.of(whole.longValue())
                    : new Value.Str(value.toString());
    Tree literal = Answer.literal(constant);
    return value instanceof Float
        ? Answer.tree(
            JavaKind.CAST,
            Answer.tree(JavaKind.PRIMITIVE_TYPE, ListValue.NIL, new Value.Str("float")),
            literal)
        : literal;
  }
}
