package dev.contour.compiler.internal.sources;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.contour.meta.text.ProblemException;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.text.Span;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a source into text, and a translation into bytes. */
public final class Encodings {
  private Encodings() {}

  /**
   * Decodes by the byte-order mark if there is one, and otherwise with the configured encoding.
   *
   * @throws ProblemException at the first bytes that do not decode
   */
  static SourceFile decode(String name, byte[] bytes, Charset configured) {
    Charset marked = markedCharset(bytes, configured);
    Charset charset = marked == null ? configured : marked;
    int start = marked == null ? 0 : marked.equals(UTF_8) ? 3 : 2;
    String text = new String(bytes, start, bytes.length - start, charset);
    if (text.indexOf(0xfffd) >= 0) {
      requireValid(name, ByteBuffer.wrap(bytes, start, bytes.length - start), charset, text);
    }
    int zero = text.indexOf(0);
    if (zero == 0 || zero == 1) {
      throw new ProblemException(
          new Span(Source.of(new SourceFile(name, "")), 0, 0),
          "this is not "
              + charset.name()
              + " text; if it is UTF-16 with no byte-order mark, say --encoding "
              + (zero == 0 ? "UTF-16BE" : "UTF-16LE"));
    }
    return new SourceFile(name, text);
  }

  /** Encodes Java source. A character that the encoding lacks becomes a Unicode escape. */
  public static byte[] encode(String source, Charset charset) {
    if (charset.equals(UTF_8)) {
      return source.getBytes(UTF_8);
    }
    CharsetEncoder encoder = charset.newEncoder();
    StringBuilder out = new StringBuilder(source.length());
    source
        .codePoints()
        .forEach(c -> {
          String character = Character.toString(c);
          if (c < 128 || encoder.canEncode(character)) {
            out.append(character);
          } else {
            character
                .chars()
                .forEach(unit -> out.append("\\u").append(HexFormat.of().toHexDigits((char) unit)));
          }
        });
    return out.toString().getBytes(charset);
  }

  /**
   * Encodes a translation as its source was: in the same encoding, with the same byte-order mark.
   * Returns null if that would change the bytes of text that the translation copied.
   */
  public static byte @Nullable [] encodeLike(
      byte[] original, String source, String translation, Charset configured) {
    if (translation.equals(source)) {
      return original;
    }
    Charset charset = requireNonNullElse(markedCharset(original, configured), configured);
    if (!charset.canEncode()) {
      return null;
    }
    for (String mark : List.of("", "\uFEFF")) {
      if (Arrays.equals(original, (mark + source).getBytes(charset))) {
        return encode(mark + translation, charset);
      }
    }
    return null;
  }

  /** Whether javac, given this encoding, would stop at a byte-order mark. */
  public static boolean hasMarkThatJavacRefuses(byte[] bytes, Charset configured) {
    return hasUtf8Mark(bytes)
        || (markedCharset(bytes, configured) != null
            && !configured.equals(StandardCharsets.UTF_16));
  }

  /** Whether bytes are UTF-8 text. UTF-16 is not, though its zeros would decode. */
  static boolean isUtf8(byte[] bytes) {
    String text = new String(bytes, UTF_8);
    return text.indexOf(0) < 0 && Arrays.equals(text.getBytes(UTF_8), bytes);
  }

  public static boolean hasUtf8Mark(byte[] bytes) {
    return startsWith(bytes, 0xef, 0xbb, 0xbf);
  }

  /** The encoding that a byte-order mark names; null if there is none. */
  private static @Nullable Charset markedCharset(byte[] bytes, Charset configured) {
    if (hasUtf8Mark(bytes)) {
      return UTF_8;
    }
    if ((startsWith(bytes, 0xfe, 0xff) || startsWith(bytes, 0xff, 0xfe))
        && !configured.name().contains("32")) {
      return bytes[0] == (byte) 0xfe ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return null;
  }

  private static void requireValid(String name, ByteBuffer bytes, Charset charset, String text) {
    CharBuffer valid = CharBuffer.allocate(text.length());
    if (charset.newDecoder().decode(bytes, valid, true).isError()) {
      Span at = new Span(Source.of(new SourceFile(name, text)), valid.position(), valid.position());
      throw new ProblemException(
          at,
          "the byte 0x"
              + HexFormat.of().withUpperCase().toHexDigits(bytes.get(bytes.position()))
              + " is not valid "
              + charset.name()
              + "; name the file's encoding with --encoding");
    }
  }

  private static boolean startsWith(byte[] bytes, int... prefix) {
    for (int i = 0; i < prefix.length; i++) {
      if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
        return false;
      }
    }
    return true;
  }
}
