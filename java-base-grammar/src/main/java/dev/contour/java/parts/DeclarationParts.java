package dev.contour.java.parts;

import static dev.contour.java.parts.NamedPart.absent;
import static dev.contour.java.parts.NamedPart.block;
import static dev.contour.java.parts.NamedPart.clause;
import static dev.contour.java.parts.NamedPart.empty;
import static dev.contour.java.parts.NamedPart.list;
import static dev.contour.java.parts.NamedPart.modifiers;
import static dev.contour.java.parts.NamedPart.name;
import static dev.contour.java.parts.NamedPart.one;
import static dev.contour.java.parts.NamedPart.optional;
import static dev.contour.java.parts.NamedPart.readOnly;
import static dev.contour.java.parts.NamedPart.sequence;
import static dev.contour.java.tree.JavaPart.ARGUMENTS;
import static dev.contour.java.tree.JavaPart.BODY;
import static dev.contour.java.tree.JavaPart.CONSTANTS;
import static dev.contour.java.tree.JavaPart.DIMENSIONS;
import static dev.contour.java.tree.JavaPart.EXTENDS;
import static dev.contour.java.tree.JavaPart.IMPLEMENTS;
import static dev.contour.java.tree.JavaPart.KEYWORD;
import static dev.contour.java.tree.JavaPart.MEMBERS;
import static dev.contour.java.tree.JavaPart.MODIFIERS;
import static dev.contour.java.tree.JavaPart.NAME;
import static dev.contour.java.tree.JavaPart.PARAMS;
import static dev.contour.java.tree.JavaPart.PERMITS;
import static dev.contour.java.tree.JavaPart.STATIC;
import static dev.contour.java.tree.JavaPart.THROWN;
import static dev.contour.java.tree.JavaPart.TYPE;
import static dev.contour.java.tree.JavaPart.TYPE_PARAMS;
import static dev.contour.java.tree.JavaPart.VALUE;

import dev.contour.earley.Lexeme;
import dev.contour.earley.Token;
import dev.contour.java.tree.JavaKind;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.host.CodeParts.Shape;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Spellings;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Part;
import dev.contour.meta.value.RecordValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The parts of types, methods and annotations. Related kinds have the same parts, so that one rule
 * can serve them all.
 */
final class DeclarationParts {
  private static final NamedPart TYPE_PARAMETERS = clause("typeParams", TYPE_PARAMS, "type_param");
  private static final NamedPart PARAMETERS = list("params", PARAMS, "formal_param");
  private static final NamedPart THROWS = clause("thrown", THROWN, "type");
  private static final NamedPart INTERFACES = clause("interfaces", IMPLEMENTS, "type");
  private static final NamedPart PERMITTED = clause("permits", PERMITS, "type");

  static final NamedPart BODY_MEMBERS =
      sequence("members", MEMBERS, DeclarationParts::openingOfMembers, "class_body_decl");

  static final List<NamedPart> CLASS =
      type(
          TYPE_PARAMETERS,
          optional("superclass", EXTENDS, "type")
              .writing((tree, value) ->
                  TreeEdits.with(
                      tree, EXTENDS, value == Value.Bool.FALSE ? value : ListValue.of(value))),
          INTERFACES,
          PERMITTED);
  static final List<NamedPart> INTERFACE =
      type(TYPE_PARAMETERS, clause("interfaces", EXTENDS, "type"), PERMITTED);
  static final List<NamedPart> ENUM =
      type(INTERFACES, list("constants", CONSTANTS, "enum_constant"));
  static final List<NamedPart> RECORD =
      type(
          TYPE_PARAMETERS,
          INTERFACES,
          PARAMETERS,
          sequence(
              "members",
              MEMBERS,
              DeclarationParts::openingOfMembers,
              "class_body_decl",
              "compact_constructor"));
  static final List<NamedPart> ANNOTATION_TYPE = type();

