package dev.contour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The exit status and output of one command. It runs in this process, with the standard streams
 * captured.
 */
public record Cli(int status, String out, String err) {
  public static final Path RESOURCES = Path.of("src/test/resources");

  public static Cli run(Object... arguments) {
    return on(false, Map.of(), arguments);
  }

  static Cli on(boolean terminal, Map<String, String> environment, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream realOut = System.out;
    PrintStream realErr = System.err;
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    System.setOut(new PrintStream(out, true, UTF_8));
    System.setErr(new PrintStream(err, true, UTF_8));
    try {
      int status =
          Main.run(
              new Console(out, err, terminal, environment),
              Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
      return new Cli(status, out.toString(UTF_8), err.toString(UTF_8));
    } finally {
      System.setOut(realOut);
      System.setErr(realErr);
      Thread.currentThread().setContextClassLoader(loader);
    }
  }

  public static Path write(Path folder, String name, String text) {
    return write(folder, name, text.getBytes(UTF_8));
  }

  static Path write(Path folder, String name, byte[] bytes) {
    try {
      Files.createDirectories(folder.resolve(name).getParent());
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Path> filesIn(Path folder, int depth) {
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return files
          .filter(file -> depth == 1 ? !file.equals(folder) : Files.isRegularFile(file))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Standard error, with a folder's path left out. */
  String errIn(Path folder) {
    return err.replace(folder + File.separator, "").replace(folder.toString(), ".");
  }

  public Cli succeeded() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return this;
  }
}
