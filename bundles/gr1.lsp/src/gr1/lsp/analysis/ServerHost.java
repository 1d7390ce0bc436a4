package gr1.lsp.analysis;

import gr1.lsp.client.Client;
import gr1.lsp.client.Progress;
import gr1.lsp.rpc.Threads;
import gr1.service.Host;
import gr1.service.JobPool;
import gr1.service.ServiceJob;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Runs the service's work on pools of threads, and shows it as progress that can be cancelled. */
public final class ServerHost implements Host {
  private final Map<JobPool, ExecutorService> pools = new EnumMap<>(JobPool.class);
  private final Map<String, Task> unfinished = new ConcurrentHashMap<>();
  private final AtomicLong count = new AtomicLong();
  private final Client client;
  private volatile Settings settings;

  /** The time is for each check and each search until the client sets another; zero is no limit. */
  public ServerHost(Client client, Duration time) {
    this.client = client;
    this.settings = ServerSettings.defaults(time);
    for (JobPool pool : JobPool.values()) {
      pools.put(pool, Threads.pool(pool.name(), pool.width()));
    }
  }

  @Override
  public Settings settings() {
    return settings;
  }

  /** Takes the client's settings, and tells whether they change anything. */
  public boolean configure(@Nullable Object sent) {
    Settings before = settings;
    settings = ServerSettings.in(sent, client).over(before);
    return !settings.equals(before);
  }

  @Override
  public Runnable schedule(ServiceJob job) {
    Task task = new Task(job);
    unfinished.put(task.token, task);
    Objects.requireNonNull(pools.get(job.pool())).execute(task);
    return task::cancel;
  }

  @Override
  public void log(String message, Throwable fault) {
    client.log(message, fault);
  }

  /** Cancels the job whose progress has this token, if it has not ended. */
  public void cancel(String token) {
    Optional.ofNullable(unfinished.get(token)).ifPresent(Task::cancel);
  }

  public void close() {
    unfinished.values().forEach(Task::cancel);
    pools.values().forEach(ExecutorService::shutdown);
  }

  private final class Task implements Runnable, ServiceJob.Monitor {
    private final String token = "gr1-" + count.incrementAndGet();
    private final ServiceJob job;
    private volatile boolean cancelled;
    private volatile @Nullable Progress progress;

    Task(ServiceJob job) {
      this.job = job;
    }

    void cancel() {
      cancelled = true;
    }

    @Override
    public void run() {
      try {
        if (!cancelled) {
          if (job.pool() != JobPool.WARM_UP) {
            progress = new Progress(client, token, job.name(), job.pool() == JobPool.SEARCHES);
          }
          job.run(this);
        }
      } finally {
        unfinished.remove(token);
        job.finish();
        Optional.ofNullable(progress).ifPresent(Progress::end);
      }
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }

    @Override
    public void report(String step, int percent) {
      Optional.ofNullable(progress).ifPresent(shown -> shown.report(step, percent));
    }
  }
}
