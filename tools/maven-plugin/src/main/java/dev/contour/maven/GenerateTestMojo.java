package dev.contour.maven;

import java.nio.file.Path;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Translates the tests' {@code .xjava} sources. */
@Mojo(
    name = "generate-test",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    requiresDependencyResolution = ResolutionScope.TEST,
    threadSafe = true)
public final class GenerateTestMojo extends TranslateMojo {
  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    Path generated =
        translate(
            project.getTestCompileSourceRoots(),
            project::getTestClasspathElements,
            project.getBuild().getTestOutputDirectory(),
            "generated-test-sources");
    project.addTestCompileSourceRoot(generated.toString());
  }
}
