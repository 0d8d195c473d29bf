package dev.contour.compiler.internal.types;

import dev.contour.java.declarations.ModuleOutline;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A source of class files and Java modules: a JDK, or a project's libraries. Threads share it. */
interface ClassLibrary extends AutoCloseable {
  /**
   * The bytes of a class file, such as {@code java/util/Map$Entry.class}; null if there is none.
   */
  byte @Nullable [] classFile(String packageName, String path) throws IOException;

  boolean hasPackage(String name);

  /** The module with this name; null if there is none, or it cannot be read. */
  @Nullable ModuleOutline module(String name);

  @Override
  default void close() {}
}
