package dev.contour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** A real {@code contour lsp} process. What the server answers is tested in its own module. */
class LspCommandTest {
  @Test
  @Timeout(60)
  void servesOnTheStandardStreamsAndExitsAfterAShutdown() throws Exception {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "lsp",
                "--stdio")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    try (OutputStream in = process.getOutputStream()) {
      send(in, "'id': 1, 'method': 'initialize', 'params': {'capabilities': {}}");
      send(in, "'id': 2, 'method': 'shutdown'");
      send(in, "'method': 'exit'");
      assertThat(process.waitFor()).isZero();
      assertThat(process.getInputStream())
          .asString(UTF_8)
          .startsWith("Content-Length: ")
          .contains("\"serverInfo\":{\"name\":\"contour\"", "\"id\":2,\"result\":null");
    } finally {
      process.destroy();
    }
  }

  private static void send(OutputStream in, String members) throws IOException {
    String json = ("{'jsonrpc': '2.0', " + members + "}").replace('\'', '"');
    in.write(("Content-Length: " + json.length() + "\r\n\r\n" + json).getBytes(UTF_8));
    in.flush();
  }
}
