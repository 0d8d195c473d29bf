package dev.contour.maven;

import dev.contour.compiler.internal.builds.SourceFileAttributes;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import org.apache.maven.execution.MojoExecutionEvent;
import org.apache.maven.execution.MojoExecutionListener;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.PlexusContainer;
import org.jspecify.annotations.Nullable;

/**
 * Moves javac's messages to the {@code .xjava} files as the compiler plugin logs them, and
 * afterwards makes the classes name those files.
 */
final class CompilerListener implements MojoExecutionListener {
  /** It differs for each class loader, as one Maven may load several versions of this plugin. */
  private static final String KEY = "contour-" + System.identityHashCode(CompilerListener.class);

  /** Makes Maven call a listener for every goal from now on. */
  static synchronized void install(PlexusContainer container) {

    if (!container.hasComponent(MojoExecutionListener.class, KEY)) {
      container.addComponent(new CompilerListener(), MojoExecutionListener.class, KEY);
    }
  }

  static void setRunning(MavenProject project, @Nullable TranslatedSources sources) {
    project.setContextValue(KEY, sources);
  }

  /**
   * What the project's current goal compiles; null if that is no execution of the compiler plugin.
   */
  static @Nullable TranslatedSources running(MavenProject project) {
    return project.getContextValue(KEY) instanceof TranslatedSources sources ? sources : null;
  }

  @Override
  public void beforeMojoExecution(MojoExecutionEvent event) throws MojoExecutionException {
    TranslatedSources sources = running(event.getProject());
    if (sources != null) {
      sources.requireNoLateRoots();
      event.getMojo().setLog(movingPlaces(event.getMojo().getLog(), sources));
    }
  }

  @Override
  public void afterMojoExecutionSuccess(MojoExecutionEvent event) throws MojoExecutionException {
    TranslatedSources sources = running(event.getProject());
    try {
      if (sources != null) {
        sources.restoreModules();
        SourceFileAttributes.rename(
            sources.model().generatedSources(),
            sources.classFolder(),
            sources.renamesSourceFiles());
      }
    } catch (IOException e) {
      throw new MojoExecutionException("Contour cannot change the class files: " + e, e);
    }
  }

  @Override
  public void afterExecutionFailure(MojoExecutionEvent event) {}

  private static Log movingPlaces(Log log, TranslatedSources sources) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (arguments != null && arguments[0] instanceof CharSequence text) {
            arguments[0] = sources.withPlacesMoved(text.toString());
          }
          return method.invoke(log, arguments);
        };
    return (Log)
        Proxy.newProxyInstance(Log.class.getClassLoader(), new Class<?>[] {Log.class}, handler);
  }
}
