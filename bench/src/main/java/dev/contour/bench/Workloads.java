package dev.contour.bench;

import com.github.javaparser.JavaParser;
import dev.contour.bench.harness.Corpus;
import dev.contour.bench.harness.GeneratedPrograms;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.incremental.IncrementalBuild;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.translate.Compilation;
import dev.contour.java.JavaLanguage;
import dev.contour.java.JavaUnit;
import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.print.SourceMap;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * What {@link WarmTimer} can time. A name is a kind of work and its arguments, with blanks between
 * them.
 */
final class Workloads {
  private Workloads() {}

  static Supplier<?> named(String name) {
    String[] words = name.split(" ", -1);
    return switch (words[0]) {
      case "translate" -> translating(GeneratedPrograms.of(words[1], Integer.parseInt(words[2])));
      case "parse" -> parsing(Corpus.read(Speed.MODULE).values(), words[1]);
      case "jobs" ->
          building(
              Corpus.unpack(Speed.MODULE, "plain", text -> text),
              Integer.parseInt(words[1]),
              false);
      case "dense" ->
          building(
              words[1].equals("plain") ? DenseProject.asPlainJava() : DenseProject.write(),
              1,
              true);
      case "rebuild" -> Rebuild.building(words[1].equals("full"));
      case "add-module" -> GrammarChanges.addingAModule();
      case "adapt" -> Adaptation.adapting(words[1]);
      case "adapted" -> Adaptation.parsing(words[1]);
      case "edit" -> Edits.editing(words[1]);
      default -> throw new IllegalArgumentException("no workload " + name);
    };
  }

  /** Reads a text that must have no errors. */
  static JavaUnit readValid(String text) {
    return readValid(text, new Workspace(JavaLanguage.get()));
  }

  static JavaUnit readValid(String text, Workspace workspace) {
    JavaUnit unit = JavaUnit.read(new SourceFile("Source.xjava", text), workspace, TypeIndex.NONE);
    if (unit.hasErrors()) {
      throw new IllegalStateException(CompilerMessages.of(unit.problems().get(0)).toString());
    }
    return unit;
  }

  static Supplier<String> translating(String text) {
    return () -> readValid(text).lines(new SourceMap());
  }

  private static Supplier<Long> parsing(Collection<String> texts, String parser) {
    JavaParser peer = Peers.fastestJavaParser();
    Predicate<String> parse =
        parser.equals("contour")
            ? text -> readValid(text).tree() != null
            : text -> peer.parse(text).isSuccessful();
    return () -> {
      long parsed = texts.stream().filter(parse).count();
      if (parsed != texts.size()) {
        throw new IllegalStateException(
            parser + " parsed " + parsed + " of " + texts.size() + " files");
      }
      return parsed;
    };
  }

  /** Translates into a new folder each time, since an old one would be up to date. */
  private static Supplier<Integer> building(Path sources, int jobs, boolean withTrees) {
    Settings settings = new Settings();
    settings.setJobs(jobs);
    settings.buildsEveryTree = withTrees;
    Path outputs = Corpus.scratch("output-" + sources.getFileName() + jobs);
    AtomicInteger runs = new AtomicInteger();
    return () -> {
      try (Compilation compilation = new Compilation(settings, List.of(sources))) {
        int translated =
            new IncrementalBuild(compilation, outputs.resolve("run" + runs.incrementAndGet()))
                .run();
        if (compilation.hasErrors() || translated != compilation.inputs().size()) {
          throw new IllegalStateException(compilation.diagnostics().toString());
        }
        return translated;
      }
    };
  }
}
