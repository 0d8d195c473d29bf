package dev.contour.meta.driver;

import dev.contour.earley.Node;
import dev.contour.meta.text.Problem;
import dev.contour.meta.value.Tree;
import java.util.List;
import java.util.Set;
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
 */
public record ReadResult(
    @Nullable Tree meaning,
    @Nullable Node derivation,
    List<Problem> problems,
    Set<String> lookups,
    boolean declaresModules,
    int expansions,
    long states) {}
