package dev.contour.meta.boot;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.contour.meta.ast.MetaKind;
import dev.contour.meta.text.Source;
import dev.contour.meta.text.SourceFile;
import dev.contour.meta.value.CommonKind;
import dev.contour.meta.value.ListValue;
import dev.contour.meta.value.Tree;
import dev.contour.meta.value.Value;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The built-in grammar as trees, which the build saves so that a start need not parse it. The
 * format is private to one build of Contour, and may change freely.
 */
public record ParsedGrammar(List<Tree> metaSyntax, List<Tree> host) {
  private static final int FALSE = 0;
  private static final int STRING = 1;
  private static final int INTEGER = 2;
  private static final int LIST = 3;
  private static final int NAME = 4;
  private static final int TREE = 5;
  private static final List<MetaKind> KINDS = List.of(MetaKind.values());

  /** Writes the trees with the texts that they point into. */
  public void write(DataOutputStream out) throws IOException {
    for (List<Tree> items : List.of(metaSyntax, host)) {
      Map<Source, List<Tree>> byFile =
          items.stream()
              .collect(
                  Collectors.groupingBy(Tree::source, LinkedHashMap::new, Collectors.toList()));
      out.writeInt(byFile.size());
      for (Map.Entry<Source, List<Tree>> file : byFile.entrySet()) {
        writeText(file.getKey().file().name(), out);
        writeText(file.getKey().file().text(), out);
        write(ListValue.copyOf(file.getValue()), out);
      }
    }
  }

  /** Reads what {@link #write} wrote. */
  public static ParsedGrammar read(byte[] bytes) {
    Decoder in = new Decoder(bytes);
    List<Tree> metaSyntax = in.items();
    return new ParsedGrammar(metaSyntax, in.items());
  }

  private static void write(Value value, DataOutputStream out) throws IOException {
    switch (value) {
      case Tree tree -> {
        out.writeInt(tree.kind() == CommonKind.NAME ? NAME : TREE + KINDS.indexOf(tree.kind()));
        out.writeInt(tree.start());
        out.writeInt(tree.end());
        writeAll(tree.parts(), out);
      }
      case ListValue list -> {
        out.writeInt(LIST);
        writeAll(list, out);
      }
      case Value.Str text -> {
        out.writeInt(STRING);
        writeText(text.value(), out);
      }
      case Value.Int integer -> {
        out.writeInt(INTEGER);
        out.writeInt(integer.value().intValueExact());
      }
      case Value.Bool.FALSE -> out.writeInt(FALSE);
      default ->
          throw new IllegalArgumentException(
              "the built-in grammar cannot hold " + value.description());
    }
  }

  private static void writeAll(List<Value> values, DataOutputStream out) throws IOException {
    out.writeInt(values.size());
    for (Value value : values) {
      write(value, out);
    }
  }

  private static void writeText(String text, DataOutputStream out) throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    out.writeInt(bytes.length);
    out.write(bytes);
  }

  /**
   * Reads straight from the array: this runs before the JIT has started, when every call counts.
   */
  private static final class Decoder {
    private final byte[] bytes;
    private int position;

    Decoder(byte[] bytes) {
      this.bytes = bytes;
    }

    List<Tree> items() {
      List<Tree> items = new ArrayList<>();
      for (int files = number(); files > 0; files--) {
        String name = text();
        for (Value item : (ListValue) value(Source.of(new SourceFile(name, text())))) {
          items.add((Tree) item);
        }
      }
      return items;
    }

    private Value value(Source source) {
      int tag = number();
      if (tag >= NAME) {
        int start = number();
        int end = number();
        return new Tree(
            tag == NAME ? CommonKind.NAME : KINDS.get(tag - TREE),
            values(source),
            source,
            start,
            end);
      }
      return switch (tag) {
        case STRING -> new Value.Str(text());
        case INTEGER -> Value.Int.of(number());
        case LIST -> ListValue.of(values(source));
        default -> Value.Bool.FALSE;
      };
    }

    private Value[] values(Source source) {
      Value[] values = new Value[number()];
      for (int i = 0; i < values.length; i++) {
        values[i] = value(source);
      }
      return values;
    }

    private String text() {
      int length = number();
      position += length;
      return new String(bytes, position - length, length, UTF_8);
    }

    private int number() {
      int at = position;
      position += 4;
      return bytes[at] << 24
          | (bytes[at + 1] & 0xff) << 16
          | (bytes[at + 2] & 0xff) << 8
          | (bytes[at + 3] & 0xff);
    }
  }
}
