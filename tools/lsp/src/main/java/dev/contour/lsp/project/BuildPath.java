package dev.contour.lsp.project;

import dev.contour.compiler.internal.builds.SourceSetModel;
import dev.contour.compiler.internal.options.JdkHome;
import dev.contour.compiler.internal.options.Settings;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that the files of one source set can use. Two that are equal give the same answers, as long
 * as no source changes.
 *
 * @param visible the sets whose sources it can use: its own first
 * @param classPath with the class folder of each of those, in place of their jars
 * @param jarTimes when each jar on the paths was last changed
 */
public record BuildPath(
    List<SourceSet> visible, List<Path> classPath, List<Path> syntaxPath, List<Long> jarTimes) {
  public static BuildPath of(SourceSet own, WorkspaceLayout layout, ExtraPaths extra) {
    List<SourceSet> visible = layout.visibleFrom(own);
    // Before its own build, a test has at least the libraries of the code that it tests.
    Stream<Path> libraries =
        visible.stream()
            .filter(
                set -> set.equals(own) || (own.isGuessed() && set.project().equals(own.project())))
            .flatMap(set -> set.model().classPath().stream())
            .filter(entry ->
                visible.stream()
                    .noneMatch(set -> set.isBuiltInto(entry) && entry.toString().endsWith(".jar")));
    List<Path> classPath =
        Stream.of(
                visible.stream().flatMap(set -> Stream.ofNullable(set.classFolder())),
                libraries,
                extra.classPath().stream())
            .flatMap(entries -> entries)
            .distinct()
            .toList();
    return new BuildPath(
        visible,
        classPath,
        extra.syntaxPath(),
        Stream.concat(classPath.stream(), extra.syntaxPath().stream())
            .filter(Files::isRegularFile)
            .map(Folders::modified)
            .toList());
  }

  public SourceSet own() {
    return visible.get(0);
  }

  public List<Path> roots() {
    return visible.stream().flatMap(set -> set.roots().stream()).distinct().toList();
  }

  /** The encoding that a build has given for a source; null if none has. */
  public @Nullable Charset encodingOf(Path file) {
    return visible.stream()
        .filter(set -> !set.isGuessed() && set.holds(file))
        .findFirst()
        .map(set -> set.model().encoding())
        .orElse(null);
  }

  /** The release that the sources are written for; 0 if it is not known. */
  public int release() {
    return own().model().release() != 0
        ? own().model().release()
        : JdkHome.releaseOf(own().model().jdk());
  }

  /** Whether the sources may use Java that the running JDK cannot compile. */
  public boolean needsNewerJdk() {
    return release() > Runtime.version().feature();
  }

  /** The settings for translating its files, given those of the command line. */
  public Settings settings(Settings given) {
    SourceSetModel model = own().model();
    Settings settings = given.copy();
    settings.classPath = Stream.concat(given.classPath.stream(), classPath.stream()).toList();
    settings.syntaxPath = Stream.concat(given.syntaxPath.stream(), syntaxPath.stream()).toList();
    settings.setJobs(1);
    if (!own().isGuessed()) {
      settings.encoding = model.encoding();
      settings.modulePath =
          model.modulePath().stream()
              .filter(entry -> visible.stream().noneMatch(set -> set.isBuiltInto(entry)))
              .toList();
      settings.release = needsNewerJdk() ? 0 : release();
      model.limits().forEach(settings::setLimit);
    }
    return settings;
  }
}
