package dev.contour.meta.ide;

import dev.contour.meta.ast.MetaCode;
import dev.contour.meta.builtins.ValueMembers;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.expand.Library;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** The names that meta-code has without declaring them. */
public final class MetaCodeNames {
  private MetaCodeNames() {}

  public static Set<String> functions(Workspace workspace) {
    return new TreeSet<>(workspace.library().names());
  }

  public static Set<String> constants() {
    Set<String> names = new TreeSet<>(Library.CONSTANTS.keySet());
    names.addAll(List.of(MetaCode.ENVT, MetaCode.OUTER_ENVT));
    return names;
  }

  /** The methods of any kind of value. */
  public static Set<String> methods() {
    return ValueMembers.methodNames();
  }

  /** The parts of any kind of code. */
  public static Set<String> parts(Workspace workspace) {
    return ValueMembers.partNames(workspace.language().host().parts());
  }
}
