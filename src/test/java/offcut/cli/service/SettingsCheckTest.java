package offcut.cli.service;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import offcut.embedded.Loopback;
import offcut.settings.Settings;
import offcut.streams.cluster.Cluster;
import offcut.streams.cluster.Finding;
import offcut.testing.SelfSigned;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsCheckTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "schema.registry.url, http://registry:8081, set both",
        "saw.template, no-such-template, no-such-template",
        "label.size, big, big",
        "http.host, 0.0.0.0, no http.token"
    })
    void whatRunWouldRefuseIsAFault(String key, String value, String reason) {
        assertThat(found(Finding.Level.FAULT, Map.of(key, value)))
                .singleElement()
                .asString()
                .contains(reason);
    }

    @Test
    void oneFaultDoesNotHideAnother() {
        assertThat(found(Finding.Level.FAULT, Map.of("label.size", "big", "saw.folder", "nowhere")))
                .hasSize(2);
    }

    @Test
    void aStateFolderThatCannotBeMadeIsAWarningAndNoneIsMade() throws IOException {
        Path sound = folder.resolve("a/b");
        Path underAFile = Files.createFile(folder.resolve("file")).resolve("state");

        assertThat(found(Finding.Level.WARNING, Map.of("state.dir", sound.toString())))
                .isEmpty();
        assertThat(sound.getParent()).doesNotExist();
        assertThat(found(Finding.Level.WARNING, Map.of("state.dir", underAFile.toString())))
                .hasSize(1);
    }

    @ParameterizedTest
    @CsvSource({"89, 0", "91, 1"})
    void anExpiredCertificateIsAWarning(int age, int warnings) {
        SelfSigned keys = SelfSigned.in(folder, "EC", age);

        assertThat(found(
                        Finding.Level.WARNING,
                        Map.of(
                                "https.certificate",
                                keys.certificate().toString(),
                                "https.key",
                                keys.key().toString())))
                .hasSize(warnings)
                .allMatch(text -> text.contains("renew it"));
    }

    @ParameterizedTest
    @CsvSource({"127.0.0.1, PLAINTEXT, host:port", "127.0.0.1:PORT, SASL_SSL, set sasl.jaas.config"})
    void aClientThatCannotStartNamesTheRemedy(String address, String protocol, String remedy) {
        String brokers = address.replace("PORT", String.valueOf(Loopback.freePort()));
        Settings settings = Settings.of(Map.of("bootstrap.servers", brokers, "security.protocol", protocol));

        assertThatThrownBy(() -> new Cluster(settings).close()).hasMessageContaining(remedy);
    }

    private static List<String> found(Finding.Level level, Map<String, String> values) {
        return SettingsCheck.of(Settings.of(values)).stream()
                .filter(finding -> finding.level() == level)
                .map(Finding::text)
                .toList();
    }
}
