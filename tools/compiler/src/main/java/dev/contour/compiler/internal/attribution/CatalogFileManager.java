package dev.contour.compiler.internal.attribution;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.StreamSupport;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;

/**
 * Gives javac a {@link SourceCatalog} as its source path, and notes in which packages of the class
 * path it looks.
 */
final class CatalogFileManager extends ForwardingJavaFileManager<JavaFileManager> {
  private final SourceCatalog catalog;
  private final Set<String> packages = new TreeSet<>();

  CatalogFileManager(JavaFileManager standard, SourceCatalog catalog) {
    super(standard);
    this.catalog = catalog;
  }

  Set<String> packagesSearched() {
    return packages;
  }

  @Override
  public boolean hasLocation(Location location) {
    return location == StandardLocation.SOURCE_PATH || super.hasLocation(location);
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    if (location == StandardLocation.CLASS_PATH) {
      packages.add(packageName);
      return StreamSupport.stream(
              super.list(location, packageName, kinds, recurse).spliterator(), false)
          .filter(file -> !catalog.hides(packageName, file))
          .toList();
    }
    if (location != StandardLocation.SOURCE_PATH) {
      return super.list(location, packageName, kinds, recurse);
    }
    String prefix = packageName.isEmpty() ? "" : packageName + ".";
    List<JavaFileObject> found = new ArrayList<>();
    if (kinds.contains(JavaFileObject.Kind.SOURCE)) {
      catalog
          .typesIn(packageName)
          .forEach((name, text) -> found.add(new MemorySource(name, prefix + name, true, text)));
    }
    return found;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof MemorySource source
        ? source.binaryName
        : super.inferBinaryName(location, file);
  }

  /** The source path has no {@code module-info}, so all is in the unnamed module. */
  @Override
  public @Nullable JavaFileObject getJavaFileForInput(
      Location location, String className, JavaFileObject.Kind kind) throws IOException {
    return location == StandardLocation.SOURCE_PATH
        ? null
        : super.getJavaFileForInput(location, className, kind);
  }

  @Override
  public boolean isSameFile(FileObject one, FileObject other) {
    return (one instanceof MemorySource || other instanceof MemorySource)
        ? one.equals(other)
        : super.isSameFile(one, other);
  }
}
