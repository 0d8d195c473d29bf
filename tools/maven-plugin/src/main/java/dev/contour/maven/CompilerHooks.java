package dev.contour.maven;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.maven.execution.AbstractExecutionListener;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/**
 * Steps in around the compiler plugin, so that the user need not configure it. It wraps the build's
 * listener, which Maven tells of each execution before it reads that execution's configuration. It
 * gives an execution with roots of its own their translations, and tells the {@link
 * CompilerListener} what is being compiled.
 */
final class CompilerHooks implements InvocationHandler {
  private final ExecutionListener next;

  /** By {@link #keyOf}. */
  private final Map<String, TranslatedSources> executions = new ConcurrentHashMap<>();

  private CompilerHooks(ExecutionListener next) {
    this.next = next;
  }

  /** Makes the hooks act on an execution that has yet to run. */
  static void register(CompilerExecution execution, TranslatedSources sources) {
    CompilerHooks hooks = of(execution.session());
    hooks.executions.put(
        keyOf(execution.project(), execution.scope().goal, execution.id()), sources);
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    if (arguments != null && arguments[0] instanceof ExecutionEvent event) {
      if (event.getType() == ExecutionEvent.Type.MojoStarted) {
        start(event.getProject(), event.getMojoExecution());
      } else if (event.getType() == ExecutionEvent.Type.ProjectFailed) {
        movePlacesInSummary(event.getSession().getResult().getExceptions(), event.getProject());
      }
    }
    try {
      return method.invoke(next, arguments);
    } catch (InvocationTargetException e) {
      throw requireNonNull(e.getCause());
    }
  }

  private static CompilerHooks of(MavenSession session) {
    synchronized (session.getRequest()) {
      ExecutionListener current =
          requireNonNullElse(
              session.getRequest().getExecutionListener(), new AbstractExecutionListener());
      if (Proxy.isProxyClass(current.getClass())
          && Proxy.getInvocationHandler(current) instanceof CompilerHooks installed) {
        return installed;
      }
      CompilerHooks hooks = new CompilerHooks(current);
      session
          .getRequest()
          .setExecutionListener(
              (ExecutionListener)
                  Proxy.newProxyInstance(
                      ExecutionListener.class.getClassLoader(),
                      new Class<?>[] {ExecutionListener.class},
                      hooks));
      return hooks;
    }
  }

  private static String keyOf(MavenProject project, String goal, String id) {
    // A goal that is named on the command line is configured much as the default execution is.
    return project.getId() + " " + goal + " " + (id.equals("default-cli") ? "default-" + goal : id);
  }

  private void start(MavenProject project, MojoExecution execution) {
    TranslatedSources sources =
        execution.getArtifactId().equals(CompilerExecution.PLUGIN)
            ? executions.get(keyOf(project, execution.getGoal(), execution.getExecutionId()))
            : null;
    CompilerListener.setRunning(project, sources);
    Xpp3Dom roots =
        sources == null || !sources.inOwnRoots()
            ? null
            : execution.getConfiguration().getChild(CompilerExecution.ROOTS);
    if (sources != null && roots != null) {
      String generated = sources.model().generatedSources().toString();
      if (roots.getChildCount() == 0) {
        roots.setValue(roots.getValue() + "," + generated);
      } else {
        Xpp3Dom root = new Xpp3Dom(roots.getChild(0).getName());
        root.setValue(generated);
        roots.addChild(root);
      }
    }
  }

  /** Maven ends a build by printing its failures again, and they hold javac's errors. */
  private static void movePlacesInSummary(List<Throwable> failures, MavenProject project) {
    TranslatedSources sources = CompilerListener.running(project);
    for (int i = 0; sources != null && i < failures.size(); i++) {
      if (failures.get(i) instanceof LifecycleExecutionException failure
          && project.equals(failure.getProject())
          && failure.getCause() instanceof MojoFailureException cause) {
        MojoFailureException moved =
            new MojoFailureException(
                null,
                sources.withPlacesMoved(String.valueOf(cause.getMessage())),
                sources.withPlacesMoved(requireNonNullElse(cause.getLongMessage(), "")));
        failures.set(
            i,
            new LifecycleExecutionException(
                sources.withPlacesMoved(String.valueOf(failure.getMessage())),
                (MojoExecution) null,
                project,
                moved));
      }
    }
  }
}
