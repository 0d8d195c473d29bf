package dev.contour.compiler.internal.options;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The folder of an installed JDK. */
public final class JdkHome {
  private static final Pattern VERSION =
      Pattern.compile("(?m)^JAVA_VERSION=\"(?:1\\.)?([0-9]{1,4})");
  private static final Pattern HOME_PROPERTY = Pattern.compile("(?m)^\\s*java\\.home = (.*)$");

  private JdkHome() {}

  public static Path running() {
    return Path.of(System.getProperty("java.home"));
  }

  /** Whether a folder has a JDK's classes. */
  public static boolean isJdk(Path home) {
    return Files.isRegularFile(home.resolve("lib/modules")) || runtimeJar(home) != null;
  }

  /** The jar with the classes of Java 8; null in a later JDK. */
  public static @Nullable Path runtimeJar(Path home) {
    return Stream.of("jre/lib/rt.jar", "lib/rt.jar")
        .map(home::resolve)
        .filter(Files::isRegularFile)
        .findFirst()
        .orElse(null);
  }

  /** A JDK's own release, such as 17; 0 if it does not say. */
  public static int releaseOf(Path home) {
    try {
      Matcher version = VERSION.matcher(Files.readString(home.resolve("release"), ISO_8859_1));
      return version.find() ? Integer.parseInt(version.group(1)) : 0;
    } catch (IOException absent) {
      return 0;
    }
  }

  /**
   * The JDK behind a command that a build runs as javac; null if that cannot be told. A command
   * that is not in a JDK's {@code bin}, such as a script or a name on the {@code PATH}, is asked.
   */
  public static @Nullable Path ofJavac(String command) {
    try {
      Path file = Path.of(command);
      Path home = Files.isRegularFile(file) ? file.toRealPath().resolve("../..").normalize() : null;
      if (home != null && isJdk(home)) {
        return home;
      }
      Process javac =
          new ProcessBuilder(command, "-J-XshowSettings:properties", "-version")
              .redirectErrorStream(true)
              .start();
      javac.getOutputStream().close();
      try (InputStream output = javac.getInputStream()) {
        Matcher property =
            HOME_PROPERTY.matcher(new String(output.readAllBytes(), Charset.defaultCharset()));
        return property.find() ? Path.of(property.group(1)) : null;
      }
    } catch (IOException | InvalidPathException reportedWhenTheBuildRunsIt) {
      return null;
    }
  }
}
