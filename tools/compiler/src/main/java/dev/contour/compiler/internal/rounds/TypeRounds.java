package dev.contour.compiler.internal.rounds;

import static java.util.Objects.requireNonNull;

import dev.contour.compiler.internal.answers.DraftAnswers;
import dev.contour.compiler.internal.attribution.AttributedSource;
import dev.contour.compiler.internal.attribution.Attributor;
import dev.contour.compiler.internal.attribution.JavaSource;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.options.Settings;
import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.print.SourceMap;
import dev.contour.java.typing.Draft;
import dev.contour.java.typing.Probes;
import dev.contour.java.typing.StuckSite;
import dev.contour.java.typing.TypedFile;
import dev.contour.meta.driver.ReadResult;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.limits.LargeStack;
import dev.contour.meta.text.ExpansionMark;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the files that ask for types through their rounds; {@link TypedFile} tells what one is.
 * They share each javac task, since starting one costs more than attributing a file.
 *
 * <p>A file ends when all its answers hold, in a round in which the declarations of all files were
 * final too. Another source whose declarations depend on answers joins the rounds when javac first
 * reads it.
 */
public final class TypeRounds implements AutoCloseable {
  /** Does some work for each item, perhaps on several threads. */
  public interface Workers {
    void forEach(List<Runnable> work);
  }

  /** For fewer characters of drafts than this, a task of their own costs more than it saves. */
  private static final int LEAST_SHARE = 200_000;

  private static final JavaSource HELPER = new JavaSource("$Probe", Probes.HELPER, new SourceMap());

  private final Settings settings;
  private final ProjectSources sources;
  private final Supplier<Workspace> workspace;
  private final TypeIndex types;
  private final Workers workers;
  private final Map<Path, TypedFile> files = new ConcurrentHashMap<>();

  /** The files whose rounds have not ended, in an order that does not depend on threads. */
  private final Map<Path, TypedFile> open = new ConcurrentSkipListMap<>();

  private final Set<String> packagesListed = ConcurrentHashMap.newKeySet();

  /** The sources that javac has read, with their packages. */
  private final Map<Path, String> sourcesRead = new ConcurrentSkipListMap<>();

  private final Set<Path> joining = ConcurrentHashMap.newKeySet();

  /** Those that no thread is using. */
  private final Deque<Attributor> attributors = new ConcurrentLinkedDeque<>();

  public TypeRounds(
      Settings settings,
      ProjectSources sources,
      Supplier<Workspace> workspace,
      TypeIndex types,
      Workers workers) {
    this.settings = settings;
    this.sources = sources;
    this.workspace = workspace;
    this.types = types;
    this.workers = workers;
  }

  /** Loads javac's classes on another thread, while the files are still being read. */
  public static void prepareInBackground() {
    LargeStack.newThread(
            () -> {
              try (Attributor javac = new Attributor(new Settings(), packageName -> Map.of())) {
                javac.attribute(
                    List.of(
                        HELPER,
                        new JavaSource(
                            "A",
                            "class A { void m(java.util.List<String> a) { a.forEach(b -> { var c ="
                                + " b.trim() + 1; d(c); }); } }",
                            new SourceMap())),
                    false);
              } catch (Attributor.UnavailableException reportedByTheRounds) {
                return;
              }
            })
        .start();
  }

  /** The file at a path, if it has been {@link #add}ed with that text; otherwise null. */
  public @Nullable TypedFile find(Path path, SourceFile file) {
    TypedFile known = files.get(ProjectSources.identityOf(path));
    return known != null && known.file().text().equals(file.text()) ? known : null;
  }

  /** Adds a file, with its first reading. Threads may call this at once. */
  public void add(Path path, TypedFile file, ReadResult first) {
    file.accept(first);
    sources.noteFirstReading(path, file.file(), first, file.asksInSignatures());
    files.put(ProjectSources.identityOf(path), file);
    open.put(ProjectSources.identityOf(path), file);
  }

  /** Forgets a file whose result has been taken, unless others may need its declarations. */
  public void release(Path path) {
    files.computeIfPresent(
        ProjectSources.identityOf(path), (key, file) -> file.asksInSignatures() ? file : null);
  }

  /** Forgets all answers, because a source has changed. */
  public synchronized void forgetAll() {
    files.clear();
    open.clear();
    joining.clear();
    sourcesRead.clear();
  }

  /**
   * Runs rounds until every file has its translation or its errors. The thread needs a large stack.
   */
  public synchronized void settle() {
    open.values().removeIf(TypedFile::hasErrors);

    while (!open.isEmpty()) {
      workers.forEach(
          batches().stream()
              .<Runnable>map(batch -> () -> guarded(batch.values(), () -> check(batch)))
              .toList());

      List<ExpansionMark> changing =
          open.values().stream().flatMap(file -> file.changing().stream()).toList();
      open.values().stream().filter(TypedFile::isOverLimit).forEach(file -> file.giveUp(changing));
      boolean declarationsHold =
          joining.isEmpty()
              && open.values().stream()
                  .allMatch(file -> !file.asksInSignatures() || file.isConfirmed());
      List<TypedFile> ending =
          open.values().stream()
              .filter(file -> declarationsHold && file.isConfirmed() && !file.hasErrors())
              .toList();
      List<StuckSite> stuck =
          files.entrySet().stream()
              .sorted(Map.Entry.comparingByKey())
              .flatMap(file -> file.getValue().stuck().stream())
              .toList();
      ending.forEach(file -> file.settle(stuck, brokenSource()));
      Set<TypedFile> ended = new HashSet<>(ending);
      open.values().removeIf(file -> ended.contains(file) || file.hasErrors());
      List<Runnable> work = new ArrayList<>();
      open.values().stream()
          .filter(file -> !file.isConfirmed())
          .forEach(file -> work.add(() -> guarded(List.of(file), file::evaluate)));
      joining.forEach(path -> work.add(() -> join(path)));
      joining.clear();
      workers.forEach(work);

      open.values().removeIf(TypedFile::hasErrors);
    }
  }

