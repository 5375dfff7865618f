package offcut.ops;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.joran.JoranConfigurator;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.classic.util.LogbackMDCAdapter;
import ch.qos.logback.core.OutputStreamAppender;
import ch.qos.logback.core.joran.spi.JoranException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LogTest {
    private final LoggerContext logs = new LoggerContext();
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();

    @BeforeEach
    void configureAsTheServiceDoes() throws JoranException {
        logs.setMDCAdapter(new LogbackMDCAdapter());
        JoranConfigurator configurator = new JoranConfigurator();
        configurator.setContext(logs);
        configurator.doConfigure(Logging.class.getResource("logback.xml"));
        ((OutputStreamAppender<ILoggingEvent>) logs.getLogger("ROOT").getAppender("stderr")).setOutputStream(written);
    }

    @Test
    void aLibrarySaysEachErrorOnceAndOffcutAsOftenAsItLikes() {
        Logger kafka = logs.getLogger("org.apache.kafka.clients.NetworkClient");
        for (int node = 0; node < 3; node++) {
            kafka.warn("retrying");
            kafka.error("node " + node + " refused");
            kafka.error("disk full");
            logs.getLogger("offcut.streams.records.RecordCodec").warn("rejected");
        }

        assertThat(text()).hasLineCount(5).contains("ERROR NetworkClient: node 0 refused", "disk full");
    }

    @Test
    void usersTextCanNeitherForgeALineNorSteerTheTerminal() {
        logs.getLogger("offcut.x")
                .warn("order {}", "A\nERROR forged\u001b[2J", new IllegalStateException("B\u001b[2J"));

        assertThat(text())
                .contains("order A ERROR forged [2J")
                .containsOnlyOnce("IllegalStateException: B [2J")
                .doesNotContain("\u001b");
    }

    private String text() {
        return written.toString(StandardCharsets.UTF_8);
    }
}
