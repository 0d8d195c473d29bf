package dev.contour.meta.model;

import dev.contour.earley.Attachment;
import dev.contour.meta.text.Problem;
import java.util.List;

/**
 * What a guard, constraint or inline action reported in mid-parse. It is kept in the derivation, so
 * that it counts only if that parse survives.
 *
 * @param failed whether an error ended the code
 * @param declarations the {@code syntax} declarations that the code compiled
 */
public record StepReport(List<Problem> problems, boolean failed, List<Declaration> declarations)
    implements Attachment {}
