/**
 * Runs rules' code: guards, actions, and the templates that they compile. Internal: it may change
 * in any release.
 */
@NullMarked
package dev.contour.meta.expand;

import org.jspecify.annotations.NullMarked;
