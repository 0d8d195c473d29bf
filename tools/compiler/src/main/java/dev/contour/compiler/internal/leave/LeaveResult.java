package dev.contour.compiler.internal.leave;

import dev.contour.compiler.internal.diagnostics.CompilerMessage;
import java.nio.file.Path;
import java.util.List;

/**
 * What leaving did. If the diagnostics hold an error, it replaced nothing.
 *
 * @param replaced how many sources became Java
 * @param modules the sources that held only modules, and were removed
 * @param resumed whether an interrupted run had left something to finish
 * @param needsRuntime whether the Java names the run time of the standard modules
 */
public record LeaveResult(
    List<CompilerMessage> diagnostics,
    int replaced,
    List<Path> modules,
    boolean resumed,
    boolean needsRuntime) {}
