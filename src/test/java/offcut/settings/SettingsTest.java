package offcut.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import offcut.cutting.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class SettingsTest {
    @Test
    void theEnvironmentOverridesTheFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.properties"), "\uFEFFhttp.port = 1 \r\npartitions=7\r\n");
        Settings settings =
                Settings.load(file, Map.of("OFFCUT_HTTP_PORT", "2", "OFFCUT_SERVICE_HOST", "x", "PATH", "y"));
        assertThat(settings.number(Setting.HTTP_PORT)).isEqualTo(2);
        assertThat(settings.number(Setting.PARTITIONS)).isEqualTo(7);
    }

    @ParameterizedTest
    @CsvSource({
        "OFFCUT_HTTP_PROT, 1, did you mean http.port?",
        "OFFCUT_SECURITY_PROTOCL, SSL, did you mean security.protocol?",
        "OFFCUT_HTTP_PORT, 70000, from 0 to 65535",
        "OFFCUT_LINGER_MS, soon, linger.ms",
        "OFFCUT_CONSUMER_ISOLATION_LEVEL, read_uncommitted, must be read_committed",
        "OFFCUT_PARTITIONER_CLASS, x, remove it"
    })
    void aWrongSettingIsAnErrorThatSaysWhereAndWhy(String name, String value, String reason) {
        assertThatThrownBy(() -> Settings.load(null, Map.of(name, value)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(name, reason);
    }

    @Test
    void aConfigProviderFillsInOffcutsOwnSettingsToo(@TempDir Path folder) throws IOException {
        Settings settings = provided(
                folder,
                "http.token=${file:SECRETS:token}",
                "http.port=${file:SECRETS:port}",
                "webhook.url=${file:SECRETS:hook}",
                "ssl.key.password=${file:SECRETS:token}");

        assertThat(settings.text(Setting.HTTP_TOKEN)).isEqualTo("hunter2");
        assertThat(settings.number(Setting.HTTP_PORT)).isEqualTo(81);
        assertThat(settings.text(Setting.WEBHOOK_URL)).isEqualTo("https://chat/hook");
        assertThat(settings.kafka().get("ssl.key.password")).asString().startsWith("${file:");
    }

    @ParameterizedTest
    @CsvSource({
        "http.token=${file:SECRETS:tokn}, http.token has a ${...} that nothing fills in",
        "http.token=${vault:SECRETS:token}, http.token has a ${...} that nothing fills in",
        "consumer.max.poll.records=${file:SECRETS:many}, consumer.max.poll.records has a ${...} that nothing fills in",
        "http.token=${file:SECRETS.gone:token}, config.providers cannot fill in",
        "webhook.url=${file:SECRETS:token}, webhook.url must be an http or https URL"
    })
    void aVariableNeverPassesForItsValue(String line, String reason, @TempDir Path folder) {
        assertThatThrownBy(() -> provided(folder, line))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason)
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void aProviderGivesKafkasNumbersToo(@TempDir Path folder) throws IOException {
        assertThat(provided(folder, "consumer.max.poll.records=${file:SECRETS:port}")
                        .kafka())
                .containsEntry("consumer.max.poll.records", "81");
    }

    @Test
    void aVariableWithoutProvidersIsRefused() {
        assertThatThrownBy(() -> Settings.of(Map.of("http.token", "${file:secrets:token}")))
                .hasMessageContaining("check config.providers");
    }

    @Test
    void aWrongSecretIsNotRepeated() {
        assertThatThrownBy(() -> Settings.of(Map.of("webhook.url", "htps://chat/hunter2")))
                .hasMessageNotContaining("hunter2");
    }

    @Test
    void kafkasSettingsReachTheirClientsAndOursDoNot() {
        Settings settings = Settings.of(Map.of(
                "security.protocol",
                "SSL",
                "producer.linger.ms",
                "7",
                "kafka.my.plugin",
                "on",
                "http.token",
                "secret",
                "group.instance.id",
                "one"));
        assertThat(settings.producer())
                .containsAllEntriesOf(Map.of("security.protocol", "SSL", "linger.ms", "7", "my.plugin", "on"));
        assertThat(settings.consumer())
                .containsEntry("security.protocol", "SSL")
                .doesNotContainKeys("linger.ms", "group.instance.id");
        assertThat(settings.kafka()).doesNotContainKey("http.token");
    }

    @ParameterizedTest
    @EnumSource
    void theManualListsEachSettingAsItIsDefined(Setting setting) throws IOException {
        assertThat(setting.form().accepts(setting.fallback())).isTrue();
        String fallback = setting.fallback().isEmpty() ? "" : "`" + setting.fallback() + "` ";
        assertThat(Files.readAllLines(Path.of("docs/settings.md")))
                .contains("| `" + setting.key() + "` | " + fallback + "| " + setting.description() + " |");
    }

    private static Settings provided(Path folder, String... lines) throws IOException {
        Path secrets = Files.writeString(folder.resolve("secrets"), "token=hunter2\nport=81\nhook=https://chat/hook");
        String text = "config.providers=file\n"
                + "config.providers.file.class=org.apache.kafka.common.config.provider.FileConfigProvider\n"
                + String.join("\n", lines).replace("SECRETS", secrets.toString().replace('\\', '/'));
        return Settings.load(Files.writeString(folder.resolve("a.properties"), text), Map.of());
    }
}
