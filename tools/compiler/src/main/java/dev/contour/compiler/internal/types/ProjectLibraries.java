package dev.contour.compiler.internal.types;

import dev.contour.compiler.internal.options.PathLists;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.SearchPath;
import dev.contour.java.declarations.ModuleOutline;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.FindException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** The jars and class folders of the module path, the class path and the syntax path. */
public final class ProjectLibraries implements ClassLibrary {
  private final Settings settings;
  private @Nullable SearchPath path;
  private @Nullable List<Path> modulePlaces;
  private @Nullable Map<String, ModuleOutline> modules;

  ProjectLibraries(Settings settings) {
    this.settings = settings;
  }

  /** The classes that {@code --patch-module} puts before all others. */
  static ProjectLibraries patchesOf(Settings settings) {
    Settings patches = settings.copy();
    patches.classPath = settings.modulePatches;
    patches.modulePath = List.of();
    patches.syntaxPath = List.of();
    return new ProjectLibraries(patches);
  }

  @Override
  public byte @Nullable [] classFile(String packageName, String name) throws IOException {
    byte[] bytes = bytesOf(path().find(name));
    if (bytes != null
        && modulePlaces().stream().anyMatch(place -> path().findIn(place, name) != null)) {
      // Which version javac takes depends on the modules that it is told to resolve.
      for (Path entry : path().entries()) {
        byte[] other = bytesOf(path().findIn(entry, name));
        if (other != null && !Arrays.equals(bytes, other)) {
          throw new IOException("there are several versions of " + name);
        }
      }
    }
    return bytes;
  }

  @Override
  public boolean hasPackage(String name) {
    return path().hasFilesIn(name.replace('.', '/'));
  }

  @Override
  public synchronized @Nullable ModuleOutline module(String name) {
    if (modules == null) {
      modules = new HashMap<>();
      for (Path place : modulePlaces()) {
        ModuleOutline module = moduleAt(place);
        if (module != null) {
          modules.putIfAbsent(module.name(), module);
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

  private static byte @Nullable [] bytesOf(SearchPath.@Nullable LocatedFile file)
      throws IOException {
    if (file == null) {
      return null;
    }
    try (InputStream in = file.opener().open()) {
      return in.readAllBytes();
    }
  }

  private synchronized List<Path> modulePlaces() {
    if (modulePlaces == null) {
      modulePlaces = PathLists.modules(settings.modulePath);
    }
    return modulePlaces;
  }

  private synchronized SearchPath path() {
    if (path == null) {
      Set<Path> entries = new LinkedHashSet<>(modulePlaces());
      entries.addAll(withManifestPaths(settings.classPath));
      entries.addAll(settings.syntaxPath);
      path = new SearchPath(List.copyOf(entries), settings);
    }
    return path;
  }

  /** The module in a jar or folder; null if it is damaged, which javac will report. */
  private @Nullable ModuleOutline moduleAt(Path place) {
    try (SearchPath module = new SearchPath(List.of(place), settings)) {
      byte[] declaration = bytesOf(module.find("module-info.class"));
      if (declaration == null) {
        return java.lang.module.ModuleFinder.of(place).findAll().stream()
            .map(automatic -> CompiledModules.of(automatic.descriptor()))
            .findFirst()
            .orElse(null);
      }
      return CompiledModules.read(declaration);
    } catch (FindException | IOException damaged) {
      return null;
    }
  }

  /** A class path with the entries that its jars' manifests add. */
  public static Set<Path> withManifestPaths(List<Path> classPath) {
    Set<Path> entries = new LinkedHashSet<>();
    classPath.forEach(entry -> addWithManifestPath(entry, entries));
    return entries;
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
