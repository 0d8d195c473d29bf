package dev.contour.compiler.internal.types;

import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.SearchPath;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.FindException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleReference;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The jars and class folders of the module path, the class path and the syntax path. */
final class ProjectLibraries implements ClassLibrary, AutoCloseable {
  private final Settings settings;
  private @Nullable SearchPath path;
  private @Nullable Map<String, ModuleDescriptor> modules;

  ProjectLibraries(Settings settings) {
    this.settings = settings;
  }

  @Override
  public byte @Nullable [] classFile(String packageName, String name) throws IOException {
    SearchPath.LocatedFile file = path().find(name);
    if (file == null) {
      return null;
    }
    try (InputStream in = file.opener().open()) {
      return in.readAllBytes();
    }
  }

  @Override
  public boolean hasPackage(String name) {
    return path().hasFilesIn(name.replace('.', '/'));
  }

  @Override
  public synchronized @Nullable ModuleDescriptor module(String name) {
    if (modules == null) {
      modules = new HashMap<>();
      for (Path place : modulePlaces()) {
        for (ModuleReference module : modulesAt(place)) {
          modules.putIfAbsent(module.descriptor().name(), module.descriptor());
        }
      }
    }
    return modules.get(name);
  }

  @Override
  public synchronized void close() {
    if (path != null) {
      path.close();
    }
  }

  private synchronized SearchPath path() {
    if (path == null) {
      Set<Path> entries = new LinkedHashSet<>(modulePlaces());
      settings.classPath.forEach(entry -> addWithManifestPath(entry, entries));
      entries.addAll(settings.syntaxPath);
      path = new SearchPath(List.copyOf(entries));
    }
    return path;
  }

  /** The module path's jars and exploded modules. An entry is one, or else a folder of them. */
  private List<Path> modulePlaces() {
    List<Path> places = new ArrayList<>();
    for (Path entry : settings.modulePath) {
      File[] inside = isModule(entry) ? null : entry.toFile().listFiles();
      Stream<Path> candidates =
          inside == null ? Stream.of(entry) : Stream.of(inside).map(File::toPath).sorted();
      candidates.filter(ProjectLibraries::isModule).forEach(places::add);
    }
    return places;
  }

  private static boolean isModule(Path place) {
    return Files.isDirectory(place)
        ? Files.exists(place.resolve("module-info.class"))
        : place.toString().endsWith(".jar");
  }

  private static Set<ModuleReference> modulesAt(Path place) {
    try {
      return java.lang.module.ModuleFinder.of(place).findAll();
    } catch (FindException reportedByJavac) {
      return Set.of();
    }
  }

  /** Adds an entry, and those that its manifest's {@code Class-Path} names, as javac does. */
  private static void addWithManifestPath(Path entry, Set<Path> entries) {
    if (!entries.add(entry.toAbsolutePath().normalize()) || !Files.isRegularFile(entry)) {
      return;
    }
    try (JarFile jar = new JarFile(entry.toFile(), /* verify= */ false)) {
      Manifest manifest = jar.getManifest();
      String more =
          manifest == null
              ? null
              : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
      for (String relative :
          more == null || more.isBlank() ? new String[0] : more.strip().split(" +", -1)) {
        URI place = entry.toUri().resolve(relative);
        if ("file".equals(place.getScheme())) {
          addWithManifestPath(Path.of(place), entries);
        }
      }
    } catch (IOException | IllegalArgumentException notAJarOrNotAPath) {
      // Its types count as missing, and hygiene is careful about those.
    }
  }
}