  /** What the answers so far have depended on. */
  public synchronized Map<String, String> dependencies(TypeDependencies questions) {
    return questions.of(
        packagesListed,
        sourcesRead,
        attributors.stream()
            .flatMap(javac -> javac.packagesSearched().stream())
            .collect(Collectors.toSet()));
  }

  @Override
  public synchronized void close() {
    attributors.forEach(Attributor::close);
  }

  private void join(Path path) {
    TypedFile file =
        new TypedFile(
            requireNonNull(sources.read(path)),
            workspace.get(),
            types,
            settings.prettyLayout || settings.inPlaceLayout);
    // It is known even if its reading breaks down, so that it does not join again.
    files.put(ProjectSources.identityOf(path), file);
    guarded(List.of(file), () -> add(path, file, workspace.get().read(file.file(), file.oracle())));
  }

  /**
   * Does work for some files. If it breaks down, that is an error in those, and the others go on.
   */
  private static void guarded(Collection<TypedFile> concerned, Runnable work) {
    try {
      work.run();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      concerned.forEach(file -> file.fail(CompilerMessages.breakdown(e)));
    }
  }

  /** The first error in a source that javac has read; null if there is none. */
  private @Nullable Problem brokenSource() {
    return sourcesRead.keySet().stream()
        .flatMap(path -> Stream.ofNullable(sources.stubOf(path).error()))
        .findFirst()
        .orElse(null);
  }

  /**
   * The open files, in groups in which no two declare the same type. Much code is shared among the
   * jobs.
   */
  private List<Map<Path, TypedFile>> batches() {
    long total =
        open.values().stream()
            .mapToLong(file -> requireNonNull(file.draft()).text().length())
            .sum();
    long share = Math.max(LEAST_SHARE, total / settings.jobs() + 1);
    List<Batch> batches = new ArrayList<>();
    open.forEach((path, file) -> {
      Draft draft = requireNonNull(file.draft());
      List<String> names =
          (draft.typeNames().isEmpty() ? List.of(ProjectSources.stemOf(path)) : draft.typeNames())
              .stream().map(name -> draft.packageName() + "." + name).toList();
      Batch batch =
          batches.stream()
              .filter(it -> it.size < share && Collections.disjoint(it.names, names))
              .findFirst()
              .orElse(null);
      if (batch == null) {
        batch = new Batch();
        batches.add(batch);
      }
      batch.files.put(path, file);
      batch.names.addAll(names);
      batch.size += draft.text().length();
    });
    return batches.stream().map(batch -> batch.files).toList();
  }

  private static final class Batch {
    final Map<Path, TypedFile> files = new LinkedHashMap<>();
    final Set<String> names = new HashSet<>();
    long size;
  }

  private void check(Map<Path, TypedFile> batch) {
    List<JavaSource> drafts = new ArrayList<>();
    batch.forEach((path, file) -> {
      Draft draft = requireNonNull(file.draft());
      drafts.add(new JavaSource(ProjectSources.stemOf(path), draft.text(), draft.map()));
      sourcesRead.put(path, draft.packageName());
    });
    drafts.add(HELPER);
    Attributor attributor = attributors.poll();
    try {
      attributor = attributor != null ? attributor : new Attributor(settings, this::typesIn);
      Iterator<AttributedSource> attributed =
          attributor
              .attribute(
                  drafts,
                  batch.values().stream()
                      .anyMatch(file -> requireNonNull(file.draft()).importsModule()))
              .iterator();

      batch
          .values()
          .forEach(file ->
              file.check(new DraftAnswers(attributed.next(), requireNonNull(file.draft()))));
    } catch (Attributor.UnavailableException e) {
      if (attributor != null && batch.size() > 1) {
        // One file may have made javac fail.
        batch.forEach((path, file) -> check(Map.of(path, file)));
      } else {
        batch.values().forEach(file -> file.checkWithoutJavac(String.valueOf(e.getMessage())));
      }
    } finally {
      if (attributor != null) {
        attributors.add(attributor);
      }
    }
  }

  private Map<String, Supplier<String>> typesIn(String packageName) {
    packagesListed.add(packageName);
    Map<String, Path> declaring = new TreeMap<>(sources.typesIn(packageName));
    sources.makingTypesIn(packageName).forEach(path -> textOf(path, packageName));
    for (Path path : sources.filesIn(packageName)) {
      TypedFile file = files.get(ProjectSources.identityOf(path));
      Draft draft = file == null || !file.asksInSignatures() ? null : file.draft();
      (draft == null ? List.<String>of() : draft.typeNames())
          .forEach(name -> declaring.putIfAbsent(name, path));
    }
    String prefix = packageName.isEmpty() ? "" : packageName + ".";
    declaring
        .entrySet()
        .removeIf(type -> settings.isCompiled.test(type.getValue(), prefix + type.getKey()));
    Map<String, Supplier<String>> texts = new TreeMap<>();
    declaring.forEach((name, path) -> texts.put(name, () -> textOf(path, packageName)));
    return texts;
  }

  private String textOf(Path path, String packageName) {
    sourcesRead.put(ProjectSources.identityOf(path), packageName);
    Stub stub = sources.stubOf(path);
    TypedFile file = files.get(ProjectSources.identityOf(path));
    if (stub.asksInSignatures() && file == null) {
      joining.add(path);
    }
    Draft draft = file == null || !stub.asksInSignatures() ? null : file.draft();
    return draft == null ? stub.text() : draft.text();
  }
}
