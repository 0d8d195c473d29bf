package dev.contour.bench;

import dev.contour.bench.harness.Corpus;
import dev.contour.bench.harness.GeneratedPrograms;
import dev.contour.compiler.Translator;
import java.nio.file.Path;
import java.util.List;

/** Sources in which nearly every line uses a standard module: 300 files, 3.2 MB. */
final class DenseProject {
  private static final int FILES = 300;
  private static final int METHODS = 20;
  private static final String IMPORTS =
      StandardModules.importsOf("checks collections control defaults nulls properties strings");

  /** {@code #} is the member's number, and {@code OWNER} its class. */
  private static final String MEMBERS =
      """
        property String name# = "n#";

        String describe#(Map<String, OWNER> orders, String key, int width = #) {
          var order = orders.get(key);
          unless (orders.containsKey(key)) { return $"no order {key} among {orders.size()}"; }
          List<Integer> sizes = [width, width + 1, #];
          check that sizes.size() == 3;
          StringBuilder log = new StringBuilder();
          defer { log.setLength(0); }
          repeat (width) { log.append('.'); }
          return $"{order?.getName#()?.trim() ?: "unnamed"}: {width:%4d} {log}";
        }
      """;

  private DenseProject() {}

  static Path write() {
    Path root = Corpus.scratch("dense");
    for (int i = 0; i < FILES; i++) {
      String name = "Order" + i;
      Corpus.write(
          root.resolve("app/" + name + ".xjava"),
          "package app;\n\nimport java.util.*;\n"
              + IMPORTS
              + "\npublic class "
              + name
              + " {\n"
              + GeneratedPrograms.lines(METHODS, MEMBERS).replace("OWNER", name)
              + "}\n");
    }
    return root;
  }

  /** Its translation, as {@code .xjava} sources. */
  static Path asPlainJava() {
    Path result = Corpus.scratch("result");
    Translator.create().translate(List.of(write()), result);
    Path root = Corpus.scratch("dense-plain");
    for (int i = 0; i < FILES; i++) {
      Corpus.write(
          root.resolve("app/Order" + i + ".xjava"),
          Corpus.text(result.resolve("app/Order" + i + ".java")));
    }
    return root;
  }
}
