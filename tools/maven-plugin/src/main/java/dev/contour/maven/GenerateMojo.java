package dev.contour.maven;

import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;

/** Translates the main {@code .xjava} sources, and puts their modules among the classes. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends TranslateMojo {
  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    translate(Scope.MAIN);
  }
}
