package dev.contour.lsp.analysis;

import dev.contour.compiler.internal.attribution.Attributor;

/** Says why javac cannot be asked. */
public final class JavacUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  JavacUnavailableException(Attributor.UnavailableException cause) {
    super(cause.getMessage(), cause);
  }
}
