package dev.contour.compiler.internal.answers;

import static java.util.Objects.requireNonNull;

import dev.contour.java.tree.JavaKind;
import dev.contour.java.tree.Resolution;
import dev.contour.java.typing.Answer;
import dev.contour.java.typing.Probes;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/** Writes javac's elements as declarations, with no bodies or initializers. */
final class DeclarationWriter {
  private static final Value NONE = Value.Bool.FALSE;

  private final Types types;
  private final TypeWriter writer;
  private final AnnotationWriter annotations;

  DeclarationWriter(Types types, TypeWriter writer) {
    this.types = types;
    this.writer = writer;
    this.annotations = new AnnotationWriter(writer);
  }

  /** A class with a type's arguments put in. If the type is raw, it keeps its parameters. */
  Tree type(DeclaredType given) {
    TypeElement element = (TypeElement) given.asElement();
    boolean raw =
        given.getTypeArguments().isEmpty() && types.isSameType(given, types.erasure(given));
    return type(
        element, raw ? (DeclaredType) element.asType() : (DeclaredType) types.capture(given), raw);
  }

  private Tree type(TypeElement element, DeclaredType type, boolean keepsParameters) {
    Value parameters =
        keepsParameters
            ? typeParameters(
                element.getTypeParameters().stream().map(it -> (TypeVariable) it.asType()).toList())
            : NONE;
    Value modifiers = modifiers(element);
    Tree name = name(element);
    Map<Boolean, List<TypeMirror>> isInterface =
        types.directSupertypes(type).stream()
            .filter(it -> !TypeWriter.isObject(it))
            .collect(
                Collectors.partitioningBy(
                    it -> requireNonNull(types.asElement(it)).getKind().isInterface()));
    Value interfaces = clause(requireNonNull(isInterface.get(true)));
    List<Tree> constants = new ArrayList<>();
    List<Tree> members = new ArrayList<>();
    for (Element member : element.getEnclosedElements()) {
      if (member.getKind() == ElementKind.ENUM_CONSTANT) {
        constants.add(
            Answer.tree(
                JavaKind.ENUM_CONSTANT,
                ListValue.copyOf(annotations.of(member)),
                name(member),
                NONE,
                NONE));
      } else if (!member.getSimpleName().toString().startsWith(Probes.PREFIX)) {
        member(member, type).ifPresent(members::add);
      }
    }
    Value body = ListValue.copyOf(members);
    Value permitted =
        clause(element.getPermittedSubclasses().stream().map(types::erasure).toList());
    return switch (element.getKind()) {
      case ENUM ->
          Answer.tree(
              JavaKind.ENUM, modifiers, name, interfaces, ListValue.copyOf(constants), body);
      case RECORD ->
          Answer.tree(
              JavaKind.RECORD,
              modifiers,
              name,
              parameters,
              components(element, type),
              interfaces,
              body);
      case ANNOTATION_TYPE -> Answer.tree(JavaKind.ANNOTATION_TYPE, modifiers, name, body);
      case INTERFACE ->
          Answer.tree(
              JavaKind.CLASS,
              modifiers,
              new Value.Str("interface"),
              name,
              parameters,
              interfaces,
              NONE,
              permitted,
              body);
      default ->
          Answer.tree(
              JavaKind.CLASS,
              modifiers,
              new Value.Str("class"),
              name,
              parameters,
              clause(requireNonNull(isInterface.get(false))),
              interfaces,
              permitted,
              body);
    };
  }

  private Optional<Tree> member(Element member, DeclaredType owner) {
    return switch (member.getKind()) {
      case FIELD ->
          Optional.of(
              Answer.tree(
                  JavaKind.FIELD,
                  modifiers(member),
                  writer.write(types.asMemberOf(owner, member)),
                  ListValue.of(
                      Answer.tree(JavaKind.DECLARATOR, name(member), ListValue.NIL, NONE))));
      case METHOD, CONSTRUCTOR -> Optional.of(method((ExecutableElement) member, owner));
      default ->
          member instanceof TypeElement nested
              ? Optional.of(type(nested, (DeclaredType) nested.asType(), true))
              : Optional.empty();
    };
  }

