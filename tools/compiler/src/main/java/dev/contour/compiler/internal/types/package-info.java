/** Tells hygiene which types and members exist outside the file that is being translated. */
@NullMarked
package dev.contour.compiler.internal.types;

import org.jspecify.annotations.NullMarked;
