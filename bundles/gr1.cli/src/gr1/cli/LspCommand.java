package gr1.cli;

import gr1.lsp.Gr1Server;
import gr1.lsp.rpc.Connection;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs the language server on standard input and output. */
@Command(sortOptions = false, description = "Serve an editor by the Language Server Protocol.")
final class LspCommand implements Callable<Integer> {
  @Mixin Timeout timeout = new Timeout();

  /** Some clients add it unasked. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Override
  public Integer call() {
    // Whatever a library prints must not get between the messages.
    System.setOut(System.err);
    Connection connection =
        Gr1Server.connect(
            new FileInputStream(FileDescriptor.in),
            new FileOutputStream(FileDescriptor.out),
            timeout.limit);
    Runtime.getRuntime().addShutdownHook(new Thread(connection::end));
    // The protocol fixes the status of an end that no shutdown came before.
    return (connection.serve() ? ExitStatus.SUCCESS : ExitStatus.NEGATIVE).code();
  }
}
