package dev.contour.compiler.internal.javac;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.options.PathLists;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.options.StandardRuntime;
import dev.contour.compiler.internal.translate.Compilation;
import dev.contour.compiler.internal.translate.Translation;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A source file compiled in memory with whatever it needs from its source root, as {@code java
 * File.java} does it.
 */
public final class InMemoryProgram {
  private final Class<?> mainClass;
  private final Method main;

  private InMemoryProgram(Class<?> mainClass, Method main) {
    this.mainClass = mainClass;
    this.main = main;
  }

  /**
   * Compiles the only input file. Returns null if there are errors, which the compilation then
   * holds.
   */
  public static @Nullable InMemoryProgram compile(Compilation compilation) {
    if (compilation.hasErrors()) {
      return null;
    }
    Translation translation = compilation.translate(compilation.inputs().get(0));
    compilation.report(translation.diagnostics());
    Path root = translation.input().root(translation.packageName());
    Map<String, InMemoryFileManager.CompiledClass> classes =
        new Javac(compilation).compileInMemory(translation);
    return compilation.hasErrors()
        ? null
        : find(translation, classes, loader(classes, root, compilation.settings()), compilation);
  }

  /**
   * Runs the program's {@code main} on this thread.
   *
   * @return what it threw, with a stack trace that ends in {@code main}; null if it returned
   */
  public @Nullable Throwable run(List<String> arguments) {
    Thread.currentThread().setContextClassLoader(mainClass.getClassLoader());
    try {
      main.setAccessible(true);
      Object[] parameters =
          main.getParameterCount() == 0
              ? new Object[0]
              : new Object[] {arguments.toArray(new String[0])};
      main.invoke(Modifier.isStatic(main.getModifiers()) ? null : instance(), parameters);
      return null;
    } catch (InvocationTargetException e) {
      return trimmed(
          requireNonNull(e.getCause()), Collections.newSetFromMap(new IdentityHashMap<>()));
    } catch (ReflectiveOperationException | LinkageError e) {
      return trimmed(e, Collections.newSetFromMap(new IdentityHashMap<>()));
    }
  }

  private Object instance() throws ReflectiveOperationException {
    Constructor<?> constructor = mainClass.getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }

  /**
   * Cuts the frames of Contour and of reflection from a stack trace, and from those of its causes.
   */
  private static Throwable trimmed(Throwable thrown, Set<Throwable> seen) {
    if (seen.add(thrown)) {
      StackTraceElement[] trace = thrown.getStackTrace();
      int end = 0;
      while (end < trace.length
          && !trace[end].getClassName().equals(InMemoryProgram.class.getName())) {
        end++;
      }
      while (end > 0 && end < trace.length && "java.base".equals(trace[end - 1].getModuleName())) {
        end--;
      }
      thrown.setStackTrace(Arrays.copyOf(trace, end));
      Stream.concat(Stream.ofNullable(thrown.getCause()), Arrays.stream(thrown.getSuppressed()))
          .forEach(other -> trimmed(other, seen));
    }
    return thrown;
  }

  /**
   * Finds the main class: the one named like the file, or else the first in the file that has a
   * {@code main}.
   */
  private static @Nullable InMemoryProgram find(
      Translation translation,
      Map<String, InMemoryFileManager.CompiledClass> classes,
      ClassLoader loader,
      Compilation compilation) {
    String prefix = translation.packageName().isEmpty() ? "" : translation.packageName() + ".";
    List<String> candidates = new ArrayList<>();
    translation.types().forEach(type -> candidates.add(prefix + type));
    candidates.add(0, prefix + translation.input().stem());
    classes.forEach((name, compiled) -> {
      if (compiled.source() instanceof TranslatedFile file
          && file.input().equals(translation.input())) {
        candidates.add(name);
      }
    });
    for (String name : candidates) {
      try {
        Class<?> type = classes.containsKey(name) ? Class.forName(name, false, loader) : null;
        Method main = type == null ? null : mainOf(type);
        if (type != null && main != null) {
          return new InMemoryProgram(type, main);
        }
      } catch (ClassNotFoundException | LinkageError e) {
        compilation.report(
            List.of(
                CompilerMessages.error(
                    translation.input().path().toString(),
                    "cannot load " + name + ": " + e.getMessage())));
        return null;
      }
    }
    compilation.report(
        List.of(
            CompilerMessages.error(
                translation.input().path().toString(), "no class in this file has a main method")));
    return null;
  }

  private static @Nullable Method mainOf(Class<?> type) {
    for (List<Class<?>> parameters :
        List.of(List.<Class<?>>of(String[].class), List.<Class<?>>of())) {
      for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
        for (Method method : owner.getDeclaredMethods()) {
          if (method.getName().equals("main")
              && method.getReturnType() == void.class
              && !Modifier.isPrivate(method.getModifiers())
              && List.of(method.getParameterTypes()).equals(parameters)) {
            return method;
          }
        }
      }
    }
    return null;
  }

  /**
   * The program's class loader. It sees the JDK, the class path, the standard modules' run time and
   * the resources in the source root, but not the translator.
   */
  private static ClassLoader loader(
      Map<String, InMemoryFileManager.CompiledClass> classes, Path root, Settings settings) {
    List<Path> path = new ArrayList<>(settings.classPath);
    path.addAll(StandardRuntime.path());
    path.add(root.toAbsolutePath());
    return new URLClassLoader(PathLists.urls(path), new JdkLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        InMemoryFileManager.CompiledClass compiled = classes.get(name);
        return compiled == null
            ? super.findClass(name)
            : defineClass(name, compiled.bytes().toByteArray(), 0, compiled.bytes().size());
      }
    };
  }

  /**
   * Exposes only the JDK's classes and resources. Its parent is the application class loader all
   * the same, because some of the JDK's services are found only if that is an ancestor.
   */
  private static final class JdkLoader extends ClassLoader {
    JdkLoader() {
      super(ClassLoader.getSystemClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
      return ClassLoader.getPlatformClassLoader().loadClass(name);
    }

    @Override
    public @Nullable URL getResource(String name) {
      return ClassLoader.getPlatformClassLoader().getResource(name);
    }

    @Override
    public Enumeration<URL> getResources(String name) throws IOException {
      return ClassLoader.getPlatformClassLoader().getResources(name);
    }
  }
}
