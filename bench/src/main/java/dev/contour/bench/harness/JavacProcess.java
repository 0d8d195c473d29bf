package dev.contour.bench.harness;

import dev.contour.compiler.Translator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** javac, compiling the translations of some sources. */
public record JavacProcess(Path sources, Path translations, List<String> options) {
  public static JavacProcess ofTranslations(Path sources, List<String> options) throws IOException {
    Path result = Corpus.scratch("result");
    if (!Translator.create().translate(List.of(sources), result).succeeded()) {
      throw new IllegalStateException("cannot translate " + sources);
    }
    try (Stream<Path> files = Files.walk(result)) {
      Corpus.write(
          result.resolve("files"),
          files
              .map(Path::toString)
              .filter(name -> name.endsWith(".java"))
              .collect(Collectors.joining("\n")));
    }
    return new JavacProcess(sources, result, options);
  }

  /** As the JDK ships it, which is how a build runs it. */
  public ProcessTimer.Command asShipped() {
    return with(List.of());
  }

  /**
   * With what Contour's launcher gives Contour: the same options for the JVM, and an archive of its
   * classes.
   */
  public ProcessTimer.Command tuned() throws IOException, InterruptedException {
    Path archive = translations.resolve("javac.jsa");
    List<String> jvm = new ArrayList<>(ProcessTimer.launcherOptions(sources));
    jvm.add("-Xlog:cds=off");
    ProcessTimer.onceEach(
        "",
        with(
            Stream.concat(jvm.stream(), Stream.of("-XX:ArchiveClassesAtExit=" + archive))
                .toList()));
    jvm.addAll(List.of("-XX:SharedArchiveFile=" + archive, "-Xshare:on"));
    return with(jvm);
  }

  private ProcessTimer.Command with(List<String> jvmOptions) {
    List<String> forJvm =
        Stream.concat(Stream.of(ProcessTimer.HEAP), jvmOptions.stream())
            .map(option -> "-J" + option)
            .toList();
    return out ->
        ProcessTimer.jdk(
            "javac", forJvm, "-proc:none", options, "-d", out, "@" + translations.resolve("files"));
  }
}
