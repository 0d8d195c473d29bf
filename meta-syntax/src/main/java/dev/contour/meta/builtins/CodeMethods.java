package dev.contour.meta.builtins;

import static java.util.Objects.requireNonNullElse;

import dev.contour.meta.expand.Arguments;
import dev.contour.meta.expand.Interpreter;
import dev.contour.meta.expand.Placement;
import dev.contour.meta.host.CodeParts;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Owners;
import dev.contour.meta.model.ValuePrinter;
import dev.contour.meta.text.Suggestions;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.RecordValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.TreeEdits;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The parts and methods of meanings. The host's {@link CodeParts} says which parts there are. */
public final class CodeMethods {
  /** The part that makes a tree a declaration. */
  public static final String MODIFIERS = "modifiers";

  static final List<String> PARTS_OF_DECLARATIONS = List.of("annotations", "owner");

  static final MethodTable<Tree> TABLE = new MethodTable<>();

  /** The parts whose items a type owns. */
  private static final Set<String> OWNED =
      Set.of("members", "fields", "methods", "constructors", "constants");

  static {
    TABLE.add("with", 1, 1, CodeMethods::with);
    TABLE.add("has", 1, 1, (tree, a) -> Value.Bool.of(modifier(tree, a, true) != null));
    TABLE.add("is", 1, 1, CodeMethods::is);
    TABLE.add(
        "annotation",
        1,
        1,
        (tree, a) -> requireNonNullElse(modifier(tree, a, false), Value.Bool.FALSE));
  }

  private CodeMethods() {}

  public static boolean isDeclaration(Tree tree, CodeParts parts) {
    return specOf(tree, MODIFIERS, parts) != null;
  }

  static String kindOf(Tree tree, Interpreter interpreter) {
    return partsOf(interpreter).kindOf(tree);
  }

  static List<String> partNames(Tree tree, Interpreter interpreter) {
    List<String> names = new ArrayList<>(List.of("kind"));
    partsOf(interpreter).partsOf(tree).forEach(spec -> names.add(spec.name()));
    if (isDeclaration(tree, partsOf(interpreter))) {
      names.addAll(PARTS_OF_DECLARATIONS);
    }
    return names;
  }

  /** A part; null if the tree has none of that name. */
  static @Nullable Value part(Tree tree, String name, Tree site, Interpreter interpreter) {
    CodeParts parts = partsOf(interpreter);
    Owners owners = interpreter.context().owners();
    if (name.equals("kind")) {
      return new Value.Sym(parts.kindOf(tree), null, CodeParts.Origin.KIND);
    }
    if (specOf(tree, name, parts) != null) {
      interpreter.noteInspected(tree);
      Value part = asking(() -> parts.part(tree, name), site, interpreter);
      if (part instanceof ListValue list) {
        interpreter.charge(list.size());
        if (OWNED.contains(name)) {
          list.forEach(member -> owners.set((Tree) member, tree));
        }
      }
      return part;
    }
    if (!isDeclaration(tree, parts)) {
      return null;
    }
    if (name.equals("owner") && owners.of(tree) == null) {
      throw interpreter.failure(
          site,
          "'owner' is known only for what an 'on @…' rule is given, and for a type's members");
    }
    return name.equals("annotations")
        ? ListValue.copyOf(
            modifiers(tree, parts).filter(modifier -> isAnnotation(modifier, parts)).toList())
        : name.equals("owner") ? owners.of(tree) : null;
  }

  public static Stream<Tree> modifiers(Tree declaration, CodeParts parts) {
    return ((ListValue) parts.part(declaration, MODIFIERS)).stream().map(Tree.class::cast);
  }

  private static boolean isAnnotation(Tree modifier, CodeParts parts) {
    return parts.kindOf(modifier).equals("annotation");
  }

  private static @Nullable Tree modifier(Tree tree, Arguments arguments, boolean wordsToo) {
    CodeParts parts = arguments.host().parts();
    if (!isDeclaration(tree, parts)) {
      throw arguments.failure(
          "needs a declaration before it, not " + arguments.language().describe(tree));
    }
    String name = arguments.text(0);
    String near =
        wordsToo && name.matches("[a-z]+") && !parts.modifierWords().contains(name)
            ? Suggestions.didYouMean(name, parts.modifierWords())
            : "";
    if (!near.isEmpty()) {
      arguments.interpreter().warn(arguments.site(), "'" + name + "' is no modifier" + near);
    }
    return modifiers(tree, parts)
        .filter(modifier ->
            isAnnotation(modifier, parts)
                ? arguments.context().annotationNames().isNamed(modifier, name)
                : wordsToo && ValuePrinter.simple(parts.part(modifier, "name")).equals(name))
        .findFirst()
        .orElse(null);
  }

  private static Value is(Tree tree, Arguments arguments) {
    if (!isAnnotation(tree, arguments.host().parts())) {
      throw arguments.failure(
          "needs an annotation before it, not " + arguments.language().describe(tree));
    }
    return Value.Bool.of(arguments.context().annotationNames().isNamed(tree, arguments.text(0)));
  }

