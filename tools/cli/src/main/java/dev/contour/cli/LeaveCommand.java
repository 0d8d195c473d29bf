package dev.contour.cli;

import dev.contour.compiler.internal.leave.Departure;
import dev.contour.compiler.internal.leave.LeaveResult;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code contour leave}. */
@Command(name = "leave", description = "Replaces each .xjava file by its .java, all or nothing.")
@SuppressWarnings("NullAway.Init") // picocli fills in the fields.
final class LeaveCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "ROOT", description = "Source folders and files.")
  private List<Path> roots;

  @Mixin private PlatformOptions platform;

  @Override
  public Integer call() {
    existing(roots.stream().filter(root -> !Departure.hasReplaced(root)).toList(), false);
    LeaveResult result = Departure.run(platform.settingsOf(this), roots);
    int status = report(result.diagnostics());
    if (status == Main.DONE) {
      summarize(result, console().out());
    }
    return status;
  }

  private static void summarize(LeaveResult result, PrintWriter out) {
    if (result.resumed()) {
      out.println("Finished what an interrupted run began.");
    } else if (result.replaced() == 0 && result.modules().isEmpty()) {
      out.println("There is no .xjava file to replace.");
      return;
    }
    if (result.replaced() > 0) {
      out.println(
          result.replaced() == 1
              ? "Replaced 1 .xjava file by its .java."
              : "Replaced " + result.replaced() + " .xjava files by their .java.");
    }
    for (Path module : result.modules()) {
      out.println("Removed " + module + ", which held only syntax and so has no Java.");
    }
    out.println("Next, build and test. When no .xjava is left, remove Contour from the build.");
    if (result.needsRuntime()) {
      out.println("Keep the dependency dev.contour:contour-extensions, which has the class World.");
    }
  }
}
