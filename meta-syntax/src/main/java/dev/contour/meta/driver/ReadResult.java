package dev.contour.meta.driver;

import dev.contour.earley.Match;
import dev.contour.earley.Node;
import dev.contour.meta.model.NonTerminal;
import dev.contour.meta.model.Production;
import dev.contour.meta.text.Problem;
import dev.contour.meta.typing.Site;
import dev.contour.meta.value.Tree;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What reading a file gave.
 *
 * @param meaning null if there are errors
 * @param derivation how the text was parsed, down to its tokens
 * @param lookups the paths at which modules were looked for, found or not, directly or not
 * @param expansions an upper bound on the number of constructs, declarations and imports in the
 *     meaning
 * @param states how many states the parser made
 * @param asksForTypes if so, the meaning is only as good as the answers were
 * @param sites the uses that ask, and those around them; none after {@link #forPrinting}
 */
public record ReadResult(
    @Nullable Tree meaning,
    @Nullable Node derivation,
    List<Problem> problems,
    Set<String> lookups,
    boolean declaresModules,
    int expansions,
    long states,
    boolean asksForTypes,
    List<Site> sites) {

  /** The same without what only evaluation needed, and which takes most of its memory. */
  public ReadResult forPrinting(boolean keepsDerivation) {
    return new ReadResult(
        meaning,
        keepsDerivation ? derivation : null,
        problems,
        lookups,
        declaresModules,
        expansions,
        states,
        asksForTypes,
        List.of());
  }

  public ReadResult withWarnings(List<Problem> warnings) {
    return new ReadResult(
        meaning,
        derivation,
        Stream.concat(problems.stream(), warnings.stream()).toList(),
        lookups,
        declaresModules,
        expansions,
        states,
        asksForTypes,
        sites);
  }

  /** The same with errors, and so with no meaning. */
  public ReadResult failing(List<Problem> errors) {
    return new ReadResult(
        null,
        derivation,
        Stream.concat(problems.stream(), errors.stream()).distinct().toList(),
        lookups,
        declaresModules,
        expansions,
        states,
        asksForTypes,
        sites);
  }

  /** Whether a user's rule for the non-terminal is in force at the end of the file. */
  public boolean extendsAtEnd(NonTerminal builtIn) {
    return derivation instanceof Match match
        && match.environment().grammar().alternatives(builtIn.symbol()).stream()
            .anyMatch(rule -> Production.of(rule).isConstruct());
  }
}
