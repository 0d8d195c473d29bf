package dev.contour.maven;

import java.nio.file.Path;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Translates the main {@code .xjava} sources, and puts their modules among the classes. */
@Mojo(
    name = "generate",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyResolution = ResolutionScope.COMPILE,
    threadSafe = true)
public final class GenerateMojo extends TranslateMojo {
  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    Path generated =
        translate(
            project.getCompileSourceRoots(),
            project::getCompileClasspathElements,
            project.getBuild().getOutputDirectory(),
            "generated-sources");
    project.addCompileSourceRoot(generated.toString());
  }
}
