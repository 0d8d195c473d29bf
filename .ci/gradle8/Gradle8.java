import java.io.File;
import org.gradle.api.internal.StartParameterInternal;
import org.gradle.api.logging.configuration.ConsoleOutput;
import org.gradle.cli.CommandLineParser;
import org.gradle.initialization.DefaultBuildCancellationToken;
import org.gradle.initialization.DefaultBuildRequestContext;
import org.gradle.initialization.DefaultBuildRequestMetaData;
import org.gradle.initialization.NoOpBuildEventConsumer;
import org.gradle.initialization.layout.BuildLayoutFactory;
import org.gradle.internal.buildprocess.BuildProcessState;
import org.gradle.internal.classpath.ClassPath;
import org.gradle.internal.instrumentation.agent.AgentStatus;
import org.gradle.internal.logging.LoggingManagerInternal;
import org.gradle.internal.logging.services.LoggingServiceRegistry;
import org.gradle.internal.nativeintegration.services.NativeServices;
import org.gradle.launcher.cli.converter.BuildLayoutConverter;
import org.gradle.launcher.cli.converter.InitialPropertiesConverter;
import org.gradle.launcher.cli.converter.LayoutToPropertiesConverter;
import org.gradle.launcher.cli.converter.StartParameterConverter;
import org.gradle.launcher.exec.BuildExecutor;
import org.gradle.launcher.exec.DefaultBuildActionParameters;
import org.gradle.tooling.internal.provider.action.ExecuteBuildAction;

/** The command line that Gradle's API jar lacks. It runs one build in this process. */
public final class Gradle8 {
  private Gradle8() {}

  /** Exits with the build's status. */
  public static void main(String[] arguments) {
    try {
      System.exit(build(parse(arguments)) ? 0 : 1);
    } catch (RuntimeException | LinkageError e) {
      // Gradle's threads would keep the process alive.
      e.printStackTrace();
      System.exit(1);
    }
  }

  private static StartParameterInternal parse(String[] arguments) {
    var parser = new CommandLineParser().allowUnknownOptions().allowMixedSubcommandsAndOptions();
    var initial = new InitialPropertiesConverter();
    var layout = new BuildLayoutConverter();
    var start = new StartParameterConverter();
    initial.configure(parser);
    layout.configure(parser);
    start.configure(parser);
    var line = parser.parse(arguments);
    var given = initial.convert(line);
    var folders = layout.convert(given, line, null);
    var properties =
        new LayoutToPropertiesConverter(new BuildLayoutFactory()).convert(given, folders);
    return start.convert(line, folders, properties, new StartParameterInternal());
  }

  private static boolean build(StartParameterInternal start) {
    NativeServices.initializeOnDaemon(
        start.getGradleUserHomeDir(), NativeServices.NativeServicesMode.DISABLED);
    var logging = LoggingServiceRegistry.newCommandLineProcessLogging();
    var log = logging.getFactory(LoggingManagerInternal.class).create();
    log.setLevelInternal(start.getLogLevel());
    log.start();
    log.attachProcessConsole(ConsoleOutput.Plain);
    var parameters =
        new DefaultBuildActionParameters(
            System.getProperties(),
            System.getenv(),
            new File("").getAbsoluteFile(),
            start.getLogLevel(),
            false,
            ClassPath.EMPTY);
    var request =
        new DefaultBuildRequestContext(
            new DefaultBuildRequestMetaData(System.currentTimeMillis()),
            new DefaultBuildCancellationToken(),
            new NoOpBuildEventConsumer());
    try (var state =
        new BuildProcessState(
            false,
            AgentStatus.disabled(),
            ClassPath.EMPTY,
            logging,
            NativeServices.getInstance())) {
      return !state
          .getServices()
          .get(BuildExecutor.class)
          .execute(new ExecuteBuildAction(start), parameters, request)
          .hasFailure();
    } finally {
      log.stop();
    }
  }
}
