package ifscope;

import ifscope.server.Build;
import ifscope.server.Server;
import java.net.BindException;
import java.nio.channels.UnresolvedAddressException;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;

/** Flags in, server up. */
@Command(
    name = "ifscope",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    description = "Serves a playground that shows how a shell splits text.")
public final class Main implements Callable<Integer> {
  @Option(
      names = "--port",
      defaultValue = "${env:PORT:-7070}",
      description = "Port to listen on; 0 picks a free one. Default: the PORT variable, or 7070.")
  private int port;

  @Option(names = "--host", description = "Address to listen on. Default: ${DEFAULT-VALUE}.")
  private String host = "127.0.0.1";

  public static void main(String[] args) {
    int status = new CommandLine(new Main()).execute(args);
    if (status != 0) {
      System.exit(status);
    }
  }

  @Override
  public Integer call() {
    if (port < 0 || port > 65535) {
      return fail("port " + port + " does not exist; give one from 0 to 65535.");
    }
    try {
      System.out.println("ifscope is listening on " + Server.start(host, port).address());
      return 0;
    } catch (RuntimeException e) {
      return fail("cannot listen on " + host + ", port " + port + ": " + explain(e));
    }
  }

  private static String explain(RuntimeException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnresolvedAddressException) {
        return "there is no such host. Choose another with --host.";
      }
      if (cause instanceof BindException) {
        return cause.getMessage() + ". Choose another with --port or --host.";
      }
    }
    throw failure;
  }

  private static int fail(String message) {
    System.err.println("ifscope: " + message);
    return 1;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"ifscope " + Build.version()};
    }
  }
}
