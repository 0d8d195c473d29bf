/**
 * An Earley parser whose states carry their grammar, so that the grammar can change in mid-parse,
 * and a {@code peg} matcher for the same rules. Internal: it may change in any release.
 *
 * <p>Start at {@code Chart}. The files fall into these groups:
 *
 * <ul>
 *   <li><b>Grammars:</b> a {@code RuleSet} gives {@code Symbol}s their {@code Rule}s, which are
 *       made of {@code Element}s; a {@code Grammar} is the rule sets in force. Precedence is in
 *       {@code Operator}, {@code Level} and {@code Goal}.
 *   <li><b>What a client supplies:</b> {@code Input} and its {@code Token}s, {@code Terminal}s, an
 *       {@code Environment}, and {@code Attachment}s. Its code sees the parse as a {@code State}.
 *   <li><b>The chart:</b> {@code Parser} feeds {@code Chart} one {@code Column} of {@code Item}s at
 *       a time. {@code Frame}s are their origins, {@code Agenda} orders them, {@code Preference}
 *       settles ambiguities, and {@code ReductionPath} makes right recursion linear.
 *   <li><b>Tables, filled on first use:</b> {@code Tables}, {@code Prediction}, {@code Lookahead}
 *       and {@code FirstSet}, kept in {@code Cache}s for as long as an {@code Arena} lives.
 *   <li><b>Results:</b> a derivation of {@code Node}s, or {@code SyntaxError}s from {@code
 *       Recovery} and {@code ExpectedCollector}; {@code Checkpoints} for reparsing after an edit.
 *   <li><b>Parsing expressions:</b> {@code PegMatcher}, which reads a {@code Subject}.
 * </ul>
 *
 * <p>The groups share one package because they share data. The chart, the tables and the {@code
 * peg} matcher all walk a rule by the fields of its {@code Dot}s, both engines construct {@code
 * Match}es, and a {@code Grammar} owns the tables that are derived from it. Separate packages would
 * make all of that public, and would depend on each other.
 */
@NullMarked
package dev.contour.earley;

import org.jspecify.annotations.NullMarked;
