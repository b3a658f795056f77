package org.contdvrp.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.contdvrp.ConTdvrp;
import org.contdvrp.Village;
import org.contdvrp.model.Customer;
import org.contdvrp.model.Instance;
import org.contdvrp.model.Location;
import org.contdvrp.model.Plan;
import org.contdvrp.model.Progress;
import org.contdvrp.model.Result;
import org.contdvrp.model.Route;
import org.contdvrp.model.Rules;
import org.contdvrp.model.Visit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogType;
import org.openqa.selenium.print.PrintOptions;

/** The page in a real browser, which is started once. */
class PageTest {
  @TempDir static Path folder;
  private static ChromeDriver browser;

  @BeforeAll
  static void start() {
    browser = Chromium.start(folder.resolve("profile"));
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.quit();
    }
  }

  @Test
  void showsEveryRuleAndKeepsNamesText() throws IOException {
    List<Progress> history =
        List.of(
            new Progress(1, "search", 900.0, null),
            new Progress(1.2, "bound", 900.0, 225.0),
            new Progress(2, "bound", 810.0, 405.0));
    open(
        ConTdvrp.report(
            Village.INSTANCE,
            new Result(
                Result.Status.FEASIBLE,
                Result.StoppedBy.TIME_LIMIT,
                Village.SCHEDULE,
                405.0,
                3,
                0,
                null,
                history,
                List.of())));

    assertThat(texts("main h1")).containsExactly("<b>village</b>");
    assertThat(texts("#arrivals b")).contains(Village.MARKUP, Village.FORMULA);
    assertThat(texts("#drivers button")).containsExactly("+Anna", "<i>Ben</i>");
    assertThat(texts("img")).isEmpty();
    assertThat(script("return performance.getEntriesByType('resource').length")).isEqualTo(0L);
    assertThat(text("#totals"))
        .contains(
            "Waiting10 min",
            "Loading40 min",
            "Trips6",
            "Cost810vehicles 400, distance 360, carrier 50");
    assertThat(text("#carrier tbody")).isEqualTo("Island (5)22550");
    assertThat(text("#progress"))
        .contains("best plan 810", "lower bound 405", "gap 50%", "went from 75% to 50%");
    assertThat(texts("#timeline path.wait")).hasSize(1);
    assertThat(texts("#timeline path.load")).hasSize(2);
    assertThat(text("#timeline .axis")).contains("+100%");
    assertThat(edge(".lanes path.rush", "left")).isCloseTo(tick("09:00"), within(1.0));
    assertThat(edge(".lanes path.rush", "right")).isCloseTo(tick("10:00"), within(1.0));
    assertNoErrors();
  }

  @Test
  void whatIsPickedInOnePanelIsHighlightedInAll() throws IOException {
    open(ConTdvrp.report(Village.INSTANCE, Village.SCHEDULE));

    find("#drivers button[data-driver='2']").click();
    assertThat(values("main .picked", "getAttribute('data-driver')"))
        .containsExactly("2", "2", "2");
    assertThat(texts(".arrival:not(.faded) b")).containsExactlyInAnyOrder("Mill", "'@Farm");
    assertThat(text("#details")).contains("trip 1", "trip 2", "Depot, loading08:3508:40");

    find("#map [data-customer='0']").click();
    assertThat(values("main .picked[data-customer]", "dataset.customer")).containsExactly("0", "0");
    assertThat(text("#drivers .picked button")).isEqualTo("+Anna");
    assertThat(texts("#timeline path.chosen")).hasSize(2);
    assertThat(text("#details")).contains("spread 10 min", "08:50–09:1008:4008:5009:00");

    find("#pick-customer").sendKeys(Keys.ESCAPE);
    assertThat(texts("main .picked, main .faded")).isEmpty();

    WebElement lane = find(".lanes[data-driver='2'] > svg");
    double middle = (edge(".lanes > svg", "left") + edge(".lanes > svg", "right")) / 2;
    new Actions(browser)
        .moveToElement(lane, (int) (tick("09:00") + 15 - middle), 0)
        .click()
        .perform();
    assertThat(text("#details h3")).startsWith("'@Farm");
    assertNoErrors();
  }

  @Test
  void explainsBrokenRulesAndPrintsASheetPerDriver() throws IOException {
    Instance strict =
        Village.INSTANCE.withRules(Village.INSTANCE.rules().toBuilder().maxSpread(6).build());
    open(ConTdvrp.report(strict, ConTdvrp.check(strict, Village.PLAN)));

    assertThat(text("#status")).contains("Not feasible");
    assertThat(text("#broken"))
        .contains("Spread of arrivals (1)", "4 min beyond the spread of 6 min");
    assertThat(edge(".arrival.broken path[fill]", "top"))
        .isLessThan(edge(".arrival.broken .band", "top") - 3);
    find("#broken button").click();
    assertThat(text(".arrival.picked b")).isEqualTo(Village.MARKUP);
    assertThat(printedPages()).isEqualTo(2);
    assertThat(texts(".sheet h1")).containsExactly("+Anna", "<i>Ben</i>");
    assertNoErrors();
  }

  @Test
  void saysWhyThereIsNoPlan() throws IOException {
    open(
        ConTdvrp.report(
            Village.INSTANCE,
            new Result(
                Result.Status.INFEASIBLE,
                Result.StoppedBy.COMPLETED,
                null,
                null,
                0,
                0,
                null,
                List.of(),
                List.of("too far"))));

    assertThat(text("#status")).contains("Infeasible");
    assertThat(text("#notes")).contains("Too far");
    assertThat(text("#rules")).doesNotContain("holds");
    assertNoErrors();
  }

  @Test
  void drawsAThousandCustomersOverTwentyFiveDaysWithFewElements() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<Visit> daily = IntStream.rangeClosed(1, 25).mapToObj(day -> new Visit(day, 1, 5)).toList();
    List<Customer> customers =
        IntStream.range(0, 1000)
            .mapToObj(
                id ->
                    new Customer(
                        "c" + id,
                        new Location(random.nextDouble(70), random.nextDouble(70)),
                        daily))
            .toList();
    List<Route> routes = new ArrayList<>();
    for (int driver = 1; driver <= 100; driver++) {
      List<String> stops =
          customers.subList(10 * driver - 10, 10 * driver).stream().map(Customer::id).toList();
      for (Visit visit : daily) {
        routes.add(new Route(visit.day(), driver, stops));
      }
    }
    Instance instance =
        new Instance("large", 25, new Location(35, 35), customers, Rules.builder().build());
    open(ConTdvrp.report(instance, ConTdvrp.check(instance, new Plan(routes))));

    assertThat(texts("#map .site")).hasSize(1000);
    assertThat((Long) script("return document.querySelectorAll('*').length")).isLessThan(15_000);
    find("#pick-customer").sendKeys("c512", Keys.ENTER);
    assertThat(text("#drivers .picked button")).isEqualTo("Driver 52");
    assertThat(texts("#details tbody tr")).hasSize(25);
    assertNoErrors();
  }

  private static void open(String page) throws IOException {
    browser.get(
        Files.writeString(Files.createTempFile(folder, "report", ".html"), page)
            .toUri()
            .toString());
  }

  private static void assertNoErrors() {
    assertThat(browser.manage().logs().get(LogType.BROWSER).getAll()).isEmpty();
    assertThat(
            script(
                "return /NaN|undefined|Infinity/.test(document.querySelector('main').outerHTML)"))
        .isEqualTo(false);
  }

  private static long printedPages() {
    byte[] pdf = Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent());
    return Pattern.compile("/Type\\s*/Page\\b")
        .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
        .results()
        .count();
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static String text(String selector) {
    return texts(selector).get(0);
  }

  private static List<String> texts(String selector) {
    return values(selector, "textContent");
  }

  private static List<String> values(String selector, String property) {
    Object values =
        script(
            "return [...document.querySelectorAll(arguments[0])].map(e => e." + property + ")",
            selector);
    return ((List<?>) values).stream().map(String::valueOf).toList();
  }

  private static double edge(String selector, String side) {
    return Double.parseDouble(values(selector, "getBoundingClientRect()." + side).get(0));
  }

  /** Returns where the timeline's axis puts a time. */
  private static double tick(String label) {
    int index = texts(".axis text").indexOf(label);
    return edge(".axis svg", "left")
        + Double.parseDouble(values(".axis text", "getAttribute('x')").get(index));
  }

  private static Object script(String source, Object... arguments) {
    return browser.executeScript(source, arguments);
  }
}
