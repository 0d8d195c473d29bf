package dev.contour.compiler.internal.rounds;

import dev.contour.compiler.internal.attribution.Attributor;
import dev.contour.compiler.internal.options.JdkHome;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.compiler.internal.sources.Fingerprint;
import dev.contour.compiler.internal.sources.SearchPath;
import dev.contour.compiler.internal.types.ProjectLibraries;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What javac's answers depend on, as questions that can be asked again without javac. They are
 * stored in the build state as they are.
 *
 * <pre>
 * J               the class path, the release, and what each jar holds
 * Ca.b            the signatures of a package's classes, in the class path's folders
 * La.b            the names of a package's top-level types, in the sources
 * Sa.b C.xjava    the signatures in a source
 * </pre>
 *
 * <p>An answer to the last three has two fingerprints. The first is of the files' bytes. Only if
 * that has changed is the second worked out again.
 */
public final class TypeDependencies {
  private final ProjectSources sources;
  private final Settings settings;
  private final Map<String, List<Path>> filesByPackage = new HashMap<>();

  public TypeDependencies(ProjectSources sources, Settings settings) {
    this.sources = sources;
    this.settings = settings;
  }

  /** Whether a question is one of these. */
  public static boolean isQuestion(String question) {
    return "JCLS".indexOf(question.charAt(0)) >= 0;
  }

  /** The answer to store from now on, if it means what an earlier one did; otherwise null. */
  public @Nullable String renew(String question, String earlier) {
    String[] old = earlier.split(" ", 2);
    String quick = quickAnswer(question);
    if (quick.equals(old[0])) {
      return earlier;
    }
    return old.length == 2 && exactAnswer(question).equals(old[1]) ? quick + " " + old[1] : null;
  }

  Map<String, String> of(
      Set<String> sourcePackages, Map<Path, String> sourcesRead, Set<String> classPackages) {
    Map<String, String> answers = new HashMap<>(Map.of("J", quickAnswer("J")));
    Stream.of(
            sourcePackages.stream().map(name -> "L" + name),
            classPackages.stream().map(name -> "C" + name),
            sourcesRead.entrySet().stream()
                .map(read -> "S" + read.getValue() + " " + read.getKey().getFileName()))
        .flatMap(questions -> questions)
        .forEach(
            question -> answers.put(question, quickAnswer(question) + " " + exactAnswer(question)));
    return answers;
  }

  private String quickAnswer(String question) {
    return switch (question.charAt(0)) {
      case 'J' ->
          combined(
              Stream.concat(
                  Stream.of(
                      settings.release
                          + " "
                          + (settings.jdk == null ? 0 : JdkHome.releaseOf(settings.jdk))),
                  ProjectLibraries.withManifestPaths(Attributor.classPathOf(settings)).stream()
                      .map(ClassFingerprints::ofJar)));
      case 'C' ->
          combined(
              classFiles(question)
                  .map(file -> file.getFileName() + ClassFingerprints.ofBytes(file)));
      default ->
          combined(sourceFiles(question).map(file -> file.getFileName() + sources.contentOf(file)));
    };
  }

  private String exactAnswer(String question) {
    return switch (question.charAt(0)) {
      case 'C' ->
          combined(
              classFiles(question)
                  .map(ClassFingerprints::ofSignatures)
                  .filter(signatures -> !signatures.isEmpty()));
      case 'L' ->
          combined(
              sources.typesIn(question.substring(1)).entrySet().stream()
                  .map(type -> type.getKey() + " " + type.getValue().getFileName()));
      default -> combined(sourceFiles(question).map(file -> sources.stubOf(file).signature()));
    };
  }

  private Stream<Path> sourceFiles(String question) {
    String[] words = question.substring(1).split(" ", 2);
    return filesByPackage.computeIfAbsent(words[0], sources::filesIn).stream()
        .filter(file -> words.length == 1 || file.endsWith(words[1]));
  }

  /**
   * A class that has a source is left out, since javac prefers the source, and the build writes
   * that class anew.
   */
  private Stream<Path> classFiles(String question) {
    String packageName = question.substring(1);
    List<Path> classes =
        new SearchPath(Attributor.classPathOf(settings))
            .folders().filesIn(packageName.replace('.', '/')).stream()
                .filter(file -> file.toString().endsWith(".class"))
                .toList();
    Set<String> stems =
        classes.isEmpty()
            ? Set.of()
            : sourceFiles(question).map(ProjectSources::stemOf).collect(Collectors.toSet());
    return classes.stream()
        .filter(file ->
            !stems.contains(ProjectSources.stemOf(file).split("\\$", -1)[0])
                && !stems.contains(ClassFingerprints.sourceStemOf(file)));
  }

  private static String combined(Stream<String> parts) {
    return Fingerprint.of(parts.collect(Collectors.joining("\n")));
  }
}
