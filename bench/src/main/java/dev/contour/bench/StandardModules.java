package dev.contour.bench;

import dev.contour.compiler.Layout;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The standard modules leave Java as it is, and cost little. */
final class StandardModules {
  private static final String IMPORTS =
      Stream.of(
              "strings",
              "nulls",
              "collections",
              "defaults",
              "properties",
              "control",
              "checks",
              "xml",
              "worlds")
          .map(name -> "import syntax contour.ext." + name + ";")
          .collect(Collectors.joining());

  private StandardModules() {}

  static boolean run(List<String> unused) throws Exception {
    Path importing =
        Corpus.unpack(Speed.MODULE, "extended", text -> Speed.importing(IMPORTS, text));
    boolean same =
        CorpusCheck.check(
            importing,
            Layout.LINES,
            (original, translated) -> SameTree.fault(original.replace(IMPORTS, ""), translated));
    Path plain = Corpus.unpack(Speed.MODULE, "plain", text -> text);
    double plainSeconds = Speed.translating(plain, 3);
    Table table = new Table();
    table.ratio(
        "with all standard modules in every file / without",
        Speed.translating(importing, 3),
        plainSeconds,
        1.15);

    Path xml = Corpus.scratch("xml");
    List<String> files = Adaptation.files("n-xml", true);
    for (int i = 0; i < files.size(); i++) {
      Corpus.write(xml.resolve("A" + i + ".xjava"), files.get(i));
    }
    double xmlSeconds = Speed.translating(xml, 3);
    table.row(
        String.format(
            "time a byte: %,d bytes of XML literals (%s) / java.base",
            bytes(xml), Table.time(xmlSeconds)),
        xmlSeconds / bytes(xml) / (plainSeconds / bytes(plain)),
        2);
    return same && table.met();
  }

  private static long bytes(Path folder) {
    return Corpus.filesIn(folder).stream().mapToLong(file -> file.toFile().length()).sum();
  }
}
