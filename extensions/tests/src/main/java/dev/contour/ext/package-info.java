/**
 * The standard modules' tests. A program with its expected output goes in {@code
 * src/test/resources/cases/MODULE}, and a whole message in {@code src/test/resources/messages}.
 */
@NullMarked
package dev.contour.ext;

import org.jspecify.annotations.NullMarked;
