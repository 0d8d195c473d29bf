package dev.contour.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.contour.bench.harness.GeneratedPrograms;
import dev.contour.bench.harness.TargetTable;
import dev.contour.java.JavaLanguage;
import dev.contour.java.print.SourceMap;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.host.ModuleFinder;
import dev.contour.meta.text.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Workloads modelled on table 1 of Reis et al.'s paper on adaptable PEGs (2014). "Adapt" is the
 * time to load and import the modules, and "parse" is the rest of a translation.
 */
final class Adaptation {
  private static final String XML = "contour.ext.xml";
  private static final String PAIR = "paper.pair";
  private static final String CLOSURE = "paper.closure";
  private static final int USES = 100;

  /** With this many uses, ten files hold 5.4 MB. */
  private static final int MANY_USES = 1215;

  private static final Map<String, String> MEMBERS =
      Map.of(
          PAIR,
          "(String, Integer) pair#(String s) { (String, Integer) p = (s, s.length() + #); return p;"
              + " }",
          CLOSURE,
          "int closure#() { @Integer(String) f = @Integer(String s) { return #; }; return"
              + " f.apply(\"\"); }",
          XML,
          """
          String course#(String teacher) {
            return <course number="#" term="autumn">
              <title>Compiler construction, part #</title>
              <teacher>{teacher}</teacher>
              <credits>7.5</credits>
              <place><building>North wing</building><room seats="120">B#</room></place>
              <time><start>09:15</start><end>11:00</end></time>
              <about>Scanners, parsers &amp; trees, with a project that runs through the term.</about>
              <open/>
            </course>;
          }\
          """);

  private static final ModuleFinder ON_THE_CLASS_PATH =
      new ModuleFinder() {
        @Override
        public @Nullable SourceFile find(String path) {
          try (InputStream in = Adaptation.class.getResourceAsStream("/" + path)) {
            return in == null ? null : new SourceFile(path, new String(in.readAllBytes(), UTF_8));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        }

        @Override
        public List<String> places() {
          return List.of("the class path");
        }
      };

  private Adaptation() {}

  static boolean run(List<String> unused) throws Exception {
    for (String name :
        List.of("xml", "closure", "pair", "n-xml", "n-closure", "n-pair", "closure-pair-xml")) {
      List<String> files = files(name, true);
      System.out.printf(
          "%-17s %2d files %,10d bytes   adapt %8s   parse %8s%n",
          name,
          files.size(),
          files.stream().mapToInt(String::length).sum(),
          TargetTable.time(WarmTimer.seconds("adapt " + name, 6, 3)),
          TargetTable.time(WarmTimer.seconds("adapted " + name, 6, 3)));
    }
    return true;
  }

  static Supplier<?> adapting(String name) {
    List<String> files = files(name, false);
    return () -> translate(files, workspace());
  }

  static Supplier<?> parsing(String name) {
    List<String> files = files(name, true);
    Workspace loaded = workspace();
    return () -> translate(files, loaded);
  }

  /** The files of a workload; without their uses, they hold only the imports. */
  static List<String> files(String name, boolean withUses) {
    int uses = !withUses ? 0 : name.startsWith("n-xml") ? MANY_USES : USES;
    return switch (name) {
      case "xml" -> List.of(file(uses, XML));
      case "closure" -> List.of(file(uses, CLOSURE));
      case "pair" -> List.of(file(uses, PAIR));
      case "n-xml" -> Collections.nCopies(10, dataFile(uses));
      case "n-xml-values" -> Collections.nCopies(10, file(uses, XML));
      case "n-closure" -> Collections.nCopies(20, file(uses, CLOSURE));
      case "n-pair" -> Collections.nCopies(20, file(uses, PAIR));
      case "closure-pair-xml" ->
          List.of(
              file(uses, CLOSURE, PAIR),
              file(uses, CLOSURE, XML),
              file(uses, PAIR, XML),
              file(uses, CLOSURE, PAIR, XML));
      default -> throw new IllegalArgumentException("no workload " + name);
    };
  }

  /** One large literal with no values in it, as the paper took its XML from data sets. */
  private static String dataFile(int records) {
    String member = requireNonNull(MEMBERS.get(XML));
    String record =
        member
            .substring(member.indexOf('<'), member.lastIndexOf(';'))
            .replace("{teacher}", "A. Lovelace");
    String data =
        records == 0
            ? ""
            : "String all = <courses>\n"
                + GeneratedPrograms.lines(records * 10 / 9, record)
                + "</courses>;\n";
    return "import syntax " + XML + ";\nclass A {\n" + data + "}\n";
  }

  private static String file(int uses, String... modules) {
    StringBuilder imports = new StringBuilder();
    StringBuilder members = new StringBuilder();
    for (String module : modules) {
      imports.append("import syntax ").append(module).append(";\n");
      // GeneratedPrograms.lines replaces # by the line's number, so MEMBERS writes the closures' #
      // as @.
      members.append(
          GeneratedPrograms.lines(uses, requireNonNull(MEMBERS.get(module))).replace('@', '#'));
    }
    return imports + "class A {\n" + members + "}\n";
  }

  private static Workspace workspace() {
    return new Workspace(JavaLanguage.get(), ON_THE_CLASS_PATH, Map.of(), List.of());
  }

  private static List<String> translate(List<String> files, Workspace workspace) {
    return files.stream()
        .map(text -> Workloads.readValid(text, workspace).lines(new SourceMap()))
        .toList();
  }
}
