package ifscope.server;

import ifscope.split.Refusal;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.util.Map;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The running web server, and the list of its routes. */
public final class Server implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Server.class);

  // Room for the longest link, next to a browser's own headers.
  private static final int HEADER_BYTES = 32 * 1024;

  private final Javalin javalin;
  private final String host;

  private Server(Javalin javalin, String host) {
    this.javalin = javalin;
    this.host = host;
  }

  public static Server start(Settings settings) {
    return new Server(
        Javalin.create(config -> configure(config, settings))
            .start(settings.host(), settings.port()),
        settings.host());
  }

  public String address() {
    return "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + javalin.port();
  }

  @Override
  public void close() {
    javalin.stop();
  }

  private static void configure(JavalinConfig config, Settings settings) {
    Assets assets = new Assets();
    config.startup.showJavalinBanner = false;
    config.http.prefer405over404 = true;
    config.fileRenderer(new Templates(assets, settings));
    config.jetty.modifyHttpConfiguration(
        http -> {
          http.setRequestHeaderSize(HEADER_BYTES);
          http.setResponseHeaderSize(HEADER_BYTES);
          http.setSendServerVersion(false);
          http.addCustomizer(new SecurityHeaders());
        });
    route(config.routes, assets, settings);
    handleErrors(config.routes);
  }

  private static void route(RoutesConfig routes, Assets assets, Settings settings) {

    ApiManual manual = new ApiManual();
    for (Tool tool : Tool.values()) {
      WorkbenchPage page = new WorkbenchPage(tool);
      routes.get(tool.path(), page::open);
      routes.post(tool.path(), page::submit);
    }
    SnippetPage snippet = new SnippetPage();
    routes.get(SnippetPage.PATH, snippet::open);
    routes.post(SnippetPage.PATH, snippet::submit);
    Sharing sharing = new Sharing(settings);
    routes.get("/export/{format}", sharing::export);
    routes.post("/export/{format}", sharing::export);
    routes.get(Sharing.EMBED, sharing::embed);
    routes.get("/solve", Solving::open);
    routes.post("/solve", Solving::open);
    routes.post("/solve/search", Solving::search);
    ReferencePages reference = new ReferencePages();
    routes.get("/rules", reference::cheatSheet);
    routes.get("/rules/{id}", reference::rule);
    routes.get("/findings/{id}", reference::finding);
    CoursePages course = new CoursePages(settings.course());
    routes.get("/learn", course::index);
    routes.get("/learn/{id}", course::lesson);
    routes.post("/learn/{id}", course::check);
    routes.get("/healthz", ctx -> ctx.result("ok\n"));
    routes.get("/static/{name}", assets::serve);
    routes.get("/api", manual::page);
    routes.get("/api/openapi.json", manual::document);
    routes.post("/api/split", new SplitApi(settings)::split);
    routes.post("/api/compare", SplitApi::compare);
    routes.post("/api/run", SnippetApi::run);
    routes.post("/api/solve", Solving::api);
  }

  private static void handleErrors(RoutesConfig routes) {
    routes.exception(Refusal.class, (refusal, ctx) -> show(Problem.of(refusal), ctx));
    routes.exception(Problem.class, Server::show);
    routes.exception(HttpResponseException.class, (e, ctx) -> show(Problem.of(e), ctx));
    routes.exception(
        Exception.class,
        (e, ctx) -> {
          LOG.error("A request failed", e);
          show(new Problem(500, "ifscope has a bug, and could not answer this request."), ctx);
        });
  }

  private static void show(Problem problem, Context ctx) {
    ctx.status(problem.status());
    if (ctx.path().startsWith("/api/")) {
      ctx.contentType("application/problem+json").result(problem.json());
    } else {
      ctx.render("error", Map.of("title", problem.title(), "detail", problem.detail()));
    }
  }
}
