package dev.contour.bench;

import dev.contour.bench.fidelity.CorpusCheck;
import dev.contour.bench.harness.Corpus;
import dev.contour.bench.harness.ProcessTimer;
import dev.contour.bench.harness.TargetTable;
import dev.contour.compiler.Translator;
import java.nio.file.Path;
import java.util.List;

/** {@code on} rules that never apply leave Java as it is, and cost little. */
final class OnRulesCost {
  private static final String IMPORT = "import syntax rules.idle;";

  /**
   * Most patterns match often, so that their guards run. The annotations are the most common ones.
   */
  private static final String MODULE =
      """
      package rules;

      syntax idle {
        on expr [[ ${a} + ${b} ]] /; (a.kind == :lambda) == a;
        on expr [[ ${a} - ${b} ]] /; (a.kind == :lambda) == a;
        on expr [[ ${a} * ${b} ]] /; (a.kind == :lambda) == a;
        on expr [[ ${a} / ${b} ]] /; (a.kind == :lambda) == a;
        on expr [[ ${a} < ${b} ]] /; (a.kind == :lambda) == a;
        on expr [[ ${a} == ${b} ]] /; (a.kind == :lambda) == a;
        on expr [[ -${a} ]] /; (a.kind == :lambda) == a;
        on expr [[ ${a}[${k}] ]] /; (k.kind == :lambda) == a;
        on expr [[ ${a}[${k}] = ${v} ]] /; (k.kind == :lambda) == a;
        on expr [[ ${a} += ${b} ]] /; (a.kind == :lambda) == a;
        on expr [[ ${r}.${m}(${args...}) ]] /; (args.size() > 99) == r;
        on expr [[ Math.pow(${x}, 99) ]] == x;
        on expr [[ new ${t}(${args...}) ]] /; (args.size() > 99) == args[0];
        on stmt [[ return ${e}; ]] /; (e.kind == :class) == [];
        on stmt [[ if (${c}) ${s} ]] /; (c.kind == :lambda) == s;
        on stmt [[ { ${_...} never(); ${_...} } ]] == [];
        on type [[ List<Never> ]] == [[ Object ]];
        on @Override m /; (m.kind == :field) == m;
        on @Deprecated d /; d.has(:Never) == d;
        on @never.SuppressWarnings d == d;
      }
      """;

  private OnRulesCost() {}

  static boolean run(List<String> unused) throws Exception {
    Path extended = Corpus.unpack(Speed.MODULE, "extended", text -> Corpus.importing(IMPORT, text));
    Path modules = Corpus.scratch("rules");
    Corpus.write(modules.resolve("rules/idle.xjava"), MODULE);
    boolean same =
        CorpusCheck.check(
            extended,
            Translator.create().withSyntaxPath(List.of(modules)),
            (original, translated) ->
                original.replace(IMPORT, "").equals(translated) ? null : "other bytes");
    Path plain = Corpus.unpack(Speed.MODULE, "plain", text -> text);
    TargetTable table = new TargetTable();
    double[] times =
        ProcessTimer.inTurns(
            9, Speed.translating(extended, "--syntax-path", modules), Speed.translating(plain));
    table.ratio("with twenty on rules that never apply / without", times[0], times[1], 1.5);
    return same && table.met();
  }
}
