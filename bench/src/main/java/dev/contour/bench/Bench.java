package dev.contour.bench;

import dev.contour.bench.fidelity.AnswerCheck;
import dev.contour.bench.fidelity.CorpusCheck;
import dev.contour.bench.fidelity.ErrorComparison;
import dev.contour.meta.limits.LargeStack;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;

/** Runs one benchmark by name. The exit status is 1 if a check fails or a target is missed. */
public final class Bench {
  /** A benchmark, which prints its figures and says whether they are good enough. */
  interface Task {
    boolean run(List<String> arguments) throws Exception;
  }

  private record NamedTask(String usage, Task task) {}

  private Bench() {}

  /** Runs the benchmark that the first argument names, or lists them all. */
  public static void main(String[] arguments) throws Exception {
    Map<String, NamedTask> all = new LinkedHashMap<>();
    all.put(
        "corpus",
        new NamedTask("[MODULE]  both layouts keep the JDK's sources intact", CorpusCheck::run));
    all.put(
        "errors",
        new NamedTask("[FILES]   error positions, against javac's", ErrorComparison::run));
    all.put("build", new NamedTask("          what Contour adds to a build", BuildCost::run));
    all.put("speed", new NamedTask("[PART…]   against javac and JavaParser", Speed::run));
    all.put(
        "rebuild", new NamedTask("          a build in which nothing has changed", Rebuild::run));
    all.put("peg", new NamedTask("          long recursive peg rules", PegScaling::run));
    all.put("changes", new NamedTask("          the cost of grammar changes", GrammarChanges::run));
    all.put(
        "library",
        new NamedTask("          the cost of the standard modules", StandardModules::run));
    all.put(
        "lombok", new NamedTask("          a build with derive, against Lombok", LombokBuild::run));
    all.put(
        "on", new NamedTask("          the cost of on rules that never apply", OnRulesCost::run));
    all.put("types", new NamedTask("          the cost of typed operators", TypedOperators::run));
    all.put(
        "answers",
        new NamedTask("[MODULE…] every expression's type, against javac's", AnswerCheck::run));
    all.put(
        "adapt",
        new NamedTask("          adapting the grammar, and parsing, apart", Adaptation::run));
    all.put("edits", new NamedTask("          reading a file again after an edit", Edits::run));
    all.put(
        "editor",
        new NamedTask("          the language server, against JDT LS", EditorComparison::run));
    NamedTask chosen = arguments.length == 0 ? null : all.get(arguments[0]);
    if (chosen == null) {
      all.forEach((name, entry) -> System.err.printf("bench/run %-11s %s%n", name, entry.usage));
      System.exit(2);
      return;
    }
    FutureTask<Boolean> work =
        new FutureTask<>(() -> chosen.task.run(List.of(arguments).subList(1, arguments.length)));
    LargeStack.newThread(work).start();
    System.exit(work.get() ? 0 : 1);
  }
}
