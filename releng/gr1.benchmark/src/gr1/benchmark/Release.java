package gr1.benchmark;

import gr1.core.game.Verdict;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The engine in the command line's jar of release ebc67cb, loaded beside ours. */
final class Release {
  private final ClassLoader loader;

  Release(Path jar) throws IOException {
    if (!Files.isRegularFile(jar)) {
      throw new NoSuchFileException(jar.toString());
    }
    URL[] urls = {jar.toUri().toURL()};
    loader = new URLClassLoader(urls, ClassLoader.getPlatformClassLoader());
  }

  /** Its specification of a file, or null if it finds errors. */
  @Nullable Object load(Path file) {
    return invoke(call(type("gr1.lang.load.Loader"), "load", file), "specification");
  }

  Object load(String text) {
    Object loaded = call(type("gr1.lang.load.Loader"), "load", Path.of("text.gr1"), text);
    return call(loaded, "specification");
  }

  Verdict verdict(Object specification, BooleanSupplier cancelled) {
    Object result = call(type("gr1.core.Engine"), "verdict", specification, budget(cancelled));
    return Verdict.valueOf(call(result, "verdict").toString());
  }

  /** Searches with the default options, and tells of each repair that is not blockable. */
  void repair(Object specification, BooleanSupplier cancelled, Runnable onUnblockable) {
    Consumer<Object> progress =
        result -> {
          List<?> repairs = (List<?>) call(result, "repairs");
          if (repairs.stream().anyMatch(repair -> call(repair, "blockable").equals(false))) {
            onUnblockable.run();
          }
        };
    try {
      Object options = type("gr1.core.repair.RepairOptions").getField("DEFAULT").get(null);
      call(type("gr1.core.Engine"), "repair", specification, options, budget(cancelled), progress);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("the jar is not that of the release", e);
    }
  }

  private Object budget(BooleanSupplier cancelled) {
    return call(call(type("gr1.core.limit.Budget"), "unlimited"), "cancelledWhen", cancelled);
  }

  private Class<?> type(String name) {
    try {
      return loader.loadClass(name);
    } catch (ClassNotFoundException e) {
      throw new LinkageError("the jar has no " + name, e);
    }
  }

  private Object call(Object target, String name, Object... arguments) {
    return Objects.requireNonNull(invoke(target, name, arguments), name);
  }

  /** Calls a method of an object, or a static one of a class. */
  private @Nullable Object invoke(Object target, String name, Object... arguments) {
    Method method =
        Arrays.stream((target instanceof Class<?> type ? type : target.getClass()).getMethods())
            .filter(each -> each.getName().equals(name) && accepts(each, arguments))
            .findFirst()
            .orElseThrow(() -> new LinkageError("the jar has no method " + name));
    // Xtext and EMF find their classes through the thread's loader.
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      return method.invoke(target, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the release failed in " + name, e);
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }

  private static boolean accepts(Method method, Object[] arguments) {
    Class<?>[] types = method.getParameterTypes();
    return types.length == arguments.length
        && (types.length == 0 || types[0].isInstance(arguments[0]));
  }
}
