package ifscope.bench;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import ifscope.browser.BrowserSession;
import java.util.List;

/** In Chromium: the size of a first load, and the time from a keystroke to the painted trace. */
final class PageTimings {
  private static final int KEYSTROKES = 100;

  private static final String STOPWATCH =
      """
      () => {
        window.times = [];
        let pressed;
        document.addEventListener('keydown', (event) => (pressed = event.timeStamp), true);
        document.addEventListener('htmx:afterSwap', ({target}) => {
          // A task queued from an animation frame runs once that frame is painted.
          if (target.id === 'result') requestAnimationFrame(() => setTimeout(() => times.push(performance.now() - pressed)));
        });
      }
      """;

  private PageTimings() {}

  static void print(LiveServer server) {
    try (BrowserContext context = BrowserSession.chromium().newContext()) {
      Page page = context.newPage();
      page.navigate(server.client().address());
      Number bytes =
          (Number)
              page.evaluate(
                  "performance.getEntries().reduce((sum, entry) => sum + (entry.transferSize ?? 0),"
                      + " 0)");
      System.out.printf("first load: %.1f KB%n", bytes.doubleValue() / 1000);
      page.evaluate(STOPWATCH);
      page.locator("#input").press("End");
      for (int i = 1; i <= KEYSTROKES; i++) {
        page.keyboard().press(i % 20 < 10 ? "a" : "Backspace");
        page.evaluate(
            "n => new Promise(done => { const poll = () => times.length >= n ? done() :"
                + " setTimeout(poll, 20); poll(); })",
            i);
      }
      double[] times =
          ((List<?>) page.evaluate("times"))
              .stream().mapToDouble(time -> ((Number) time).doubleValue()).sorted().toArray();
      System.out.printf(
          "keystroke to paint: median %.0f ms, 95%% within %.0f ms%n",
          times[times.length / 2], times[times.length * 95 / 100]);
    }
  }
}
