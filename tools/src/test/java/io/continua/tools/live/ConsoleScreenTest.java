package io.continua.tools.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

class ConsoleScreenTest {
    private static final String HOUR = "contract=20261222-H01";
    private static final String MARKUP = "<img/src=x>";

    @TempDir
    Path dir;

    @Test
    void traderTradesFromTheKeyboardAndStaffRunTheMarket() throws Exception {
        try (Browser browser = new Browser();
                LiveExchange exchange = new LiveExchange(dir, Map.of())) {
            Path log = dir.resolve("console.log");
            browser.driver.get(Web.printed(Web.startConsole(exchange, log), log, "Console: (\\S+)\\n"));

            trade(browser, exchange);
            changeAnOrder(browser);
            lookAround(browser);
            book(browser, exchange);
            browser.click(".bar > button");
            runTheMarket(browser, exchange);
            loseTheExchange(browser, exchange);

            assertThat(browser.errors()).isEmpty();
        }
    }

    private static void trade(Browser browser, LiveExchange exchange) throws IOException {
        exchange.send("B", "order id=1 account=UB side=sell qty=8 price=101.5 " + HOUR);
        logOn(browser, exchange, "A");
        browser.type("d");
        browser.awaitText(".board [aria-selected]", "00:00–01:00 H01 101.50 8.0");
        browser.awaitText(".depth tbody", "101.50 8.0");

        browser.type("b", "5", Keys.ENTER);

        browser.awaitText(".ticket .outcome", "Bought 5.0 MW at 101.50.");
        browser.awaitText(".depth tbody", "101.50 3.0");
        browser.awaitText(".trades tbody", "20261222-H01 Buy 5.0 101.50 UA");
        browser.awaitText(".chart", "101.50 to 101.50");
        browser.type("s", "900", Keys.TAB, "200", Keys.ENTER);
        browser.awaitText(".ticket .outcome", "Refused: the margins leave too little room.");
        browser.type(Keys.ESCAPE, "s", "2", Keys.TAB, "1.000", Keys.ENTER);
        browser.awaitText(".ticket .outcome", "no mark for thousands");
    }

    private static void changeAnOrder(Browser browser) {
        browser.type(Keys.ESCAPE, "b", "2", Keys.TAB, "99,5", Keys.ENTER);
        browser.awaitText(".orders tbody", "Buy 2.0 99.50");
        browser.type("o", "m", "4", Keys.ENTER);
        browser.awaitText(".depth tbody", "4.0 99.50");
        browser.type("o", Keys.DELETE);
        browser.awaitText(".orders", "No open orders.");
    }

    private static void lookAround(Browser browser) {
        browser.type("3");
        browser.awaitText(".board", "BL-Y-2027");
        browser.type("4");
        browser.awaitText(".borders", "NORD");
        browser.click("option[value='20261222-H01']");
        browser.type(Keys.ESCAPE);
        browser.awaitText(".borders", "SICI → CALA 5.0 115.0 155.0");
        browser.type("5");
        browser.awaitText(".reading", "QH1, 00:00–00:15: 805.0 MW to sell, 795.0 MW to buy");
        browser.type("6");
        browser.awaitText(".positions", "20261222-H01 -5.0");
        browser.type("7");
        browser.awaitText(".programmes", "UA implicit -5.0 -5.0");
        browser.typeInto("[name=mw]", "-3", Keys.ENTER);
        browser.awaitText(".commercial", "NORD injection -5.0 -3.0 -2.0");
    }

    private static void loseTheExchange(Browser browser, LiveExchange exchange) throws IOException {
        exchange.kill();
        browser.awaitText(".link", "Disconnected");
        exchange.startAt = "2026-12-21T16:30:00+01:00";
        exchange.start();
        browser.awaitText(".link", "Live");
        browser.awaitText(".clock", "16:3");
    }

    private static void book(Browser browser, LiveExchange exchange) throws IOException {
        exchange.send("staff", "parameter name=XBID_BOOKING_MINUTES value=0");
        browser.type(Keys.ESCAPE, "6");
        browser.typeInto("[name=booking]", "12345", Keys.ENTER);
        browser.awaitText(".exposure", "XBID €507.50 €12,345.00");
    }

    private void runTheMarket(Browser browser, LiveExchange exchange) throws IOException {
        logOn(browser, exchange, "staff");
        browser.type("6");
        browser.awaitText(".preview", "Nothing is waiting");
        browser.typeInto(
                "[name=file]",
                Files.writeString(dir.resolve("operators.csv"), "code\n" + MARKUP + "\n")
                        .toString());
        browser.click(".file button");
        browser.awaitText(".sheet", "operator " + MARKUP);
        browser.click(".preview .primary");
        browser.awaitText(".preview .outcome", "All have been sent.");

        browser.click("[data-view=Control]");
        browser.awaitText(".operators", MARKUP + " active");
        assertThat(browser.driver.executeScript("return document.images.length"))
                .isEqualTo(0L);
        browser.typeInto(".prices [name=contract]", "BL-Y-2027", Keys.TAB, "111", Keys.ENTER);
        browser.awaitText(".prices tbody", "BL-Y-2027 111.00");
        for (String first : List.of(".markets button", ".operators .actions button")) {
            browser.click(first);
            browser.driver.switchTo().alert().accept();
        }
        browser.awaitText(".markets", "XBID halted");
        browser.awaitText(".operators", "A suspended");
        browser.click("[data-view=Health]");
        browser.awaitText(".nodes", "trading");
    }

    private static void logOn(Browser browser, LiveExchange exchange, String user) throws IOException {
        browser.awaitText(".logon", "Log on");
        browser.type(user, Keys.TAB, exchange.key(user).fileText().strip().split(" ")[1], Keys.ENTER);
        browser.awaitText(".link", "Live");
    }
}
