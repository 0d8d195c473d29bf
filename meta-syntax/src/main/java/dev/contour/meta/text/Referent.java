package dev.contour.meta.text;

import dev.contour.earley.Attachment;

/**
 * The declaration that a name means, if it came from the host's compiler and so needs no look-up.
 * It is the {@link Source#home} of the name.
 */
public interface Referent extends Attachment {}
