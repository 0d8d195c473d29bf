package dev.contour.bench;

import dev.contour.bench.harness.GeneratedPrograms;
import dev.contour.bench.harness.TargetTable;
import dev.contour.java.JavaLanguage;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.ide.Document;
import dev.contour.meta.text.SourceFile;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** An edit inside one method of a long file costs little, and many edits leave nothing behind. */
final class Edits {
  private static final int METHODS = 1000;
  private static final String HEAD =
      "syntax { stmt = \"unless\" \"(\" <c:expr> \")\" <s:stmt> == [[ if (!c) s ]]; }\nclass A {\n";
  private static final String METHOD =
      """
        int method#(int x, java.util.List<String> names) {
          int total = #;
          for (String name : names) {
            unless (name.isEmpty()) total += name.length() * x;
            if (total > 100) { System.out.println("large: " + total); }
          }
          int mark# = 0;
          names.forEach(name -> method0(name.length(), java.util.List.of()));
          return total + x;
        }\
      """;

  /** The edited file, of 10,000 lines. */
  private static final String PROGRAM = HEAD + GeneratedPrograms.lines(METHODS, METHOD) + "}\n";

  private Edits() {}

  static boolean run(List<String> unused) throws Exception {
    TargetTable table = new TargetTable();
    double whole = WarmTimer.seconds("edit whole", 10, 5);
    for (String kind : List.of("sound", "broken")) {
      table.ratio(
          "a " + kind + " edit in one method / reading 10,000 lines",
          WarmTimer.seconds("edit " + kind, 10, 5),
          whole,
          0.05);
    }
    Document document = open();
    Random random = new Random(1);
    long early = 0;
    String text = PROGRAM;
    for (int edit = 1; edit <= 10_000; edit++) {
      // Ten keystrokes in a method, every other one of which leaves an error.
      String mark = "mark" + random.nextInt(METHODS) + " = ";
      for (int i = 0; i < 9; i++, edit++) {
        document.update(text.replace(mark, mark + (i % 2 == 0 ? "* " : i + " + ")));
      }
      text = text.replace(mark, mark + "1 + ");
      document.update(text);
      early = edit == 1000 ? settledHeap(document) : early;
    }
    long late = settledHeap(document);
    table.row(
        String.format(
            Locale.ROOT,
            "heap after 10,000 edits / after 1,000 (%d MB / %d MB)",
            late >> 20,
            early >> 20),
        (double) late / early,
        1.1);
    return table.met();
  }

  /**
   * A workload that makes one edit and asks for the problems, or with {@code whole} reads the file
   * from scratch.
   */
  static Supplier<?> editing(String kind) {
    if (kind.equals("whole")) {
      return () -> new Workspace(JavaLanguage.get()).read(new SourceFile("A.xjava", PROGRAM));
    }
    Document document = open();
    boolean broken = kind.equals("broken");
    List<String> texts =
        Stream.of("1", "22")
            .map(value ->
                PROGRAM.replace("mark500 = 0", "mark500 = " + value + (broken ? " +" : "")))
            .toList();
    AtomicInteger turn = new AtomicInteger();
    return () -> {
      if (!document.update(texts.get(turn.getAndIncrement() & 1))
          || document.problems().isEmpty() == broken) {
        throw new IllegalStateException("the edit was not read as it should be");
      }
      return document;
    };
  }

  private static Document open() {
    return new Document(new Workspace(JavaLanguage.get()), new SourceFile("A.xjava", PROGRAM));
  }

  /**
   * The heap in use just after a full reparse, so that two measurements do not differ by the
   * incremental patches held.
   */
  private static long settledHeap(Document document) {
    document.update(document.file().text() + " ");
    try {
      ManagementFactory.getMemoryMXBean().gc();
      return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    } finally {
      Reference.reachabilityFence(document);
    }
  }
}
