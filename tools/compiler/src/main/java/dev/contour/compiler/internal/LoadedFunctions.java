package dev.contour.compiler.internal;

import dev.contour.compiler.Diagnostic;
import dev.contour.compiler.MetaFunction;
import dev.contour.meta.PluginFunction;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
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

  LoadedFunctions(List<Path> path, Consumer<Diagnostic> errors) {
    this.loader =
        path.isEmpty()
            ? null
            : new URLClassLoader(ProjectTypeIndex.urls(path), MetaFunction.class.getClassLoader());
    if (loader == null) {
      return;
    }
    try {
      ServiceLoader.load(MetaFunction.class, loader).stream()
          .filter(provider -> provider.type().getClassLoader() == loader)
          .map(ServiceLoader.Provider::get)
          .forEach(function -> functions.add(new PluginFunction(function.name(), function::apply)));
      if (functions.isEmpty()) {
        errors.accept(
            Diagnostics.error(
                path.get(0).toString(),
                "no function is listed in META-INF/services/" + MetaFunction.class.getName()));
      }
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      errors.accept(
          Diagnostics.error(
              path.get(0).toString(), "cannot load the functions: " + e.getMessage()));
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
