package dev.contour.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.compiler.SampleBuild;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Names resolve against what javac will compile with: its JDK, its release and its module path. */
class PlatformTest {
  @TempDir Path folder;

  @Test
  void anotherJdkAndItsEarlierReleases() throws IOException {
    Path older = SampleBuild.olderJdk();
    useOf("import javax.management.loading.*;", "MLet.class"); // Java 23 removed it.
    assertThat(translation()).doesNotContain("import");
    assertThat(translation("--system", older)).contains("import javax.management.loading.MLet;");
    useOf("import java.util.*;", "SequencedCollection.class");
    assertThat(translation()).contains("import java.util.SequencedCollection;");
    assertThat(translation("--system", older)).doesNotContain("import");
    useOf("import java.util.*;", "HexFormat.class");
    assertThat(translation("--system", older)).contains("import java.util.HexFormat;");
    assertThat(translation("--system", older, "--release", "11")).doesNotContain("import");
    useOf("import module java.sql;", "Logger.class");
    assertThat(translation("--system", older)).contains("import java.util.logging.Logger;");
    assertThat(translation("--system", older, "--release", "11"))
        .contains("import java.util.logging.Logger;");
  }

  @Test
  void anEarlierReleaseOfThisJdk() {
    useOf("import java.util.*;", "HexFormat.class");
    assertThat(translation("--release", "17")).contains("import java.util.HexFormat;");
    assertThat(translation("--release", "8")).doesNotContain("import");
    assertThat(Cli.run("check", "--release", "99", folder).err())
        .contains("--release takes a number from 8 to");
    assertThat(Cli.run("check", "--system", folder, folder).err()).contains("is no JDK");
  }

  @Test
  void modulesFromSourceAndThenOnAModulePathInAnArgumentFile() {
    Cli.write(folder, "modules/one/java/module-info.xjava", "module one { exports one; }");
    Cli.write(folder, "modules/one/java/one/Thing.xjava", "package one; public class Thing {}");
    Cli.write(folder, "modules/two/java/module-info.xjava", "module two { requires one; }");
    Cli.write(
        folder, "modules/two/java/two/User.xjava", "package two; class User extends one.Thing {}");
    Path classes = folder.resolve("the classes");
    succeed(
        "compile",
        "-d",
        classes,
        folder.resolve("modules/two"),
        "--",
        "--module-source-path",
        folder + "/modules/*/{java,more}");
    assertThat(classes.resolve("two/two/User.class")).exists();
    assertThat(classes.resolve("one/module-info.class")).exists();

    succeed(
        "compile",
        "-d",
        folder.resolve("both"),
        folder.resolve("modules"),
        "--",
        "--module-source-path",
        folder + "/modules/*/java",
        "--module",
        "one,two");
    assertThat(folder.resolve("both/two/two/User.class")).exists();

    useOf("import module one;", "Thing.class");
    assertThat(translation("-p", classes)).contains("import one.Thing;");
    Cli.write(folder, "Listed.java", "class Listed {}");
    Cli.write(
        folder,
        "options",
        "# a comment\n-p \"" + classes + "\"\n--add-modules one '" + folder + "/Listed.java'");
    succeed(
        "compile",
        "-d",
        folder.resolve("out"),
        folder.resolve("src"),
        "--",
        "@" + folder.resolve("options"));
    assertThat(folder.resolve("out/Listed.class")).exists();
    assertThat(Cli.run("compile", "-d", folder, folder.resolve("src"), "--", "@missing").err())
        .contains("cannot read the argument file missing");
  }

  @Test
  void aModuleOfTheSourcesOrOneThatExportsOnlyToThem() {
    Cli.write(
        folder,
        "one/module-info.java",
        "module one { exports one to app; exports other to elsewhere; }");
    Cli.write(folder, "one/one/Thing.java", "package one; public class Thing {}");
    Cli.write(folder, "one/other/Thing.java", "package other; public class Thing {}");
    Path classes = folder.resolve("classes");
    succeed("compile", "-d", classes, folder.resolve("one"));
    Cli.write(
        folder, "src/module-info.xjava", "module app { requires transitive one; exports own; }");
    Cli.write(folder, "src/own/Own.java", "package own; public class Own {}");

    useOf("import module one;", "Thing.class");
    assertThat(translation("-p", classes)).contains("import one.Thing;");
    useOf("import module app;", "new Object[] {Thing.class, Own.class}");
    assertThat(translation("-p", classes)).contains("import one.Thing;", "import own.Own;");
  }

  @Test
  void aClassInTwoVersions() {
    Path old = versionOfBase("old", "");
    Path current = versionOfBase("new", "public int count;");
    Cli.write(
        folder,
        "src/Main.xjava",
        """
        syntax { expr = "inside" <e:expr> == [[ new lib.Base() { int get() { return e; } }.get() ]]; }
        class Main { int f(int count) { return inside count; } }
        """);
    assertThat(translation("-p", old)).contains("return count;");
    assertThat(translation("-p", old, "-cp", current)).doesNotContain("return count;");

    Path out = folder.resolve("classes");
    succeed(
        "compile",
        "-d",
        out,
        folder.resolve("src"),
        "--",
        "-p",
        old,
        "--add-modules",
        "lib",
        "--patch-module",
        "lib=" + current);
    assertThat(out.resolve("Main$1.class")).content(ISO_8859_1).contains("val$count");
  }

  private Path versionOfBase(String name, String members) {
    Cli.write(folder, name + "/module-info.java", "module lib { exports lib; }");
    Cli.write(
        folder, name + "/lib/Base.java", "package lib; public class Base { " + members + " }");
    Path classes = folder.resolve(name + "-classes");
    succeed("compile", "-d", classes, folder.resolve(name));
    return classes;
  }

  private void useOf(String imports, String expression) {
    Cli.write(
        folder,
        "src/lib/it.xjava",
        "package lib; " + imports + " syntax it { expr = \"it\" == [[ " + expression + " ]]; }");
    Cli.write(folder, "src/Main.xjava", "import syntax lib.it; class Main { Object o = it; }");
  }

  private String translation(Object... options) {
    succeed(
        Stream.concat(
                Stream.of("translate", "-d", folder.resolve("out"), folder.resolve("src")),
                Stream.of(options))
            .toArray());
    return Cli.read(folder.resolve("out/Main.java"));
  }

  private static void succeed(Object... arguments) {
    Cli run = Cli.run(arguments);
    assertThat(run.status()).as(run.err()).isZero();
  }
}
