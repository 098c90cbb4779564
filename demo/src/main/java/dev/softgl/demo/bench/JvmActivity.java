package dev.softgl.demo.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** What the JVM has done besides drawing since this object was made. */
final class JvmActivity {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
  private static final @Nullable CompilationMXBean JIT = ManagementFactory.getCompilationMXBean();

  private final long[] threadIds = THREADS.getAllThreadIds();
  private final long millisBefore = totalCompilationMillis();
  private final long[] bytesBefore = THREADS.getThreadAllocatedBytes(threadIds);

  /** Heap allocation on all threads, of which about 100 bytes are this measurement's own. */
  long allocatedBytes() {
    long[] bytes = THREADS.getThreadAllocatedBytes(threadIds);
    long sum = 0;
    for (int i = 0; i < bytes.length; i++) {
      sum += Math.max(bytes[i] - bytesBefore[i], 0); // A thread that has ended reads -1.
    }
    return sum;
  }

  long compilationMillis() {
    return totalCompilationMillis() - millisBefore;
  }

  private static long totalCompilationMillis() {
    return JIT == null ? 0 : JIT.getTotalCompilationTime();
  }
}