  static final List<NamedPart> METHOD =
      List.of(
          modifiers(MODIFIERS),
          TYPE_PARAMETERS,
          one("type", TYPE, "type")
              .reading(tree -> VariableParts.withDimensions(tree.part(TYPE), tree))
              .writing((tree, value) ->
                  TreeEdits.with(TreeEdits.with(tree, DIMENSIONS, ListValue.NIL), TYPE, value)),
          name(),
          withoutReceiver(),
          THROWS,
          block("body", Shape.OPTIONAL, BODY));
  static final List<NamedPart> CONSTRUCTOR =
      List.of(
          modifiers(MODIFIERS),
          TYPE_PARAMETERS,
          absent("type"),
          name(),
          withoutReceiver(),
          THROWS,
          block("body", Shape.ONE, BODY),
          absent("compact"));
  static final List<NamedPart> COMPACT_CONSTRUCTOR =
      List.of(
          modifiers(MODIFIERS),
          empty("typeParams"),
          absent("type"),
          name(),
          empty("params"),
          empty("thrown"),
          block("body", Shape.ONE, BODY),
          readOnly("compact", tree -> Value.Bool.TRUE));
  static final List<NamedPart> INITIALIZER_BLOCK =
      List.of(
          list("modifiers", STATIC, "modifier")
              .reading(tree ->
                  tree.has(STATIC)
                      ? ListValue.of(
                          Tree.made(JavaKind.MODIFIER, tree.span(), new Value.Str("static")))
                      : ListValue.NIL)
              .writing(DeclarationParts::initializerWithModifiers),
          block("body", Shape.ONE, BODY));

  static final List<NamedPart> ANNOTATION =
      List.of(
          one("name", NAME, "name"),
          new NamedPart(
              new CodeParts.Spec("arguments", Shape.RECORD, List.of("element_value")),
              DeclarationParts::argumentsOf,
              DeclarationParts::withArguments));

  private DeclarationParts() {}

  /**
   * The parts of a kind of type, given those that it can have beside its modifiers, name and
   * members.
   */
  private static List<NamedPart> type(NamedPart... own) {
    Map<String, NamedPart> parts = new LinkedHashMap<>();
    Stream.concat(
            Stream.of(
                modifiers(MODIFIERS),
                name(),
                empty("typeParams"),
                absent("superclass"),
                empty("interfaces"),
                empty("permits"),
                empty("params"),
                empty("constants"),
                BODY_MEMBERS,
                readOnly(
                    "fields",
                    tree ->
                        ListValue.copyOf(
                            members(tree, "field")
                                .flatMap(field -> VariableParts.split(field).stream())
                                .toList())),
                readOnly("methods", tree -> ListValue.copyOf(members(tree, "method").toList())),
                readOnly(
                    "constructors",
                    tree -> ListValue.copyOf(members(tree, "constructor").toList())),
                readOnly("type", DeclarationParts::typeOf)),
            Stream.of(own))
        .forEach(part -> parts.put(part.spec().name(), part));
    return List.copyOf(parts.values());
  }

  private static Stream<Tree> members(Tree type, String kind) {
    return type.trees(MEMBERS).stream().filter(member -> KindNames.of(member).equals(kind));
  }

  /** A class, applied to its own type parameters. */
  private static Tree typeOf(Tree type) {
    List<Tree> parameters = type.indexOf(TYPE_PARAMS) < 0 ? List.of() : type.trees(TYPE_PARAMS);
    List<Tree> arguments =
        parameters.stream()
            .map(it ->
                named(it.kind() == JavaKind.TYPE_PARAMETER ? it.tree(NAME) : it, Value.Bool.FALSE))
            .toList();
    return named(
        type.tree(NAME), arguments.isEmpty() ? Value.Bool.FALSE : ListValue.copyOf(arguments));
  }

  private static Tree named(Tree name, Value arguments) {
    return Tree.made(
        JavaKind.CLASS_TYPE, name.span(), Value.Bool.FALSE, ListValue.NIL, name, arguments);
  }

