package dev.contour.java;

import dev.contour.meta.Language;

/** Java 25 with meta-syntax. It is made once, on first use. */
public final class JavaLanguage {
  private static final Language LANGUAGE = Language.bootstrap(new JavaHost());

  private JavaLanguage() {}

  public static Language get() {
    return LANGUAGE;
  }
}
