package ifscope.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import org.junit.jupiter.api.Test;

class SnippetBrowserTest extends BrowserSession {
  @Test
  void stepsLightTheirSourceAndOpenInThePlayground() {
    open("/snippet");
    assertThat(page.locator("#lost")).containsText("total");
    assertAccessible();
    page.locator("#next-step").focus();
    page.keyboard().press("Enter");
    assertThat(page.locator(".source mark")).hasText("$item");
    page.keyboard().press("Enter");
    assertThat(page.locator(".source mark")).hasText("$price");
    page.reload();
    page.click("#previous-step");
    assertThat(page.locator(".source mark")).hasText("$item");
    page.click("text=Open in the playground");
    assertThat(page.locator("#input")).hasValue("lamp");
  }

  @Test
  void anOutsideCommandBecomesABox() {
    open("/snippet");
    page.fill("#script", "$ for w in $(mysql -e 'select 1'); do echo \"[$w]\"; done\n[old]");
    page.getByLabel("What mysql prints").click();
    page.keyboard().type("a b");
    assertThat(page.locator("#stdout")).hasText("[a]\n[b]");
    page.keyboard().type(" c");
    assertThat(page.locator("#stdout")).hasText("[a]\n[b]\n[c]");
    page.reload();
    assertThat(page.locator("#stdout")).hasText("[a]\n[b]\n[c]");
  }

  @Test
  void anEndlessLoopShowsTheTraceSoFar() {
    open("/snippet");
    page.fill("#script", "while :; do read x y <<< 'a b'; done");
    assertThat(page.locator("#stop")).containsText("limit");
    assertThat(page.locator(".bracket")).hasText(new String[] {"x", "y"});
  }
}
