package dev.contour.java;

import dev.contour.java.declarations.TypeIndex;
import dev.contour.java.print.SourceMap;
import dev.contour.meta.boot.Bootstrap;
import dev.contour.meta.boot.ParsedGrammar;
import dev.contour.meta.driver.Workspace;
import dev.contour.meta.model.Language;
import dev.contour.meta.text.SourceFile;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Java 25 with meta-syntax. It is made once, on first use. */
public final class JavaLanguage {
  private static final String SAVED = "grammar.bin";

  private JavaLanguage() {}

  private static final class Instance {
    static final Language LANGUAGE = load();
  }

  public static Language get() {
    return Instance.LANGUAGE;
  }

  /**
   * Translates a small sample, which loads the classes and fills the tables that most files need.
   */
  public static void warmUp() {
    String sample =
        "syntax { stmt = \"w\" <e:expr> \";\" == [[ { var v = e; } ]]; } class A { void m(int a) {"
            + " w a.b(1); } }";
    JavaUnit.read(new SourceFile("", sample), new Workspace(get()), TypeIndex.NONE)
        .lines(new SourceMap());
  }

  /**
   * For the build: parses the grammar, and saves it among the classes in the folder that is given.
   */
  public static void main(String[] arguments) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(
            new BufferedOutputStream(
                new FileOutputStream(arguments[0] + "/dev/contour/java/" + SAVED)))) {
      Bootstrap.parseGrammar(new JavaHost()).write(out);
    }
  }

  /** An IDE's build may not have saved the grammar. */
  private static Language load() {
    JavaHost host = new JavaHost();
    try (InputStream saved = JavaLanguage.class.getResourceAsStream(SAVED)) {
      return Bootstrap.language(
          host,
          saved == null ? Bootstrap.parseGrammar(host) : ParsedGrammar.read(saved.readAllBytes()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
