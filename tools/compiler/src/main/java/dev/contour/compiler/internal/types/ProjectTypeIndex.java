package dev.contour.compiler.internal.types;

import dev.contour.compiler.internal.options.PathLists;
import dev.contour.compiler.internal.sources.InputFile;
import dev.contour.compiler.internal.sources.SearchPath;
import dev.contour.compiler.internal.sources.SourceFinder;
import dev.contour.java.hygiene.TypeIndex;
import dev.contour.meta.text.ProblemException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Answers hygiene's questions about the types of the JDK, the class path and the source roots. No
 * class is initialised.
 */
public final class ProjectTypeIndex implements TypeIndex, AutoCloseable {
  private final SourceFinder sources;
  private final URLClassLoader loader;
  private final Map<String, Boolean> answers = new ConcurrentHashMap<>();

  public ProjectTypeIndex(SourceFinder sources, List<Path> classPath) {
    this.sources = sources;
    this.loader =
        new URLClassLoader(PathLists.urls(classPath), ClassLoader.getPlatformClassLoader());
  }

  @Override
  public boolean hasType(String name) {
    return cached(
        name,
        () -> {
          String path = name.replace('.', '/');
          int dot = name.lastIndexOf('.');
          boolean nested =
              dot > 0 && Character.isUpperCase(name.charAt(name.lastIndexOf('.', dot - 1) + 1));
          return isClassFile(name)
              || declares(source(path), name.substring(dot + 1))
              || (nested && hasMemberType(name.substring(0, dot), name.substring(dot + 1)));
        });
  }

  @Override
  public boolean hasMemberType(String type, String member) {
    return cached(
        type + "$" + member,
        () ->
            load(type)
                .map(
                    loaded ->
                        inherits(
                            loaded,
                            owner ->
                                Arrays.stream(owner.getDeclaredClasses())
                                    .anyMatch(
                                        inner ->
                                            inner.getSimpleName().equals(member)
                                                && !Modifier.isPrivate(inner.getModifiers()))))
                .orElseGet(() -> declares(sourceOf(type), member)));
  }

  @Override
  public boolean hasStaticMember(String type, String member) {
    return cached(
        type + "#" + member,
        () ->
            load(type)
                .map(loaded -> hasStatic(loaded, member))
                .orElseGet(
                    () -> {
                      // The type is not compiled, so its text is searched for what looks like a
                      // declaration of the member. A name after a dot is a use, and does not
                      // count.
                      return Pattern.compile(
                              "(\\bstatic\\b[^;={(]*|\\b(enum|interface)\\b[^;}]*)(?<![.\\w])"
                                  + Pattern.quote(member)
                                  + "\\s*[(=;,}{]")
                          .matcher(sourceOf(type))
                          .find();
                    }));
  }

  @Override
  public boolean hasField(String type, String field) {
    return cached(
        type + ":" + field,
        () ->
            load(type)
                .map(
                    loaded ->
                        inherits(
                            loaded,
                            owner ->
                                Arrays.stream(owner.getDeclaredFields())
                                    .anyMatch(
                                        own ->
                                            own.getName().equals(field)
                                                && !Modifier.isPrivate(own.getModifiers()))))
                .orElseGet(
                    () ->
                        Pattern.compile("[\\w>\\],]\\s+" + Pattern.quote(field) + "\\s*[=;,]")
                            .matcher(sourceOf(type))
                            .find()));
  }

  @Override
  public List<String> packagesOf(String module) {
    Set<String> packages = new TreeSet<>();
    java.lang.module.ModuleFinder.ofSystem()
        .find(module)
        .ifPresent(
            found -> {
              found.descriptor().exports().stream()
                  .filter(export -> !export.isQualified())
                  .forEach(export -> packages.add(export.source()));
              found.descriptor().requires().stream()
                  .filter(
                      required ->
                          required
                              .modifiers()
                              .contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                  .forEach(required -> packages.addAll(packagesOf(required.name())));
            });
    return List.copyOf(packages);
  }

  @Override
  public void close() {
    try {
      loader.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean cached(String question, BooleanSupplier work) {
    Boolean known = answers.get(question);
    if (known == null) {
      known = work.getAsBoolean();
      answers.put(question, known);
    }
    return known;
  }

  /**
   * A JDK class counts only if it is public: {@code java.lang} has many that no program can name.
   */
  private boolean isClassFile(String name) {
    if (sources.libraries().find(name.replace('.', '/') + ".class") != null) {
      return true;
    }
    try {
      return name.contains(".")
          && Modifier.isPublic(
              Class.forName(name, false, ClassLoader.getPlatformClassLoader()).getModifiers());
    } catch (ClassNotFoundException | LinkageError e) {
      return false;
    }
  }

  private static boolean declares(String source, String type) {
    // An extension may declare a type with a word of its own, as in `automaton Counter {`.
    return Pattern.compile(
            "\\b(class|interface|enum|record)\\s+"
                + Pattern.quote(type)
                + "\\b|(?m)^\\s*(public\\s+)?(?!syntax\\b|new\\b)\\w+\\s+"
                + Pattern.quote(type)
                + "\\s*\\{")
        .matcher(source)
        .find();
  }

  /**
   * The text of the file that declares a type, which may be a nested one; empty if there is none.
   */
  private String sourceOf(String type) {
    String source = source(type.replace('.', '/'));
    return source.isEmpty() && type.contains(".")
        ? sourceOf(type.substring(0, type.lastIndexOf('.')))
        : source;
  }

  private String source(String path) {
    for (String extension : List.of(".java", InputFile.EXTENSION)) {
      SearchPath.LocatedFile found = sources.roots().find(path + extension);
      found = found != null ? found : sources.libraries().find(path + extension);
      try {
        if (found != null) {
          return sources.read(found).text();
        }
      } catch (ProblemException unreadable) {
        return "";
      }
    }
    return "";
  }

  private Optional<Class<?>> load(String canonicalName) {
    for (String name = canonicalName; ; name = name.replaceFirst("\\.([^.]*)$", "\\$$1")) {
      try {
        return Optional.of(Class.forName(name, false, loader));
      } catch (ClassNotFoundException | LinkageError e) {
        if (!name.contains(".")) {
          return Optional.empty();
        }
      }
    }
  }

  private static boolean inherits(@Nullable Class<?> type, Predicate<Class<?>> declares) {
    try {
      return type != null
          && (declares.test(type)
              || inherits(type.getSuperclass(), declares)
              || Arrays.stream(type.getInterfaces()).anyMatch(face -> inherits(face, declares)));
    } catch (LinkageError incomplete) {
      return false;
    }
  }

  private static boolean hasStatic(Class<?> type, String name) {
    try {
      return Stream.<Member[]>of(
              type.getMethods(),
              type.getFields(),
              type.getDeclaredMethods(),
              type.getDeclaredFields())
          .flatMap(Arrays::stream)
          .anyMatch(
              member ->
                  member.getName().equals(name)
                      && Modifier.isStatic(member.getModifiers())
                      && !Modifier.isPrivate(member.getModifiers()));
    } catch (LinkageError incomplete) {
      return false;
    }
  }
}
