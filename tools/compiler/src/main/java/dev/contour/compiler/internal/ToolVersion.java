package dev.contour.compiler.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Contour's version number, which the build writes into {@code version.txt}. */
public final class ToolVersion {
  private ToolVersion() {}

  public static String version() {
    try (InputStream in = requireNonNull(ToolVersion.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
