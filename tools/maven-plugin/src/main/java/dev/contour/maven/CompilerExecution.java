package dev.contour.maven;

import static java.util.Objects.requireNonNullElse;

import dev.contour.compiler.internal.builds.GeneratedSources;
import dev.contour.compiler.internal.options.JavacOptions;
import dev.contour.compiler.internal.options.JdkHome;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.maven.artifact.versioning.ComparableVersion;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.util.SelectorUtils;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** One execution of the compiler plugin, as the POM and the build's properties configure it. */
record CompilerExecution(
    String id, Scope scope, Xpp3Dom configuration, MavenProject project, MavenSession session) {
  static final String PLUGIN = "maven-compiler-plugin";
  static final String ROOTS = "compileSourceRoots";
  private static final String PLUGIN_KEY = "org.apache.maven.plugins:" + PLUGIN;
  private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");

  /** The executions for a scope. The default one is first, even if the project has none. */
  static List<CompilerExecution> of(Scope scope, MavenProject project, MavenSession session) {
    Map<String, Xpp3Dom> found =
        new LinkedHashMap<>(Map.of("default-" + scope.goal, new Xpp3Dom("configuration")));
    Plugin plugin = project.getPlugin(PLUGIN_KEY);
    for (PluginExecution execution :
        plugin == null ? List.<PluginExecution>of() : plugin.getExecutions()) {
      if (execution.getGoals().contains(scope.goal)) {
        found.put(
            execution.getId(),
            execution.getConfiguration() instanceof Xpp3Dom given
                ? given
                : new Xpp3Dom("configuration"));
      }
    }
    return found.entrySet().stream()
        .map(entry ->
            new CompilerExecution(entry.getKey(), scope, entry.getValue(), project, session))
        .toList();
  }

  /** The source roots that it names; empty if it compiles the project's. */
  List<Path> ownRoots() {
    return items(ROOTS).stream().map(root -> Scope.pathIn(project, root)).toList();
  }

  /**
   * Whether its {@code excludes} name an {@code .xjava} file, given below its root, or that file's
   * translation.
   */
  boolean excludes(Path source) {
    String translation = source.toString().replaceFirst("xjava$", "java");
    return items(scope == Scope.MAIN ? "excludes" : "testExcludes").stream()
        .map(pattern ->
            (pattern.endsWith("/") ? pattern + "**" : pattern).replace('/', File.separatorChar))
        .anyMatch(pattern ->
            SelectorUtils.matchPath(pattern, source.toString())
                || SelectorUtils.matchPath(pattern, translation));
  }

  Path classFolder() {
    String given =
        value("outputDirectory", scope == Scope.MAIN ? "maven.compiler.outputDirectory" : "");
    Path folder = given.isEmpty() ? scope.classFolder(project) : Scope.pathIn(project, given);
    return Boolean.parseBoolean(value("multiReleaseOutput", ""))
        ? folder.resolve("META-INF/versions/" + options().apiRelease())
        : folder;
  }

  /** The encoding of its sources; empty if the build names none. */
  String encoding() {
    String own = value("encoding", "encoding");
    return own.isEmpty() ? property("project.build.sourceEncoding") : own;
  }

  /** Its {@code --release} and the options that it passes on. */
  JavacOptions options() {
    String release = scope == Scope.TEST ? value("testRelease", "maven.compiler.testRelease") : "";
    release = release.isEmpty() ? value("release", "maven.compiler.release") : release;
    List<String> words =
        new ArrayList<>(release.isEmpty() ? List.of() : List.of("--release", release));
    words.addAll(items("compilerArgs"));
    return new JavacOptions(words);
  }

  /** The JDK whose classes it compiles against. */
  Path jdk(ToolchainManager toolchains) {
    Path system = options().system();
    String javac = system == null ? forkedJavac(toolchains) : "";
    return requireNonNullElse(javac.isEmpty() ? system : JdkHome.ofJavac(javac), JdkHome.running());
  }

  /**
   * How its messages count columns. It reads those of a forked javac from the output, and counted
   * them from 0 before version 3.16.
   */
  GeneratedSources.Columns columns(ToolchainManager toolchains) {
    boolean readsOutput =
        !forkedJavac(toolchains).isEmpty()
            || Stream.of("fork", "forceLegacyJavacApi", "forceJavacCompilerUse")
                .anyMatch(
                    option -> Boolean.parseBoolean(value(option, "maven.compiler." + option)));
    if (!readsOutput) {
      return GeneratedSources.Columns.TAB_STOPS;
    }
    Plugin plugin = project.getPlugin(PLUGIN_KEY);
    String version = plugin == null ? null : plugin.getVersion();
    return version != null
            && new ComparableVersion(version).compareTo(new ComparableVersion("3.16")) < 0
        ? GeneratedSources.Columns.CARET
        : GeneratedSources.Columns.CHARACTERS;
  }

  /** The command that it runs as javac; empty for that of the running JDK. */
  private String forkedJavac(ToolchainManager toolchains) {
    String executable = value("executable", "maven.compiler.executable");
    if (!executable.isEmpty()) {
      return Boolean.parseBoolean(value("fork", "maven.compiler.fork")) ? executable : "";
    }
    Xpp3Dom wanted = configuration.getChild("jdkToolchain");
    Map<String, String> requirements = new HashMap<>();
    for (Xpp3Dom requirement : wanted == null ? new Xpp3Dom[0] : wanted.getChildren()) {
      requirements.put(requirement.getName(), evaluated(requirement));
    }
    List<Toolchain> fitting =
        wanted == null ? List.of() : toolchains.getToolchains(session, "jdk", requirements);
    Toolchain toolchain =
        fitting.isEmpty()
            ? toolchains.getToolchainFromBuildContext("jdk", session)
            : fitting.get(0);
    return toolchain == null ? "" : requireNonNullElse(toolchain.findTool("javac"), "");
  }

  /** A parameter, or else the property that is its default; empty if neither is set. */
  private String value(String parameter, String property) {
    Xpp3Dom given = configuration.getChild(parameter);
    return given != null && given.getValue() != null ? evaluated(given) : property(property);
  }

  private List<String> items(String parameter) {
    Xpp3Dom list = configuration.getChild(parameter);
    if (list == null) {
      return List.of();
    }
    Stream<String> items =
        list.getChildCount() == 0
            ? Stream.of(evaluated(list).split(",", -1))
            : Stream.of(list.getChildren()).map(this::evaluated);
    // What is left of an expression is not text, such as the project's own list of roots.
    return items
        .map(String::strip)
        .filter(item -> !item.isEmpty() && !PROPERTY.matcher(item).find())
        .toList();
  }

  /** An element's text, with the properties that other plugins have set since the POM was read. */
  private String evaluated(Xpp3Dom element) {
    return PROPERTY
        .matcher(requireNonNullElse(element.getValue(), ""))
        .replaceAll(use ->
            Matcher.quoteReplacement(
                property(use.group(1)).isEmpty() ? use.group() : property(use.group(1))));
  }

  private String property(String name) {
    return Stream.of(
            session.getUserProperties(), session.getSystemProperties(), project.getProperties())
        .map(properties -> properties.getProperty(name, ""))
        .filter(value -> !value.isEmpty())
        .findFirst()
        .orElse("");
  }
}
