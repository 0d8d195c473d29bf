package dev.contour.compiler.internal.sources;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/** Short checksums that tell whether some content has changed. They are not cryptographic. */
public final class Fingerprint {
  private Fingerprint() {}

  /**
   * The length and two different checksums. The JVM has instructions for both, so they cost next to
   * nothing.
   */
  public static String of(byte[] bytes) {
    CRC32 first = new CRC32();
    CRC32C second = new CRC32C();
    first.update(bytes);
    second.update(bytes);
    return Integer.toHexString(bytes.length)
        + "-"
        + HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
  }

  public static String of(String text) {
    return of(text.getBytes(UTF_8));
  }
}
