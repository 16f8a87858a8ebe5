package ifscope.server;

import org.eclipse.jetty.http.HttpFields;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.Request;

/** Headers that go on every response. */
final class SecurityHeaders implements HttpConfiguration.Customizer {
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self';"
          + " connect-src 'self'; form-action 'self'; base-uri 'none'";

  @Override
  public Request customize(Request request, HttpFields.Mutable headers) {
    boolean embeddable = Sharing.EMBED.equals(request.getHttpURI().getPath());
    headers.put(
        "Content-Security-Policy", embeddable ? POLICY : POLICY + "; frame-ancestors 'none'");
    if (!embeddable) {
      headers.put("X-Frame-Options", "DENY");
    }
    headers.put("X-Content-Type-Options", "nosniff");
    // The address holds what the user typed.
    headers.put("Referrer-Policy", "no-referrer");
    return request;
  }
}
