package offcut.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import offcut.settings.Settings;
import offcut.streams.Service;
import offcut.streams.runtime.Observer;
import offcut.testing.TestService;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** In a browser: what somebody meets who opens a new console. */
class FirstRunIT {
    @RegisterExtension
    static final Chromium CHROMIUM = new Chromium();

    @Test
    void aNewcomerSignsInAndGetsToAPrintedCutSheetByKeyboard(@TempDir Path state) throws IOException {
        try (Site site = Site.start(state, "http.token", "open sesame & Søn")) {
            Tab tab = CHROMIUM.open(site, "");
            tab.field("Token").focus();
            tab.type("guess", "Enter");
            tab.see("That token is wrong");
            tab.field("Token").focus();
            tab.type("open sesame & Søn", "Enter");

            tab.see("Welcome to Offcut");
            tab.control("Add a material").press("Enter");
            tab.type("Tube 40/3", "Tab", "Tab", "Tab", "3", "Tab", "Tab", "Tab", "6 m");
            tab.control("Save the material").press("Enter");

            tab.see("No pieces yet");
            tab.field("Length").focus();
            tab.type("1250", "Tab", "3", "Tab", "rail", "Enter", "0,83 m", "Tab", "Tab", "post");
            tab.see("4 pieces from 1 bar");
            tab.control("Send the order").press("Enter");

            tab.see("Keep 1408 mm as L1");
            byte[] sheet = tab.page()
                    .request()
                    .get(tab.origin() + "/" + tab.control("Print cut sheet").getAttribute("href"))
                    .body();
            try (PDDocument pdf = Loader.loadPDF(sheet)) {
                assertThat(new PDFTextStripper().getText(pdf))
                        .contains("Tube 40/3", "1250", "rail", "830", "post", "L1");
            }
        }
    }

    @Test
    void theConsoleSaysWhatItWaitsForAndGoesOnByItself(@TempDir Path state) {
        Settings settings = Settings.of(TestService.values(state));
        try (Service service = new Service(settings, Observer.NONE)) {
            Tab tab;
            try (WebServer web = WebServer.start(service, () -> "")) {
                tab = CHROMIUM.open(new Site(service, web), "#/saw");
                tab.see("Offcut is waiting: the service is starting");
                tab.see("This page cannot be loaded yet");
            }
            tab.see("No connection to Offcut");
            service.close();

            try (Site again =
                    Site.start(state, "http.port", "" + URI.create(tab.origin()).getPort())) {
                tab.see("Nothing to cut");
                tab.seeNo("No connection to Offcut");
                again.define("pipe", "{'stock':[{'length':6000}]}");
                again.order("after the outage", "pipe", 1000, 1);
                tab.see("after the outage");
            }
        }
    }
}
