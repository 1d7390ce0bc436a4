package gr1.cli;

import gr1.lang.source.SourceFile;
import gr1.service.analysis.WarmUps;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/** The process around the commands: streams, Ctrl+C and the exit status. */
public final class Main {
  /** Only reserved, not used, until a deep formula or BDD needs it. */
  private static final long STACK_BYTES = 256L << 20;

  /** After Ctrl+C: ample for the engine to notice, and short enough to wait for. */
  private static final int SECONDS_TO_STOP = 5;

  private Main() {}

  public static void main(String[] args) {
    warmUp(args);
    AtomicBoolean interrupted = new AtomicBoolean();
    Console console =
        new Console(
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            Console.errorStreamIsTerminal(),
            interrupted::get);
    CompletableFuture<Integer> status = new CompletableFuture<>();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> windDown(interrupted, status)));
    Runnable command =
        () -> {
          try {
            status.complete(Gr1Command.run(console, args));
          } finally {
            status.complete(ExitStatus.NO_ANSWER.code());
          }
        };
    new Thread(null, command, "gr1", STACK_BYTES).start();
    System.exit(status.join());
  }

  /** Loads the parser and the engine on other threads while this one reads the arguments. */
  private static void warmUp(String[] args) {
    for (String argument : args) {
      if (SourceFile.isSpecification(argument)) {
        inBackground(WarmUps::loadParser);
        break;
      }
    }
    if (args.length > 1 && !args[0].equals("convert")) {
      inBackground(WarmUps::loadEngine);
    }
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work, "warm-up");
    thread.setDaemon(true);
    // The command itself meets the same failure, and reports it.
    thread.setUncaughtExceptionHandler((failed, cause) -> {});
    thread.start();
  }

  /** After Ctrl+C the command gets a moment to print what it has, and its status stands. */
  private static void windDown(AtomicBoolean interrupted, CompletableFuture<Integer> status) {
    if (!status.isDone()) {
      interrupted.set(true);
      int late = ExitStatus.NO_ANSWER.code();
      int code = status.completeOnTimeout(late, SECONDS_TO_STOP, TimeUnit.SECONDS).join();
      Runtime.getRuntime().halt(code);
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), false, StandardCharsets.UTF_8);
  }
}
