package ifscope.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import ifscope.text.Bytes;
import ifscope.wire.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/** Talks to a server on loopback. */
public record Client(String address) {
  public static final ObjectMapper JSON = new ObjectMapper();

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static Client shared;

  /** A client of the one server that all tests share. It stores nothing, so they cannot clash. */
  public static synchronized Client shared() {
    if (shared == null) {
      shared = new Client(Server.start(Settings.local()).address());
    }
    return shared;
  }

  public HttpResponse<String> get(String path) {
    return send(request(path));
  }

  public Document page(String path) {
    return Jsoup.parse(get(path).body(), address + path);
  }

  public HttpResponse<String> post(String path, String json) {
    return post(path, Bytes.utf8(json), "Content-Type", "application/json");
  }

  public HttpResponse<String> post(String path, Bytes body, String... headers) {
    return send(
        request(path)
            .headers(headers)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body.toArray())));
  }

  public CompletableFuture<HttpResponse<Void>> postAndDiscard(String path, Bytes body) {
    return HTTP.sendAsync(
        request(path).POST(HttpRequest.BodyPublishers.ofByteArray(body.toArray())).build(),
        HttpResponse.BodyHandlers.discarding());
  }

  /** Submits a form as a browser without JavaScript does. */
  public HttpResponse<String> submit(String path, Map<String, String> fields, Bytes file) {
    StringBuilder parts = new StringBuilder();
    String start = "--cut\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n";
    fields.forEach(
        (key, value) ->
            parts
                .append(start.formatted(key, ""))
                .append(value.replace("\n", "\r\n"))
                .append("\r\n"));
    parts.append(start.formatted("file", "; filename=\"" + (file == null ? "" : "upload") + "\""));
    Bytes body = Bytes.utf8(parts.toString()).concat(file == null ? Bytes.EMPTY : file);
    return post(
        path,
        body.concat(Bytes.utf8("\r\n--cut--\r\n")),
        "Content-Type",
        "multipart/form-data; boundary=cut");
  }

  public JsonNode json(String path, Object request) {
    return parse(post(path, JSON.valueToTree(request).toString()).body());
  }

  public static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Bytes bytes(JsonNode value) {
    return JsonObject.bytes("value", value);
  }

  public HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create(address + path));
  }

  public HttpResponse<String> send(HttpRequest.Builder request) {
    try {
      return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
