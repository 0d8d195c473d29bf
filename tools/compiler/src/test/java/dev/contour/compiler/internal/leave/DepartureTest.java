package dev.contour.compiler.internal.leave;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contour.compiler.internal.diagnostics.CompilerMessages;
import dev.contour.compiler.internal.operations.BatchOperations;
import dev.contour.compiler.internal.options.Settings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes each operation on a file fail, or be the last, and checks that nothing is lost. */
class DepartureTest {
  /** A module that goes first, a file with a module and a class, and users of both. */
  private static final Map<String, String> SOURCES =
      Map.of(
          "main/a/aloops.xjava",
          "package a; syntax aloops { stmt = \"forever\" <s:stmt> == [[ while (true) s ]]; }",
          "main/a/both.xjava",
          "package a; syntax both { primary = \"nought\" \"!\" == [[ 0 ]]; } class both {}",
          "main/b/User.xjava",
          "package b; import syntax a.aloops; class User { void f() { forever f(); } }",
          "test/b/Check.xjava",
          "package b; import syntax a.both; class Check { int i = nought!; }");

  /** Stands for the end of the process: no code catches it. */
  private static final class Killed extends Error {
    private static final long serialVersionUID = 1;
  }

  /** A disk on which the operation with one number fails, and that with another is never done. */
  private static final class FaultyDisk extends Disk {
    private final int failure;
    private final int kill;
    private int count;

    FaultyDisk(int failure, int kill) {
      this.failure = failure;
      this.kill = kill;
    }

    private void next() throws IOException {
      if (++count == kill) {
        throw new Killed();
      }
      if (count == failure) {
        throw new IOException("the disk is full");
      }
    }

    @Override
    void write(Path file, byte[] content, Path model) throws IOException {
      Files.write(file, Arrays.copyOf(content, content.length / 2));
      next();
      Files.write(file, content);
    }

    @Override
    void rename(Path from, Path to) throws IOException {
      next();
      super.rename(from, to);
    }

    @Override
    void replace(Path from, Path to) throws IOException {
      next();
      super.replace(from, to);
    }

    @Override
    void delete(Path file) throws IOException {
      next();
      super.delete(file);
    }

    @Override
    void sync(Path folder) throws IOException {
      next();
    }
  }

  @TempDir Path scratch;

  private int projects;
  private Map<String, String> start;
  private Map<String, String> finish;
  private int operations;

  /** The project also has the outputs and state of an earlier {@code translate}. */
  @BeforeEach
  void leaveWithNoFault() throws IOException {
    Path project = project(SOURCES);
    Path main = project.resolve("main");
    Settings pretty = new Settings();
    pretty.prettyLayout = true;
    assertThat(BatchOperations.translate(pretty, List.of(main), main).succeeded()).isTrue();
    start = contents(project);
    FaultyDisk disk = new FaultyDisk(0, 0);
    assertThat(leave(project, disk).diagnostics()).isEmpty();
    finish = contents(project);
    operations = disk.count;
    assertThat(finish)
        .containsOnlyKeys("main/a/both.java", "main/b/User.java", "test/b/Check.java");
  }

  @Test
  void aFailureChangesNothingUnlessOnlyScratchFilesAreLeftToDelete() throws IOException {
    int undone = 0;
    for (int failure = 1; failure <= operations; failure++) {
      Path project = project(start);
      LeaveResult result = leave(project, new FaultyDisk(failure, 0));
      assertThat(result.diagnostics()).hasSize(1);
      if (CompilerMessages.hasErrors(result.diagnostics())) {
        assertThat(contents(project)).isEqualTo(start);
        undone++;
      } else {
        assertThat(contents(project)).containsAllEntriesOf(finish);
        assertFinishes(project);
      }
    }
    assertThat(undone).isGreaterThan(operations / 2);
  }

  @Test
  void afterAKillEverySourceIsWholeAndTheNextRunFinishes() throws IOException {
    for (int kill = 1; kill <= operations; kill++) {
      Path project = project(start);
      assertThat(isKilled(project, new FaultyDisk(0, kill))).isTrue();
      assertFinishes(project);
    }
  }

  @Test
  void theSameHoldsForAKillWhileUndoing() throws IOException {
    int last = operations;
    while (!CompilerMessages.hasErrors(
        leave(project(start), new FaultyDisk(last, 0)).diagnostics())) {
      last--;
    }
    int kill = last + 1;
    for (Path project = project(start);
        isKilled(project, new FaultyDisk(last, kill++));
        project = project(start)) {
      assertFinishes(project);
    }
    assertThat(kill).isGreaterThan(last + SOURCES.size());
  }

