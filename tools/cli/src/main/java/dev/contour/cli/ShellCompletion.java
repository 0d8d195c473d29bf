package dev.contour.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the completion script for bash and zsh. Maven runs it when it packs the archive. */
public final class ShellCompletion {
  private ShellCompletion() {}

  /** Writes the file that is named. */
  public static void main(String[] arguments) throws IOException {
    Files.writeString(
        Path.of(arguments[0]),
        AutoComplete.bash("contour", Main.commandLine(Console.system(), "")));
  }
}
