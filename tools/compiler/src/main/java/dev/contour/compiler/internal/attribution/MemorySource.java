package dev.contour.compiler.internal.attribution;

import dev.contour.meta.value.Kind;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.function.Supplier;
import javax.tools.SimpleJavaFileObject;

/** A source that javac takes from memory, when it first reads it. */
final class MemorySource extends SimpleJavaFileObject {
  /** The type that it was listed for; empty if it was given to javac. */
  final String binaryName;

  private final Supplier<String> text;

  private final boolean anyName;

  /**
   * Makes a source.
   *
   * @param anyName whether it may hold a public class of another name
   */
  MemorySource(String name, String binaryName, boolean anyName, Supplier<String> text) {
    super(uriOf(name), Kind.SOURCE);
    this.anyName = anyName;
    this.binaryName = binaryName;
    this.text = text;
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    return text.get();
  }

  @Override
  public boolean isNameCompatible(String simpleName, Kind wanted) {
    return anyName
        ? wanted == Kind.SOURCE && !simpleName.endsWith("-info")
        : super.isNameCompatible(simpleName, wanted);
  }

  private static URI uriOf(String name) {
    try {
      return new URI("memory", null, "/" + name + Kind.SOURCE.extension, null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(name, e);
    }
  }
}