  @Test
  void theSameHoldsForAKillOfEveryRunUntilOneIsLongEnough() throws IOException {
    Path project = project(start);
    for (int kill = 1; isKilled(project, new FaultyDisk(0, kill)); kill++) {
      assertWhole(project);
    }
    assertThat(contents(project)).isEqualTo(finish);
  }

  @Test
  void theRunThatFinishesNamesTheModulesThatAKilledOneRemoved() throws IOException {
    Path project = project(start);
    for (int kill = 1; Files.exists(project.resolve("main/a/aloops.xjava")); kill++) {
      isKilled(project, new FaultyDisk(0, kill));
    }
    assertThat(leave(project, new Disk()).modules())
        .singleElement()
        .matches(module -> module.endsWith("aloops.xjava"));
  }

  @Test
  void anEditAfterAKillIsNotLost() throws IOException {
    Path project = project(start);
    for (int kill = 1; !Files.exists(project.resolve("test/b/Check.java")); kill++) {
      project = project(start);
      isKilled(project, new FaultyDisk(0, kill));
    }
    Files.writeString(project.resolve("main/b/User.xjava"), "package b; class User {}");
    Files.writeString(project.resolve("test/b/Check.java"), "// mine");
    assertThat(leave(project, new Disk()).diagnostics())
        .singleElement()
        .matches(error -> error.format(false).contains("Check.java already exists"));
    Files.delete(project.resolve("test/b/Check.java"));
    assertThat(leave(project, new Disk()).diagnostics()).isEmpty();
    assertThat(project.resolve("main/b/User.java")).hasContent("package b; class User {}");
  }

  @Test
  void whatKeepsARunFromFinishingIsNamedAndChangesNothing() throws IOException {
    Path project = project(start);
    for (int kill = 1; Files.exists(project.resolve("main/a/aloops.xjava")); kill++) {
      isKilled(project, new FaultyDisk(0, kill));
    }
    Map<String, String> killed = contents(project);
    for (String narrower : List.of("main/a", "main/b", "test")) {
      assertThat(Departure.run(new Settings(), List.of(project.resolve(narrower))).diagnostics())
          .isNotEmpty()
          .allMatch(error -> error.format(false).contains("name all that it named: "));
    }
    assertThat(contents(project)).isEqualTo(killed);

    Path damaged = project(killed);
    Files.writeString(damaged.resolve("main/b/.contour-leave"), "contour-leave 1\nUser");
    assertThat(leave(damaged, new Disk()).diagnostics())
        .singleElement()
        .matches(error -> error.format(false).contains("interrupted run: it is damaged"));

    Files.writeString(project.resolve("main/b/User.xjava"), SOURCES.get("main/b/User.xjava") + " ");
    assertThat(leave(project, new Disk()).diagnostics())
        .singleElement()
        .matches(error -> error.format(false).contains("changed since an interrupted run"));
    Files.delete(project.resolve("main/b/User.xjava"));
    assertFinishes(project);
  }

  private void assertFinishes(Path project) throws IOException {
    assertWhole(project);
    assertThat(leave(project, new FaultyDisk(0, 0)).diagnostics()).isEmpty();
    assertThat(contents(project)).isEqualTo(finish);
  }

  /** Each source is there or its Java is, and none goes before all the Java is there. */
  private void assertWhole(Path project) throws IOException {
    Map<String, String> now = contents(project);
    if (!now.entrySet().containsAll(SOURCES.entrySet())) {
      assertThat(now).containsAllEntriesOf(finish);
    }
  }

  private static boolean isKilled(Path project, Disk disk) {
    try {
      leave(project, disk);
      return false;
    } catch (Killed expected) {
      return true;
    }
  }

  private static LeaveResult leave(Path project, Disk disk) {
    return Departure.run(
        new Settings(), List.of(project.resolve("main"), project.resolve("test")), disk);
  }

  private Path project(Map<String, String> files) throws IOException {
    Path project = scratch.resolve("project" + projects++);
    for (Map.Entry<String, String> file : files.entrySet()) {
      Files.createDirectories(project.resolve(file.getKey()).getParent());
      Files.writeString(project.resolve(file.getKey()), file.getValue());
    }
    return project;
  }

  private static Map<String, String> contents(Path project) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(project)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(
            project.relativize(file).toString().replace('\\', '/'), Files.readString(file));
      }
    }
    return contents;
  }
}
