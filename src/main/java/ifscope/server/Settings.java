package ifscope.server;

import ifscope.course.Course;
import io.javalin.http.Context;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How the server is set up.
 *
 * @param publicUrl the address that exported links start with; null takes it from each request
 * @param rateLimit requests a minute for each client, or 0 for no limit
 * @param behindProxy whether {@code X-Forwarded-For} can be trusted to name the client
 */
public record Settings(
    String host,
    int port,
    @Nullable String publicUrl,
    Course course,
    int rateLimit,
    boolean behindProxy) {
  private static final Pattern PLAIN_HOST =
      Pattern.compile("[\\w.-]{1,200}(:\\d{1,5})?|\\[[\\p{XDigit}:.]{2,45}](:\\d{1,5})?");

  /** On a free port of loopback. */
  public static Settings local() {
    return new Settings("127.0.0.1", 0, null, Course.builtIn(), 0, false);
  }

  Settings withPublicUrl(String url) {
    return new Settings(host, port, url, course, rateLimit, behindProxy);
  }

  /** The site's address, without a slash at the end. */
  String base(Context ctx) {
    if (publicUrl != null) {
      return publicUrl;
    }
    // The header is the client's to choose, and must not be able to put markup into an export.
    String asked = ctx.header("Host");
    return "http://"
        + (asked != null && PLAIN_HOST.matcher(asked).matches()
            ? asked
            : "localhost:" + ctx.req().getLocalPort());
  }
}
