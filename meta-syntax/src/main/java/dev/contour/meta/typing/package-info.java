/**
 * Meta-code's questions about static types: what is asked and where, and what stands for code that
 * waits for an answer. The host answers them.
 */
@NullMarked
package dev.contour.meta.typing;

import org.jspecify.annotations.NullMarked;
