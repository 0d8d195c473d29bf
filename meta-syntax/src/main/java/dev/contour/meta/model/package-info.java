/**
 * Compiled declarations: non-terminals, productions, modules, and the environments that hold them.
 * Internal: it may change in any release.
 */
@NullMarked
package dev.contour.meta.model;

import org.jspecify.annotations.NullMarked;
