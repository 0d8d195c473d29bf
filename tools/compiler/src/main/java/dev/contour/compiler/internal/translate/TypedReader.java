package dev.contour.compiler.internal.translate;

import dev.contour.compiler.internal.rounds.ProjectSources;
import dev.contour.compiler.internal.rounds.TypeDependencies;
import dev.contour.compiler.internal.rounds.TypeRounds;
import dev.contour.java.typing.TypedFile;
import dev.contour.meta.driver.ReadResult;
import dev.contour.meta.driver.TracedResult;
import dev.contour.meta.limits.LargeStack;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.typing.TypeOracle;
import dev.contour.meta.typing.TypeQuestion;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * Reads files with the answers to their questions about types. Nothing to do with javac is loaded
 * before a file asks. Threads may share it.
 */
public final class TypedReader implements AutoCloseable {
  /** The question by which a translation depends on javac's answers; see {@link #dependencies}. */
  public static final String ASKED = "T";

  /**
   * How much of the heap is set aside for each character of a file in the rounds: about three times
   * what dense code takes.
   */
  private static final int BYTES_A_CHARACTER = 800;

  /**
   * A file's meaning.
   *
   * @param file the text that it was read from, which may be an earlier copy of what was given
   * @param typed null if it does not ask
   */
  record Reading(SourceFile file, ReadResult result, @Nullable TypedFile typed) {}

  /** The oracle for a first reading. Most files never ask it. */
  private final class FirstOracle implements TypeOracle {
    private final SourceFile file;
    private @Nullable TypedFile typed;

    FirstOracle(SourceFile file) {
      this.file = file;
    }

    @Override
    public Reply reply(TypeQuestion question) {
      typed =
          typed != null
              ? typed
              : new TypedFile(
                  file,
                  compilation.workspace(),
                  recorder,
                  compilation.settings().prettyLayout || compilation.settings().inPlaceLayout);
      return typed.oracle().reply(question);
    }
  }

  private final Compilation compilation;
  private final List<Path> compiledTogether;

  /** For the hygiene of drafts and stubs. */
  private final DependencyRecorder recorder;

  private @Nullable ProjectSources sources;
  private volatile @Nullable TypeRounds rounds;
  private volatile boolean postpones;

  /** The size of the postponed files, in characters. */
  private final AtomicLong postponed = new AtomicLong();

  TypedReader(Compilation compilation, List<Path> compiledTogether) {
    this.compiledTogether = compiledTogether;
    this.compilation = compilation;
    this.recorder = new DependencyRecorder(compilation);
  }

  /** Sets whether {@link #read} leaves a file that asks to a later {@link #settle}. */
  void setPostponing(boolean postponing) {
    postpones = postponing;
    postponed.set(0);
  }

  /**
   * Whether the files that wait for {@link #settle} are about as many as memory should hold at
   * once.
   */
  boolean hasEnoughPostponed() {
    return postponed.get() > Runtime.getRuntime().maxMemory() / BYTES_A_CHARACTER;
  }

  /**
   * Reads a file.
   *
   * @throws PostponedException if it asks for types while files are being postponed
   */
  Reading read(Path path, SourceFile file) {
    TypeRounds begun = rounds;
    TypedFile typed = begun == null ? null : begun.find(path, file);
    if (typed == null) {
      FirstOracle oracle = new FirstOracle(file);
      ReadResult first = compilation.workspace().read(file, oracle);
      typed = oracle.typed;
      if (typed == null || first.meaning() == null || !first.asksForTypes()) {
        return new Reading(file, first, null);
      }
      rounds().add(path, typed, first);
      if (postpones) {
        postponed.addAndGet(file.text().length());
        throw new PostponedException();
      }
      settle();
    }
    rounds().release(path);
    if (compilation.settings().inPlaceLayout) {
      // The source is about to be replaced, so a later run with the right class path could not mend
      // it.
      typed.refuseUnanswered();
    }
    return new Reading(typed.file(), typed.result(), typed);
  }

  /** Reads a file, and records its expansions. */
  public TracedResult readTraced(Path path, SourceFile file) {
    TracedResult traced = compilation.workspace().readTraced(file, TypeOracle.NONE);
    TypedFile typed = traced.result().asksForTypes() ? read(path, file).typed : null;
    return typed == null ? traced : typed.traced();
  }

  void settle() {
    LargeStack.call(() -> {
      rounds().settle();
      return true;
    });
  }

  /**
   * What the answers of this run depended on, as questions with their answers; empty if nothing has
   * asked.
   */
  public Map<String, String> dependencies() {
    TypeRounds begun = rounds;
    Map<String, String> all = new HashMap<>();
    if (begun != null) {
      all.putAll(
          LargeStack.call(
              () -> begun.dependencies(new TypeDependencies(sources(), compilation.settings()))));
      all.putAll(recorder.answers());
    }
    return all;
  }

  /**
   * What to keep of the {@link #dependencies} of earlier runs, if they all still hold; otherwise
   * null. It does not start javac.
   */
  public @Nullable Map<String, String> renew(Map<String, String> earlier) {
    TypeDependencies questions = new TypeDependencies(sources(), compilation.settings());
    Map<String, String> renewed = new HashMap<>();
    for (Map.Entry<String, String> old : new TreeMap<>(earlier).entrySet()) {
      String answer =
          TypeDependencies.isQuestion(old.getKey())
              ? questions.renew(old.getKey(), old.getValue())
              : DependencyRecorder.answer(old.getKey(), compilation).equals(old.getValue())
                  ? old.getValue()
                  : null;
      if (answer == null) {
        return null;
      }
      renewed.put(old.getKey(), answer);
    }
    // A source that was read again may have new dependencies.
    renewed.putAll(recorder.answers());
    return renewed;
  }

  /** Forgets a source that has changed, appeared or gone, and all answers. */
  void forget(Path file) {
    sources().forget(file);
    TypeRounds begun = rounds;
    if (begun != null) {
      begun.forgetAll();
    }
  }

  @Override
  public void close() {
    TypeRounds begun = rounds;
    if (begun != null) {
      begun.close();
    }
  }

  synchronized ProjectSources sources() {
    if (sources == null) {
      sources =
          new ProjectSources(
              compilation.sources(),
              compilation.settings(),
              compiledTogether,
              compilation::workspace,
              recorder,
              recorder::recordModuleLookups);
    }
    return sources;
  }

  private synchronized TypeRounds rounds() {
    TypeRounds begun = rounds;
    if (begun == null) {
      if (postpones) {
        TypeRounds.prepareInBackground();
      }
      begun =
          new TypeRounds(
              compilation.settings(),
              sources(),
              compilation::workspace,
              recorder,
              work ->
                  new Jobs(compilation.settings().jobs())
                      .forEach(
                          work,
                          job -> {
                            job.run();
                            return true;
                          },
                          done -> {}));
      rounds = begun;
    }
    return begun;
  }
}
