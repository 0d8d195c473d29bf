/**
 * Chooses spellings so that every name means what it meant where it was written. Internal: it may
 * change in any release.
 */
@NullMarked
package dev.contour.java.hygiene;

import org.jspecify.annotations.NullMarked;
