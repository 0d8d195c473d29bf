package dev.contour.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.DependencyResolutionResult;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.ToolchainManager;
import org.codehaus.plexus.PlexusContainer;
import org.eclipse.aether.graph.DefaultDependencyNode;
import org.eclipse.aether.graph.Dependency;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What the plugin tells an IDE's build context. */
class IdeTest {
  @TempDir Path folder;
  private final List<String> calls = new ArrayList<>();

  @Test
  void marksErrorsAndRefreshesOnlyWhatChanged() throws Exception {
    Path source =
        Files.writeString(
            Files.createDirectory(folder.resolve("src")).resolve("A.xjava"),
            "class A {\n int x = ; }");
    assertThatThrownBy(() -> mojo().execute())
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining("A.xjava:[2,10] expected an expression");
    assertThat(calls).containsExactly("removeMessages A.xjava", "addMessage A.xjava 2 10");
    Files.writeString(source, "class A {}");
    calls.clear();
    mojo().execute();
    mojo().execute();
    assertThat(calls)
        .containsExactly("refresh contour", "removeMessages A.xjava", "removeMessages A.xjava");
  }

  @SuppressWarnings("deprecation") // Maven has no other way to make a session.
  private GenerateMojo mojo() {
    GenerateMojo mojo = new GenerateMojo();
    mojo.project = new MavenProject();
    mojo.project.setFile(folder.resolve("pom.xml").toFile());
    mojo.project.addCompileSourceRoot(folder.resolve("src").toString());
    mojo.project.getBuild().setDirectory(folder.resolve("target").toString());
    mojo.project.getBuild().setOutputDirectory(folder.resolve("target/classes").toString());
    mojo.session =
        new MavenSession(
            null, null, new DefaultMavenExecutionRequest(), new DefaultMavenExecutionResult());
    mojo.container = standIn(PlexusContainer.class, true);
    mojo.toolchains = standIn(ToolchainManager.class, null);
    mojo.resolver =
        request ->
            standIn(DependencyResolutionResult.class, new DefaultDependencyNode((Dependency) null));
    mojo.context =
        (BuildContext)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {BuildContext.class},
                (proxy, method, arguments) -> {
                  calls.add(
                      method.getName()
                          + " "
                          + ((File) arguments[0]).getName()
                          + (arguments.length > 1 ? " " + arguments[1] + " " + arguments[2] : ""));
                  return null;
                });
    return mojo;
  }

  private static <T> T standIn(Class<T> type, Object answer) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> answer));
  }
}