  /**
   * A receiver parameter, {@code C this}, takes no argument. So it is not among the parameters, and
   * stays when they change.
   */
  private static NamedPart withoutReceiver() {
    Predicate<Tree> isReceiver = parameter -> parameter.kind() == JavaKind.RECEIVER_PARAMETER;
    return PARAMETERS
        .reading(tree ->
            ListValue.copyOf(tree.trees(PARAMS).stream().filter(isReceiver.negate()).toList()))
        .writing((tree, value) ->
            TreeEdits.with(
                tree,
                PARAMS,
                ListValue.copyOf(tree.trees(PARAMS).stream().filter(isReceiver).toList())
                    .plus((ListValue) value)));
  }

  /**
   * Where the members begin in a type's text: after its brace, or after the semicolon that ends an
   * enum's constants.
   */
  private static int openingOfMembers(Tree type) {
    int headerEnd = type.start();
    for (Part part : type.kind().parts()) {
      for (Value item :
          part == MEMBERS
              ? List.<Value>of()
              : type.part(part) instanceof ListValue list ? list : List.of(type.part(part))) {
        headerEnd = item instanceof Tree tree ? Math.max(headerEnd, tree.end()) : headerEnd;
      }
    }
    Lexer lexer = new Lexer(type.source().file(), type.end(), new Spellings(8));
    for (Token token = lexer.tokenAt(headerEnd);
        token.category() != Lexeme.Category.END;
        token = lexer.tokenAt(token.end())) {
      if (token.spelling().text().equals(type.kind() == JavaKind.ENUM ? ";" : "{")) {
        return token.end();
      }
    }
    return -1;
  }

  private static Tree initializerWithModifiers(Tree initializer, Value value) {
    ListValue modifiers = (ListValue) value;
    if (!modifiers.stream()
        .allMatch(item ->
            item instanceof Tree word
                && word.kind() == JavaKind.MODIFIER
                && word.text(KEYWORD).equals("static"))) {
      throw new CodeParts.Misuse("the only modifier that an initializer can have is 'static'");
    }
    return TreeEdits.afresh(
        initializer, STATIC, modifiers.isEmpty() ? Value.Bool.FALSE : new Value.Str("static"));
  }

  private static RecordValue argumentsOf(Tree annotation) {
    RecordValue arguments = RecordValue.EMPTY;
    if (annotation.kind() == JavaKind.SINGLE_ANNOTATION) {
      return arguments.with(new Value.Sym("value", null, null), annotation.part(VALUE));
    }
    for (Tree pair :
        annotation.kind() == JavaKind.NORMAL_ANNOTATION
            ? annotation.trees(ARGUMENTS)
            : List.<Tree>of()) {
      Value.Sym key = new Value.Sym(pair.text(NAME), pair.tree(NAME).span(), null);
      if (arguments.get(key) != null) {
        throw new ProblemException(pair.span(), "'" + key.name() + "' is given twice");
      }
      arguments = arguments.with(key, pair.part(VALUE));
    }
    return arguments;
  }

  private static Tree withArguments(Tree annotation, Value value) {
    List<Tree> pairs =
        ((RecordValue) value)
            .entries().stream()
                .map(entry ->
                    Tree.made(JavaKind.ELEMENT_PAIR, annotation.span(), entry.key(), entry.value()))
                .toList();
    if (pairs.isEmpty()) {
      return Tree.made(JavaKind.MARKER_ANNOTATION, annotation.span(), annotation.part(NAME));
    }
    return pairs.size() == 1 && pairs.get(0).text(NAME).equals("value")
        ? Tree.made(
            JavaKind.SINGLE_ANNOTATION,
            annotation.span(),
            annotation.part(NAME),
            pairs.get(0).part(VALUE))
        : Tree.made(
            JavaKind.NORMAL_ANNOTATION,
            annotation.span(),
            annotation.part(NAME),
            ListValue.copyOf(pairs));
  }
}
