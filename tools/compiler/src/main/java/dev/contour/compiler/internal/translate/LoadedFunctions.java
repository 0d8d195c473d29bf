package dev.contour.compiler.internal.translate;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.options.FunctionPath;
import dev.contour.compiler.internal.options.PathLists;
import dev.contour.meta.builtins.PluginFunction;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The meta-functions on the path that the user named, and from nowhere else. */
final class LoadedFunctions implements AutoCloseable {
  private final List<PluginFunction> functions = new ArrayList<>();
  private final @Nullable URLClassLoader loader;

  LoadedFunctions(@Nullable FunctionPath<?> path, Consumer<CompilerMessage> errors) {
    if (path == null || path.entries().isEmpty()) {
      this.loader = null;
    } else {
      this.loader =
          new URLClassLoader(PathLists.urls(path.entries()), path.service().getClassLoader());
      load(path, errors);
    }
  }

  @SuppressWarnings("ReferenceEquality") // Class loaders have identity.
  private <T> void load(FunctionPath<T> path, Consumer<CompilerMessage> errors) {
    String firstEntry = path.entries().get(0).toString();
    try {
      ServiceLoader.load(path.service(), loader).stream()
          .filter(provider -> provider.type().getClassLoader() == loader)
          .map(ServiceLoader.Provider::get)
          .forEach(function ->
              functions.add(
                  new PluginFunction(
                      path.name().apply(function),
                      arguments -> path.apply().apply(function, arguments))));
      if (functions.isEmpty()) {
        errors.accept(
            CompilerMessages.error(
                firstEntry,
                "no function is listed in META-INF/services/" + path.service().getName()));
      }
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      errors.accept(
          CompilerMessages.error(firstEntry, "cannot load the functions: " + e.getMessage()));
    }
  }

  List<PluginFunction> functions() {
    return functions;
  }

  @Override
  public void close() {
    try {
      if (loader != null) {
        loader.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
