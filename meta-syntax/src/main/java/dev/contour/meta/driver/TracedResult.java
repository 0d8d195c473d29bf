package dev.contour.meta.driver;

import dev.contour.meta.trace.Expansion;
import java.util.List;

/**
 * A file's result, with a record of how it came about.
 *
 * @param expansions each use of a construct, inner ones first
 */
public record TracedResult(ReadResult result, List<Expansion> expansions) {}
