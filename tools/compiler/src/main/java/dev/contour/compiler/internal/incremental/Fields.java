package dev.contour.compiler.internal.incremental;

/** Escapes text for the tab-separated lines of stored files. */
public final class Fields {
  private Fields() {}

  public static String escape(String field) {
    return field.replace("%", "%25").replace("\t", "%09").replace("\n", "%0A").replace("\r", "%0D");
  }

  public static String unescape(String field) {
    return field.indexOf('%') < 0
        ? field
        : field.replace("%09", "\t").replace("%0A", "\n").replace("%0D", "\r").replace("%25", "%");
  }
}
