package dev.contour.compiler.internal.incremental;

import dev.contour.compiler.internal.ToolVersion;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.Fingerprint;
import dev.contour.earley.Parser;
import dev.contour.java.JavaUnit;
import dev.contour.meta.driver.Workspace;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Detects a change in what every translation depends on: Contour's code, the JDK and the options.
 */
final class ConfigurationFingerprint {
  private ConfigurationFingerprint() {}

  static String of(Settings settings) {
    StringBuilder all =
        new StringBuilder(CodeFingerprint.FINGERPRINT).append(Runtime.version().feature());
    all.append(settings.prettyLayout).append(settings.encoding.name()).append(settings.limits());
    if (settings.functions != null) {
      settings.functions.entries().forEach(entry -> all.append(contentOf(entry)));
    }
    return Fingerprint.of(all.toString());
  }

  /**
   * The fingerprint of Contour's own jars or class folders, computed on first use. The version
   * number is not enough, because two builds of one version can differ.
   */
  private static final class CodeFingerprint {
    static final String FINGERPRINT = compute();

    private static String compute() {
      Set<Path> places = new LinkedHashSet<>();
      for (Class<?> part :
          List.of(ToolVersion.class, JavaUnit.class, Workspace.class, Parser.class)) {
        CodeSource source = part.getProtectionDomain().getCodeSource();
        try {
          places.add(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException | RuntimeException notAFile) {
          return ToolVersion.version();
        }
      }
      StringBuilder all = new StringBuilder();
      places.forEach(place -> all.append(contentOf(place)));
      return all.toString();
    }
  }

  private static String contentOf(Path entry) {
    try {
      if (!Files.isDirectory(entry)) {
        return Fingerprint.of(Files.readAllBytes(entry));
      }
      try (Stream<Path> files = Files.walk(entry)) {
        return Fingerprint.of(
            files
                .filter(Files::isRegularFile)
                .sorted()
                .map(ConfigurationFingerprint::contentOf)
                .collect(Collectors.joining()));
      }
    } catch (IOException | UncheckedIOException unreadable) {
      return "";
    }
  }
}
