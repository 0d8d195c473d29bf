package dev.contour.java.parts;

import static dev.contour.java.tree.JavaPart.KEYWORD;

import dev.contour.java.tree.JavaKind;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.Kind;
import dev.contour.meta.value.Tree;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What meta-code calls each kind of tree: mostly the JLS's words. */
final class KindNames {
  private static final Map<Kind, String> FIXED = new HashMap<>();

  static {
    for (JavaKind kind : JavaKind.values()) {
      FIXED.put(kind, nameOf(kind));
    }
    FIXED.put(CommonKind.NAME, "name");
  }

  static final Set<String> ALL =
      Stream.concat(FIXED.values().stream(), Stream.of("interface", "void"))
          .collect(Collectors.toUnmodifiableSet());

  private KindNames() {}

  static String of(Tree tree) {
    if (tree.kind() == JavaKind.CLASS) {
      return tree.text(KEYWORD);
    }
    if (tree.kind() == JavaKind.PRIMITIVE_TYPE && tree.text(KEYWORD).equals("void")) {
      return "void";
    }
    return VariableParts.localIn(tree) != null
        ? "local"
        : FIXED.getOrDefault(tree.kind(), "meta_code");
  }

  private static String nameOf(JavaKind kind) {
    return switch (kind) {
      case QUALIFIED_NAME, VARIABLE -> "name";
      case INTEGER_LITERAL,
          STRING_LITERAL,
          FLOAT_LITERAL,
          CHARACTER_LITERAL,
          BOOLEAN_LITERAL,
          NULL_LITERAL ->
          "literal";
      case INSTANCE_OF, INSTANCE_OF_PATTERN -> "instanceof";
      case LOCAL_VARIABLES -> "local";
      case PRIMITIVE_TYPE -> "primitive";
      case CLASS_TYPE -> "named";
      case ARRAY_TYPE -> "array";
      case WILDCARD_TYPE -> "wildcard";
      case TYPE_PARAMETER -> "type_param";
      case MARKER_ANNOTATION, SINGLE_ANNOTATION, NORMAL_ANNOTATION -> "annotation";
      case CASE_GROUP, CASE_RULE -> "case";
      case COMPACT_CONSTRUCTOR -> "constructor";
      case PARAMETER -> "param";
      case RECEIVER_PARAMETER -> "receiver";
      case MODULE_IMPORT -> "module_import";
      case JAVA_MODULE -> "module";
      default -> kind.name().toLowerCase(Locale.ROOT);
    };
  }
}
