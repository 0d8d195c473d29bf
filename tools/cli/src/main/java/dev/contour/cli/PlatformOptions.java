package dev.contour.cli;

import dev.contour.compiler.internal.options.JdkHome;
import dev.contour.compiler.internal.options.PathLists;
import dev.contour.compiler.internal.options.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * What the translations will be compiled against, for the commands that do not run javac
 * themselves.
 */
final class PlatformOptions {
  @Option(
      names = {"--module-path", "-p"},
      paramLabel = "PATH",
      description = "Java's module path, as for javac.")
  private List<String> modulePath = new ArrayList<>();

  @Option(
      names = "--release",
      paramLabel = "N",
      description = "The release of Java that the translations will be compiled for.")
  private @Nullable Integer release;

  @Option(
      names = "--system",
      paramLabel = "JDK",
      description =
          "The JDK that will compile the translations (default: the one that is running).")
  private @Nullable Path system;

  /** The command's settings, with these options. */
  Settings settingsOf(Subcommand command) {
    Settings settings = command.settings();
    modulePath.forEach(path ->
        settings.modulePath =
            Stream.concat(settings.modulePath.stream(), PathLists.split(path).stream()).toList());
    if (system != null && !JdkHome.isJdk(system)) {
      throw command.usageError(system + " is no JDK; name the folder that holds its bin and lib");
    }
    settings.jdk = system;
    if (release != null) {
      int newest = system == null ? Runtime.version().feature() : JdkHome.releaseOf(system);
      if (release < 8 || release > newest) {
        throw command.usageError(
            "--release takes a number from 8 to "
                + newest
                + " with this JDK; --system names another JDK");
      }
      settings.release = release;
    }
    return settings;
  }
}
