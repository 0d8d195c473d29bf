package dev.contour.compiler.internal.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.contour.meta.limits.Limit;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The options of a run. */
public final class Settings {
  /** Is told how many of a run's files are done. */
  public interface ProgressListener {
    void done(int files, int of);
  }

  /** Whether output is in the {@code pretty} layout, and not in {@code lines}. */
  public boolean prettyLayout;

  /** Whether output is as {@code leave} writes it: only the translations are laid out. */
  public boolean inPlaceLayout;

  public Charset encoding = UTF_8;
  public List<Path> syntaxPath = List.of();
  public List<Path> classPath = List.of();

  /** Java's module path: jars, exploded modules, and folders of either. */
  public List<Path> modulePath = List.of();

  /** The folders and jars of javac's {@code --patch-module}. */
  public List<Path> modulePatches = List.of();

  /** The home of the JDK that will compile the translations; null for the one that is running. */
  public @Nullable Path jdk;

  /**
   * The release whose classes names resolve against, as javac's {@code --release}; 0 for the JDK's
   * own.
   */
  public int release;

  public @Nullable FunctionPath<?> functions;
  public @Nullable ProgressListener progress;

  /**
   * Whether Contour may replace or delete any source in the output folder, as it may in a build
   * tool's.
   */
  public boolean ownsOutputFolder;

  /**
   * Whether to build the JavaParser tree even of a file that uses no construct. A few errors show
   * only then.
   */
  public boolean buildsEveryTree;

  /** Whether a folder with no source gets a warning. In a build, an empty source root is normal. */
  public boolean warnsOfEmptyFolders;

  /** Which of the sources are translated. The others are still looked in for modules and types. */
  public Predicate<Path> isIncluded = path -> true;

  /** Where the build state is kept; null for a file in the output folder. */
  public @Nullable Path stateFile;

  /** Where the files that declare modules are copied, to be packed into a jar. */
  public @Nullable Path moduleFolder;

  /**
   * Gives an editor's text for a file, which is used in place of that on disk; null if the file is
   * not open.
   */
  public Function<Path, @Nullable String> openFiles = path -> null;

  /**
   * Whether javac, asked for types, may take a top-level type of a source from the class path,
   * since it is up to date there.
   */
  public BiPredicate<Path, String> isCompiled = (source, type) -> false;

  private int jobs = Runtime.getRuntime().availableProcessors();
  private final Map<Limit, Integer> limits = new EnumMap<>(Limit.class);

  public Settings copy() {
    Settings copy = new Settings();
    copy.prettyLayout = prettyLayout;
    copy.inPlaceLayout = inPlaceLayout;
    copy.encoding = encoding;
    copy.syntaxPath = syntaxPath;
    copy.classPath = classPath;
    copy.modulePath = modulePath;
    copy.modulePatches = modulePatches;
    copy.jdk = jdk;
    copy.release = release;
    copy.stateFile = stateFile;
    copy.isIncluded = isIncluded;
    copy.functions = functions;
    copy.progress = progress;
    copy.ownsOutputFolder = ownsOutputFolder;
    copy.buildsEveryTree = buildsEveryTree;
    copy.warnsOfEmptyFolders = warnsOfEmptyFolders;
    copy.moduleFolder = moduleFolder;
    copy.openFiles = openFiles;
    copy.isCompiled = isCompiled;
    copy.jobs = jobs;
    copy.limits.putAll(limits);
    return copy;
  }

  /**
   * The encoding with a name that the user gave.
   *
   * @throws IllegalArgumentException if Java cannot read and write it
   */
  public static Charset encodingNamed(String name) {
    String cure =
        "; name the one that the sources are in, such as UTF-8, ISO-8859-1 or windows-1252";
    Charset encoding;
    try {
      encoding = Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("there is no encoding '" + name + "'" + cure, e);
    }
    if (!encoding.canEncode()) {
      throw new IllegalArgumentException(
          "Java cannot write the encoding '"
              + name
              + "'; convert the sources to another, such as UTF-8");
    }
    return encoding;
  }

  /** How many files are translated at once. */
  public int jobs() {
    return jobs;
  }

  /** The limits that have been set; the others have their standard values. */
  public Map<Limit, Integer> limits() {
    return Collections.unmodifiableMap(limits);
  }

  public void setJobs(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("the number of jobs must be at least 1");
    }
    jobs = count;
  }

  public void setLimit(String name, int value) {
    List<String> names = Arrays.stream(Limit.values()).map(Limit::key).toList();
    if (!names.contains(name)) {
      throw new IllegalArgumentException(
          "there is no limit '" + name + "'; the limits are " + String.join(", ", names));
    }
    if (value < 1) {
      throw new IllegalArgumentException("the limit '" + name + "' must be at least 1");
    }
    limits.put(List.of(Limit.values()).get(names.indexOf(name)), value);
  }
}
