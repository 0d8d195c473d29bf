package dev.contour.java.tree;

import static java.util.Objects.requireNonNull;

import com.github.javaparser.ast.type.PrimitiveType.Primitive;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * The keywords of the primitive types. JavaParser's own spellings depend on the default locale: in
 * Turkish, its {@code int} has no dot on the i.
 */
public final class Primitives {
  private static final Map<String, Primitive> BY_KEYWORD = new HashMap<>();

  static {
    for (Primitive primitive : Primitive.values()) {
      BY_KEYWORD.put(keywordOf(primitive), primitive);
    }
  }

  private Primitives() {}

  public static String keywordOf(Primitive primitive) {
    return primitive.name().toLowerCase(Locale.ROOT);
  }

  static Primitive named(String keyword) {
    return requireNonNull(BY_KEYWORD.get(keyword), keyword);
  }
}
