package dev.contour.bench.fidelity;

import dev.contour.bench.harness.Corpus;
import dev.contour.bench.harness.JavacParser;
import dev.contour.bench.harness.TargetTable;
import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.earley.Lexeme;
import dev.contour.earley.Token;
import dev.contour.java.JavaLanguage;
import dev.contour.java.JavaUnit;
import dev.contour.java.declarations.TypeIndex;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.text.Lexer;
import dev.contour.meta.text.Problem;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Spellings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Deletes, inserts or swaps one token in each of some JDK files, and compares Contour's errors with
 * javac's.
 */
public final class ErrorComparison {
  private static final long SEED = 2002;

  private int bothReject;
  private int sameLine;
  private int contourErrors;
  private int javacErrors;
  private int onlyContour;
  private int onlyJavac;

  private ErrorComparison() {}

  public static boolean run(List<String> arguments) {
    List<String> names = new ArrayList<>();
    Corpus.forEach("", (name, text) -> names.add(name));
    Random random = new Random(SEED);
    Collections.shuffle(names, random);
    Set<String> chosen =
        new HashSet<>(
            names.subList(0, arguments.isEmpty() ? 2000 : Integer.parseInt(arguments.get(0))));
    ErrorComparison comparison = new ErrorComparison();
    Corpus.forEach(
        "",
        (name, text) -> {
          if (chosen.contains(name)) {
            comparison.compare(name, mutate(text, random), arguments.size() > 1);
          }
        });
    return comparison.report(chosen.size());
  }

  private static String mutate(String text, Random random) {
    Lexer lexer = new Lexer(new SourceFile("", text), text.length(), new Spellings(256));
    List<Token> tokens = new ArrayList<>();
    for (Token token = lexer.tokenAt(0);
        token.category() != Lexeme.Category.END;
        token = lexer.tokenAt(token.end())) {
      tokens.add(token);
    }
    if (tokens.size() < 2) {
      return text;
    }
    int index = random.nextInt(tokens.size() - 1);
    Token here = tokens.get(index);
    Token next = tokens.get(index + 1);
    Token any = tokens.get(random.nextInt(tokens.size()));
    String before = text.substring(0, here.start());
    return switch (random.nextInt(3)) {
      case 0 -> before + " " + text.substring(here.end());
      case 1 ->
          before
              + " "
              + text.substring(any.start(), any.end())
              + " "
              + text.substring(here.start());
      default ->
          before
              + String.join(
                  " ",
                  "",
                  text.substring(next.start(), next.end()),
                  text.substring(here.end(), next.start()),
                  text.substring(here.start(), here.end()),
                  text.substring(next.end()));
    };
  }

  private void compare(String name, String text, boolean verbose) {
    List<Long> javac = JavacParser.parse(text).errorLines();
    JavaUnit unit = read(text);
    unit.tree();
    List<Problem> contour = new ArrayList<>(unit.problems());
    contour.sort(Comparator.comparingInt(problem -> problem.span().start()));
    if (!javac.isEmpty() && !contour.isEmpty()) {
      bothReject++;
      contourErrors += contour.size();
      javacErrors += javac.size();
      sameLine += contour.get(0).span().line() == javac.get(0) ? 1 : 0;
      if (verbose
          && (contour.get(0).span().line() != javac.get(0) || contour.size() > javac.size() + 1)) {
        System.out.println(
            name
                + ": javac has lines "
                + javac
                + ", Contour "
                + contour.size()
                + " errors\n"
                + CompilerMessages.of(contour.get(0)));
      }
    } else if (!contour.isEmpty()) {
      onlyContour++;
      System.out.println(
          "only Contour rejects " + name + ":\n" + CompilerMessages.of(contour.get(0)));
    } else if (!javac.isEmpty()) {
      onlyJavac++;
    }
  }

  private boolean report(int files) {
    System.out.printf(
        "%d files: both reject %d, only javac's parser %d, only Contour %d%n",
        files, bothReject, onlyJavac, onlyContour);
    System.out.printf(
        "errors a file: Contour %.2f, javac %.2f%n",
        (double) contourErrors / bothReject, (double) javacErrors / bothReject);
    TargetTable table = new TargetTable();
    table.row(
        "first error not on javac's line, share of files",
        1 - (double) sameLine / bothReject,
        0.05);
    table.row("errors a file, against javac's", (double) contourErrors / javacErrors, 1);
    table.row("files that only Contour rejects", onlyContour, 0);
    return table.met();
  }

  private static JavaUnit read(String text) {
    return JavaUnit.read(
        new SourceFile("Source.xjava", text), new Workspace(JavaLanguage.get()), TypeIndex.NONE);
  }
}
