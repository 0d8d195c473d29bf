package dev.contour.compiler.internal.attribution;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;

/**
 * Lists each package of the JDK only once. Each task asks again, and for a small file that would
 * take nearly half of its time.
 */
final class JdkListingCache extends ForwardingJavaFileManager<JavaFileManager> {
  private record Listing(String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) {}

  private final Map<Location, Map<Listing, List<JavaFileObject>>> modules = new HashMap<>();
  private final IdentityHashMap<JavaFileObject, String> binaryNames = new IdentityHashMap<>();

  JdkListingCache(JavaFileManager standard) {
    super(standard);
  }

  @Override
  public Iterable<Set<Location>> listLocationsForModules(Location location) throws IOException {
    Iterable<Set<Location>> found = super.listLocationsForModules(location);
    if (location == StandardLocation.SYSTEM_MODULES) {
      found.forEach(group -> group.forEach(module -> modules.putIfAbsent(module, new HashMap<>())));
    }
    return found;
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse)
      throws IOException {
    Map<Listing, List<JavaFileObject>> listings = modules.get(location);
    if (listings == null) {
      return super.list(location, packageName, kinds, recurse);
    }
    Listing listing = new Listing(packageName, Set.copyOf(kinds), recurse);
    List<JavaFileObject> files = listings.get(listing);
    if (files == null) {
      files = new ArrayList<>();
      for (JavaFileObject file : super.list(location, packageName, kinds, recurse)) {
        files.add(file);
        binaryNames.put(file, super.inferBinaryName(location, file));
      }
      listings.put(listing, files);
    }
    return files;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    String known = binaryNames.get(file);
    return known != null ? known : super.inferBinaryName(location, file);
  }
}
