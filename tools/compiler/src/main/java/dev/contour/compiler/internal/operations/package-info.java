/**
 * The entry points that the API, the command line, the build plugins and the language server call.
 */
@NullMarked
package dev.contour.compiler.internal.operations;

import org.jspecify.annotations.NullMarked;