  private static Value with(Tree tree, Arguments arguments) {
    CodeParts parts = arguments.host().parts();
    Tree changed = tree;
    for (RecordValue.Entry change : RecordMethods.changes(arguments).entries()) {
      String name = arguments.interpreter().textOf(change.key());
      CodeParts.Spec spec = specOf(changed, name, parts);
      if (spec == null || spec.places().isEmpty()) {
        requireUnchanged(changed, name, change.value(), arguments);
      } else {
        Tree old = changed;
        Value value = fitted(change.value(), spec, arguments);
        arguments.interpreter().charge(ListValue.flatten(value).size());
        changed =
            asking(() -> parts.with(old, name, value), arguments.site(), arguments.interpreter());
      }
    }
    Value owner = arguments.context().owners().of(tree);
    if (owner != null) {
      arguments.context().owners().set(changed, owner);
    }
    return changed;
  }

  /**
   * A part that is only read may be given the value that it has, so that code can copy any part.
   */
  private static void requireUnchanged(Tree tree, String name, Value value, Arguments arguments) {
    Value held = part(tree, name, arguments.site(), arguments.interpreter());
    String code = "code of the kind :" + kindOf(tree, arguments.interpreter());
    if (held == null) {
      throw arguments.failure(
          "finds no part '"
              + name
              + "' in "
              + code
              + Suggestions.didYouMean(name, partNames(tree, arguments.interpreter())));
    }
    if (!TreeEdits.isSame(held, value)) {
      String instead =
          name.equals("annotations")
              ? "; change 'modifiers'"
              : OWNED.contains(name) && !name.equals("constants") ? "; change 'members'" : "";
      throw arguments.failure("cannot change the part '" + name + "' of " + code + instead);
    }
  }

  /** A value as the code that a part holds. */
  private static Value fitted(Value given, CodeParts.Spec spec, Arguments arguments) {
    Placement placement =
        new Placement(arguments.language().nonTerminals(spec.places()), arguments.interpreter());
    if (spec.shape() != CodeParts.Shape.RECORD) {
      boolean absent = given == Value.Bool.FALSE && spec.shape() != CodeParts.Shape.ONE;
      Value code = absent ? given : code(given, spec, placement, arguments);
      return spec.shape() == CodeParts.Shape.LIST
          ? ListValue.copyOf(ListValue.flatten(code))
          : code;
    }
    if (!(given instanceof RecordValue record)) {
      throw arguments.failure(
          "needs a record for '" + spec.name() + "', not " + arguments.language().describe(given));
    }
    RecordValue read = RecordValue.EMPTY;
    for (RecordValue.Entry entry : record.entries()) {
      Tree key =
          entry.key() instanceof Tree name && name.kind() == CommonKind.NAME
              ? name
              : CodeFunctions.name(
                  arguments.interpreter().textOf(entry.key()), arguments, arguments.here());
      read = read.with(key, code(entry.value(), spec, placement, arguments));
    }
    return read;
  }

  private static Value code(
      Value given, CodeParts.Spec spec, Placement placement, Arguments arguments) {
    Value code =
        placement.read(
            given instanceof ListValue list && spec.shape() == CodeParts.Shape.LIST
                ? ListValue.copyOf(
                    ListValue.flatten(placement.read(list)).stream()
                        .map(item -> asCode(item, placement, arguments))
                        .toList())
                : asCode(given, placement, arguments));
    Value misfit = placement.misfit(code, spec.shape() == CodeParts.Shape.LIST);
    if (misfit != null) {
      throw arguments.failure(
          "needs "
              + placement.wanted()
              + " for '"
              + spec.name()
              + "', not "
              + arguments.language().describe(misfit));
    }
    return code;
  }

  /**
   * As in a hole, a symbol becomes a name and a constant a literal. Where only a name can stand, a
   * string becomes one too.
   */
  static Value asCode(Value value, Placement placement, Arguments arguments) {
    boolean wantsName =
        placement.places().get(0).name().equals(arguments.language().roles().core().identifier());
    if (value instanceof Value.Sym symbol && symbol.origin() != null) {
      return CodeFunctions.name(symbol.name(), arguments, symbol.origin());
    }
    if (wantsName && (value instanceof Value.Str || value instanceof Value.Sym)) {
      return CodeFunctions.name(
          ValuePrinter.simple(value), arguments, arguments.interpreter().mark().use());
    }
    boolean takesLiteral =
        value != Value.Bool.FALSE
            && !(value instanceof Tree)
            && placement.places().stream().anyMatch(NonTerminal::isExpression);
    return takesLiteral
        ? requireNonNullElse(arguments.host().literal(value, arguments.here()), value)
        : value;
  }

  private static CodeParts.@Nullable Spec specOf(Tree tree, String name, CodeParts parts) {
    for (CodeParts.Spec spec : parts.partsOf(tree)) {
      if (spec.name().equals(name)) {
        return spec;
      }
    }
    return null;
  }

  private static <T> T asking(Supplier<T> question, Tree site, Interpreter interpreter) {
    try {
      return question.get();
    } catch (CodeParts.Misuse e) {
      throw interpreter.failure(site, String.valueOf(e.getMessage()));
    }
  }

  private static CodeParts partsOf(Interpreter interpreter) {
    return interpreter.language().host().parts();
  }
}
