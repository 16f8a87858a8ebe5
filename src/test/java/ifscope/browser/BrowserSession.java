package ifscope.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import com.microsoft.playwright.options.ColorScheme;
import ifscope.oracle.Prerequisite;
import ifscope.server.Client;
import ifscope.text.Resource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A fresh page in real Chromium for each test. A script error or a CSP violation fails it. */
public abstract class BrowserSession {
  private static Browser browser;

  protected Page page;
  private final List<String> errors = new ArrayList<>();

  public static synchronized Browser chromium() {
    Optional<Path> program = Prerequisite.onPath("chromium");
    Prerequisite.require(program.isPresent(), "chromium on PATH");
    if (browser == null) {
      Playwright playwright =
          Playwright.create(
              new Playwright.CreateOptions()
                  .setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
      Runtime.getRuntime().addShutdownHook(new Thread(playwright::close));
      browser =
          playwright
              .chromium()
              .launch(
                  new BrowserType.LaunchOptions()
                      .setExecutablePath(program.orElseThrow())
                      .setArgs(
                          List.of(
                              "--disable-background-networking",
                              "--disable-component-update",
                              "--disable-sync",
                              "--disable-quic")));
    }
    return browser;
  }

  @BeforeEach
  void openPage() {
    page =
        chromium().newContext(new Browser.NewContextOptions().setViewportSize(1280, 800)).newPage();
    page.onPageError(errors::add);
    page.onConsoleMessage(
        message -> {
          if (message.text().contains("Content Security Policy")) {
            errors.add(message.text());
          }
        });
  }

  @AfterEach
  void closePage() {
    if (page != null) {
      page.context().close();
    }
    assertThat(errors).isEmpty();
  }

  protected void open(String path) {
    page.navigate(Client.shared().address() + path);
  }

  /** No axe violation, light or dark, and no sideways scrolling on a phone. */
  protected void assertAccessible() {
    // AxeBuilder would inject axe and open a helper page for each run, which takes seconds.
    page.evaluate("() => {" + Resource.read("axe.min.js").toUtf8() + "\n}");
    for (ColorScheme scheme : List.of(ColorScheme.LIGHT, ColorScheme.DARK)) {
      page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(scheme));
      Object violations =
          page.evaluate(
              "axe.run({resultTypes: ['violations'], preload: false}).then(it =>"
                  + " it.violations.map(rule => rule.id + ' ' + rule.nodes[0].html))");
      assertThat((List<?>) violations).as(page.url() + " " + scheme).isEmpty();
    }
    page.setViewportSize(360, 740);
    assertThat(page.evaluate("document.documentElement.scrollWidth")).as(page.url()).isEqualTo(360);
    page.setViewportSize(1280, 800);
  }
}