  /** A method or constructor, as a member of a type. */
  Tree method(ExecutableElement method, DeclaredType owner) {
    ExecutableType type = (ExecutableType) types.asMemberOf(owner, method);
    Value typeParameters = typeParameters(type.getTypeVariables());
    List<Tree> parameters = new ArrayList<>();
    for (int i = 0; i < method.getParameters().size(); i++) {
      VariableElement parameter = method.getParameters().get(i);
      parameters.add(
          parameter(
              annotations.of(parameter),
              type.getParameterTypes().get(i),
              method.isVarArgs() && i == method.getParameters().size() - 1,
              Answer.name(parameter.getSimpleName(), Resolution.None.AS_TEMPLATE)));
    }
    return method.getKind() == ElementKind.CONSTRUCTOR
        ? Answer.tree(
            JavaKind.CONSTRUCTOR,
            modifiers(method),
            typeParameters,
            name(owner.asElement()),
            ListValue.copyOf(parameters),
            clause(type.getThrownTypes()),
            NONE)
        : Answer.tree(
            JavaKind.METHOD,
            modifiers(method),
            typeParameters,
            writer.write(type.getReturnType()),
            name(method),
            ListValue.copyOf(parameters),
            ListValue.NIL,
            clause(type.getThrownTypes()),
            NONE,
            NONE);
  }

  private Value components(TypeElement record, DeclaredType type) {
    List<? extends RecordComponentElement> components = record.getRecordComponents();
    List<TypeMirror> erased = components.stream().map(it -> types.erasure(it.asType())).toList();
    boolean varargs =
        ElementFilter.constructorsIn(record.getEnclosedElements()).stream()
            .anyMatch(constructor ->
                constructor.isVarArgs()
                    && constructor.getParameters().size() == erased.size()
                    && IntStream.range(0, erased.size())
                        .allMatch(i ->
                            types.isSameType(
                                erased.get(i),
                                types.erasure(constructor.getParameters().get(i).asType()))));
    return ListValue.copyOf(
        IntStream.range(0, components.size())
            .mapToObj(i ->
                parameter(
                    annotations.of(components.get(i)),
                    types.asMemberOf(type, components.get(i)),
                    varargs && i == components.size() - 1,
                    name(components.get(i))))
            .toList());
  }

  private Tree parameter(List<Tree> modifiers, TypeMirror type, boolean varargs, Tree name) {
    return Answer.tree(
        JavaKind.PARAMETER,
        ListValue.copyOf(modifiers),
        writer.write(varargs ? ((ArrayType) type).getComponentType() : type),
        varargs ? Answer.tree(JavaKind.DIMENSION, ListValue.NIL) : NONE,
        name,
        ListValue.NIL);
  }

  private Value typeParameters(List<? extends TypeVariable> variables) {
    // A bound may mention a later parameter.
    List<Tree> names =
        variables.stream().map(variable -> writer.declare(variable.asElement())).toList();
    return variables.isEmpty()
        ? NONE
        : ListValue.copyOf(
            IntStream.range(0, names.size())
                .mapToObj(i ->
                    Answer.tree(
                        JavaKind.TYPE_PARAMETER,
                        ListValue.NIL,
                        names.get(i),
                        clause(TypeWriter.boundsOf(variables.get(i)))))
                .toList());
  }

  private Value clause(List<? extends TypeMirror> listed) {
    return listed.isEmpty() ? NONE : ListValue.copyOf(listed.stream().map(writer::write).toList());
  }

  private Value modifiers(Element element) {
    return ListValue.copyOf(
        Stream.concat(
                annotations.of(element).stream(),
                element.getModifiers().stream()
                    .sorted()
                    .map(word -> Answer.tree(JavaKind.MODIFIER, new Value.Str(word.toString()))))
            .toList());
  }

  private static Tree name(Element member) {
    return Answer.name(member.getSimpleName(), Resolution.None.AS_USER);
  }
}
