package dev.contour.java.tree;

import static dev.contour.java.tree.JavaPart.BODY;
import static dev.contour.java.tree.JavaPart.DECLARATIONS;
import static dev.contour.java.tree.JavaPart.MEMBERS;
import static dev.contour.java.tree.JavaPart.TYPE_PARAMS;

import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the bodies of methods and constructors in which hygiene can change nothing. The {@code
 * lines} layout copies their text, so their nodes need not be built. In most files that is nearly
 * all the code.
 *
 * <p>Such a member holds no construct, and no rule was given it or a class around it. So the user
 * wrote every local that is in scope, and sees all the members and types that templates declare.
 * Those classes must not be generic either, since a type parameter may be respelled. Hygiene still
 * needs the bodies' identifiers, to choose spellings and imports that they do not use. The few
 * mistakes that only building a body would find are left to javac, as in a file with no construct.
 */
record PlainBodies(Set<Tree> bodies, List<String> identifiers) {
  static final PlainBodies NONE = new PlainBodies(Set.of(), List.of());

  static PlainBodies in(Tree unit) {
    PlainBodies found = new PlainBodies(new HashSet<>(), new ArrayList<>());
    if (unit.kind() == JavaKind.UNIT && unit.isVerbatim()) {
      found.addAmong(unit.part(DECLARATIONS));
    }
    return found;
  }

  @SuppressWarnings("ReferenceEquality") // NIL is a constant.
  private void addAmong(Value members) {
    for (Value item : members instanceof ListValue list ? list : ListValue.NIL) {
      if (!(item instanceof Tree member && isAsWritten(member))) {
        continue;
      }
      if (member.kind() == JavaKind.METHOD || member.kind() == JavaKind.CONSTRUCTOR) {
        addBodyOf(member);
      } else if (Category.of(member) == Category.TYPE_DECLARATION
          && (member.indexOf(TYPE_PARAMS) < 0
              || member.part(TYPE_PARAMS) == Value.Bool.FALSE
              || member.part(TYPE_PARAMS) == ListValue.NIL)) {
        addAmong(member.part(MEMBERS));
      }
    }
  }

  private void addBodyOf(Tree member) {
    if (!(member.part(BODY) instanceof Tree body)) {
      return;
    }
    List<String> inHeader = new ArrayList<>();
    int before = identifiers.size();
    for (Value part : member.parts()) {
      if (!isPlain(part, part == body ? identifiers : inHeader)) {
        identifiers.subList(before, identifiers.size()).clear();
        return;
      }
    }
    bodies.add(body);
  }

  /** Whether all of a value is as the user wrote it. Its identifiers are added to the list. */
  private static boolean isPlain(Value value, List<String> identifiers) {
    if (value instanceof Tree name && name.kind() == CommonKind.NAME) {
      identifiers.add(name.spelling());
      return isAsWritten(name);
    }
    if (value instanceof Tree tree && !isAsWritten(tree)) {
      return false;
    }
    List<Value> inside =
        value instanceof Tree tree
            ? tree.parts()
            : value instanceof ListValue list ? list : ListValue.NIL;
    for (int i = 0; i < inside.size(); i++) {
      if (!isPlain(inside.get(i), identifiers)) {
        return false;
      }
    }
    return true;
  }

  /** A template's trees are always inside an expansion, so the search never comes to one. */
  private static boolean isAsWritten(Tree tree) {
    return tree.kind() != CommonKind.EXPANSION && tree.isVerbatim() && !tree.isEdited();
  }
}
