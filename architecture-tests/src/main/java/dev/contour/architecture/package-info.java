/** The tests of what each of Contour's modules may depend on. There is no main code. */
@NullMarked
package dev.contour.architecture;

import org.jspecify.annotations.NullMarked;
