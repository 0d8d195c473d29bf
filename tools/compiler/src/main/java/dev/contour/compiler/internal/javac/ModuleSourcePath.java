package dev.contour.compiler.internal.javac;

import dev.contour.compiler.internal.options.JavacOptions;
import dev.contour.compiler.internal.options.PathLists;
import dev.contour.compiler.internal.sources.InputFile;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads javac's {@code --module-source-path}, counting a {@code module-info.xjava} as a module's
 * declaration.
 */
final class ModuleSourcePath {
  private static final Pattern NAMED = Pattern.compile("([\\p{javaJavaIdentifierPart}.]+)=(.*)");
  private static final Pattern INNERMOST_BRACES = Pattern.compile("\\{([^{}]*)}");

  private ModuleSourcePath() {}

  /** The source roots of each module, by its name. */
  static Map<String, List<Path>> of(JavacOptions options) {
    Map<String, List<Path>> modules = new TreeMap<>();
    Map<String, List<Path>> named = new TreeMap<>();
    for (String value : options.valuesOf(JavacOptions.MODULE_SOURCE_PATH)) {
      Matcher one = NAMED.matcher(value);
      if (one.matches()) {
        named.put(one.group(1), PathLists.split(one.group(2)));
      } else {
        Stream.of(value.split(Pattern.quote(File.pathSeparator), -1))
            .flatMap(ModuleSourcePath::withoutBraces)
            .distinct()
            .forEach(pattern -> addRoots(pattern, modules));
      }
    }
    modules.values().removeIf(roots -> roots.stream().noneMatch(ModuleSourcePath::declaresModule));
    modules.putAll(named);
    return modules;
  }

  /** The absolute roots of the modules that {@code --module} names. */
  static List<Path> rootsOfNamedModules(JavacOptions options) {
    Map<String, List<Path>> modules = of(options);
    return options.valuesOf(List.of("--module", "-m")).stream()
        .flatMap(names -> Stream.of(names.split(",", -1)))
        .flatMap(name -> modules.getOrDefault(name, List.of()).stream())
        .map(root -> root.toAbsolutePath().normalize())
        .toList();
  }

  private static Stream<String> withoutBraces(String pattern) {
    Matcher braces = INNERMOST_BRACES.matcher(pattern);
    if (!braces.find()) {
      return Stream.of(pattern);
    }
    String before = pattern.substring(0, braces.start());
    String after = pattern.substring(braces.end());
    return Stream.of(braces.group(1).split(",", -1))
        .flatMap(choice -> withoutBraces(before + choice + after));
  }

  /** In a pattern, a star stands for the module's name. With none, the name comes last. */
  private static void addRoots(String pattern, Map<String, List<Path>> modules) {
    String[] halves = pattern.split("\\*", 2);
    Path parent = Path.of(halves[0]);
    String[] names = parent.toAbsolutePath().toFile().list();
    for (String name : names == null ? new String[0] : names) {
      Path root = parent.resolve(name + (halves.length == 2 ? halves[1] : ""));
      if (Files.isDirectory(root)) {
        modules.computeIfAbsent(name, _ -> new ArrayList<>()).add(root);
      }
    }
  }

  private static boolean declaresModule(Path root) {
    return Files.exists(root.resolve("module-info.java"))
        || Files.exists(root.resolve("module-info" + InputFile.EXTENSION));
  }
}
