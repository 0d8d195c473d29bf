package dev.contour.java.declarations;

import org.jspecify.annotations.Nullable;

/**
 * The canonical name of a top-level or member type.
 *
 * @param packageName empty for the unnamed package
 * @param path the name within the package, such as {@code Map.Entry}
 */
public record TypeName(String packageName, String path) {
  /** Takes all of a dotted name but its last identifier as the package. */
  public static TypeName topLevel(String dotted) {
    int dot = dotted.lastIndexOf('.');
    return new TypeName(dotted.substring(0, Math.max(dot, 0)), dotted.substring(dot + 1));
  }

  public TypeName member(String name) {
    return new TypeName(packageName, path + "." + name);
  }

  /** The type of which this is a member; null for a top-level type. */
  public @Nullable TypeName enclosing() {
    int dot = path.lastIndexOf('.');
    return dot < 0 ? null : new TypeName(packageName, path.substring(0, dot));
  }

  /** The top-level type that is this one or encloses it. */
  public TypeName outermost() {
    int dot = path.indexOf('.');
    return dot < 0 ? this : new TypeName(packageName, path.substring(0, dot));
  }

  public String simpleName() {
    return path.substring(path.lastIndexOf('.') + 1);
  }

  @Override
  public String toString() {
    return packageName.isEmpty() ? path : packageName + "." + path;
  }
}
