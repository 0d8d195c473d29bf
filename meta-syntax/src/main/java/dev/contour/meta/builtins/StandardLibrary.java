package dev.contour.meta.builtins;

import dev.contour.meta.expand.Builtin;
import dev.contour.meta.expand.Library;
import java.util.List;

/** The meta-language's built-in functions. */
public final class StandardLibrary {
  private static final Library STANDARD = new Library(new ValueMembers());

  static {
    ListFunctions.addTo(STANDARD);
    TextFunctions.addTo(STANDARD);
    ReportFunctions.addTo(STANDARD);
    CodeFunctions.addTo(STANDARD);
    TagFunctions.addTo(STANDARD);
    GrammarFunctions.addTo(STANDARD);
    TypeFunctions.addTo(STANDARD);
  }

  private StandardLibrary() {}

  /** The built-in functions, and users' functions in Java, which cannot hide them. */
  public static Library with(List<PluginFunction> plugins) {
    if (plugins.isEmpty()) {
      return STANDARD;
    }
    Library own = new Library(new ValueMembers());
    plugins.forEach(plugin -> own.add(plugin.name(), 0, Builtin.ANY, plugin::call));
    return STANDARD.over(own);
  }
}
