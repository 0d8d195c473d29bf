package dev.contour.bench;

import dev.contour.bench.harness.Corpus;
import dev.contour.bench.harness.ProcessTimer;
import dev.contour.bench.harness.TargetTable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A build with {@code derive}, beside the same build with Lombok, as whole processes from sources
 * to classes.
 */
final class LombokBuild {
  private static final String IMPORT = "import syntax contour.ext.derive;\n";

  /**
   * Every third file has each of these. {@code #} is the file's number, and {@code OTHER} the class
   * of the file before.
   */
  private static final List<String> HEADERS =
      List.of(
          "@Data @NoArgsConstructor @AllArgsConstructor @Builder",
          "@Value @With",
          "@Getter @Setter @ToString");

  private static final String BODY =
      """
       public class C# {
        long id;
        @NonNull String name;
        boolean active;
        double weight;
        java.util.List<String> tags;
        OTHER other;

        public String describe(int depth) {
          var text = new StringBuilder(getName());
          for (String tag : getTags()) {
            if (!tag.isBlank()) text.append(' ').append(tag.strip());
          }
          return depth == 0 || getOther() == null ? text.toString() : text + " < " + getOther().describe(depth - 1);
        }
      }
      """;

  private LombokBuild() {}

  static boolean run(List<String> unused) throws Exception {
    Path lombok =
        Path.of(
            Class.forName("lombok.Data")
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
    TargetTable table = new TargetTable();
    for (int count : List.of(30, 300, 1500)) {
      Path extended = Corpus.scratch("derive");
      Path plain = Corpus.scratch("lombok");
      List<String> files = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        String text =
            HEADERS.get(i % HEADERS.size())
                + BODY.replace("#", "" + i).replace("OTHER", "C" + Math.max(0, i - 1));
        Corpus.write(extended.resolve("C" + i + ".xjava"), "import lombok.*;\n" + IMPORT + text);
        files.add(
            Corpus.write(plain.resolve("C" + i + ".java"), "import lombok.*;\n" + text).toString());
      }
      Path list = Corpus.write(plain.resolve("files"), String.join("\n", files));
      double[] times =
          ProcessTimer.inTurns(
              3,
              out -> ProcessTimer.contour("compile", "-d", out, extended),
              out ->
                  ProcessTimer.jdk(
                      "javac",
                      "-J" + ProcessTimer.HEAP,
                      "-J--sun-misc-unsafe-memory-access=allow",
                      "-cp",
                      lombok,
                      "-processorpath",
                      lombok,
                      "-d",
                      out,
                      "@" + list));
      table.ratio(count + " classes, contour compile / javac with Lombok", times[0], times[1], 1);
    }
    return table.met();
  }
}
