package dev.contour.bench.fidelity;

import dev.contour.bench.harness.Corpus;
import dev.contour.compiler.Layout;
import dev.contour.compiler.Translator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The JDK's sources come out byte for byte under {@code lines}, and with the same tree and comments
 * under {@code pretty}.
 */
public final class CorpusCheck {
  private CorpusCheck() {}

  public static boolean run(List<String> arguments) {
    Path sources =
        Corpus.unpack(arguments.isEmpty() ? "" : arguments.get(0), "corpus", text -> text);
    for (Path odd :
        Corpus.filesIn(Corpus.root().resolve("tools/cli/src/test/resources/odd-java"))) {
      Corpus.write(sources.resolve("odd").resolve(odd.getFileName()), Corpus.text(odd));
    }
    boolean lines =
        check(
            sources,
            Layout.LINES,
            (original, translated) -> original.equals(translated) ? null : "other bytes");
    return check(sources, Layout.PRETTY, TreeComparison::difference) && lines;
  }

  /**
   * Translates a folder and compares each source with its output. The comparison returns the
   * difference, or null if there is none.
   */
  public static boolean check(
      Path sources, Layout layout, BiFunction<String, String, @Nullable String> comparison) {
    System.out.print(layout.name().toLowerCase(Locale.ROOT) + ": ");
    return check(sources, Translator.create().withLayout(layout), comparison);
  }

  public static boolean check(
      Path sources,
      Translator translator,
      BiFunction<String, String, @Nullable String> comparison) {
    Path output = Corpus.scratch("translated");
    translator.translate(List.of(sources), output).diagnostics().forEach(System.out::println);
    List<Path> files = Corpus.filesIn(sources);
    int failed = 0;
    for (Path file : files) {
      Path translated =
          output.resolve(sources.relativize(file).toString().replaceFirst("xjava$", "java"));
      String difference =
          Files.exists(translated)
              ? comparison.apply(Corpus.text(file), Corpus.text(translated))
              : "no output";
      if (difference != null && ++failed <= 20) {
        System.out.println(sources.relativize(file) + ": " + difference);
      }
    }
    System.out.println((files.size() - failed) + " passed, " + failed + " failed");
    return failed == 0;
  }
}
