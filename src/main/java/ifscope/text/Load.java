package ifscope.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Lets any layer say that the work on this thread is about to become large, before it takes the
 * memory. The server then makes the request wait its turn; elsewhere nobody listens. A request's
 * size alone cannot tell: a short link or snippet can unfold into megabytes.
 */
public final class Load {
  /** Work on no more bytes than this is small. */
  public static final int SMALL_BYTES = 16 * 1024;

  private static final ThreadLocal<@Nullable Runnable> LISTENER = new ThreadLocal<>();

  private Load() {}

  /**
   * Calls {@code listener} the first time that this thread declares a heavy load; null stops that.
   */
  public static void listen(@Nullable Runnable listener) {
    LISTENER.set(listener);
  }

  public static void declareHeavy() {
    Runnable listener = LISTENER.get();
    if (listener != null) {
      LISTENER.remove();
      listener.run();
    }
  }

  /** Reads up to {@code limit} bytes, and declares a heavy load before it reads many. */
  public static Bytes read(InputStream in, int limit) throws IOException {
    ByteArrayOutputStream all = new ByteArrayOutputStream(256);
    byte[] buffer = new byte[1024];
    while (all.size() < limit) {
      int length = in.read(buffer, 0, Math.min(buffer.length, limit - all.size()));
      if (length < 0) {
        break;
      }
      all.write(buffer, 0, length);
      if (all.size() > SMALL_BYTES) {
        declareHeavy();
      }
    }
    return Bytes.of(all);
  }
}
