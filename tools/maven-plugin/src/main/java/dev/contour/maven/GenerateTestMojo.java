package dev.contour.maven;

import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Translates the tests' {@code .xjava} sources. */
@Mojo(
    name = "generate-test",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    threadSafe = true)
public final class GenerateTestMojo extends TranslateMojo {
  /** Whether the tests are not to be compiled, and so need no translating. */
  @Parameter(property = "maven.test.skip")
  boolean skipTestCompilation;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skipTestCompilation) {
      getLog().info("Not translating test sources");
    } else {
      translate(Scope.TEST);
    }
  }
}
