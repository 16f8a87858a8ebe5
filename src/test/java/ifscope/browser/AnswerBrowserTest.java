package ifscope.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class AnswerBrowserTest extends BrowserSession {
  @Test
  void fromAPastedRowToAnAnswerAndBack() {
    page.context().grantPermissions(List.of("clipboard-read", "clipboard-write"));
    open("/");
    page.fill("#input", "vase\t\t7");
    assertThat(page.locator(".variable .value").first()).hasText("vase");
    assertThat(page.locator(".finding-text")).containsText("An empty column vanished");
    page.click(".fix summary");
    assertThat(page.locator(".before-after pre").nth(1)).containsText("colour=[] price=[7]");
    assertAccessible();

    page.click(".fix .button");
    assertThat(page.locator("#stdout")).containsText("item=[vase] colour=[] price=[7]");
    page.goBack();

    page.click("text=Copy answer");
    assertThat(page.getByText("Copied")).isVisible();
    String answer = (String) page.evaluate("navigator.clipboard.readText()");
    assertTrue(answer.contains("tr '\\t' '|'"), answer);
    page.navigate(answer.substring(answer.lastIndexOf("](") + 2, answer.lastIndexOf(')')));
    assertThat(page.locator("#input")).hasValue("vase\t\t7");
  }

  @Test
  void aChangeOfOptionsIsAppliedInPlace() {
    open("/?v=1&input=C%3A%5Ctemp%0A&names=path");
    page.click(".fix .button");
    assertThat(page.locator("#raw")).isChecked();
    assertThat(page.locator(".finding")).hasCount(0);
  }

  @Test
  void theSolverTakesEditedValues() {
    open("/");
    page.click("text=I expected…");
    page.fill("[name=want-0-1]", "");
    page.fill("[name=want-0-2]", "12");
    page.keyboard().press("Enter");
    assertThat(page.locator("#solutions summary").first())
        .containsText("read -r item colour price");
    assertAccessible();
    page.fill("[name=want-0-2]", "13");
    page.keyboard().press("Enter");
    assertThat(page.locator("#solutions")).containsText("No command gives exactly that");
  }
}
