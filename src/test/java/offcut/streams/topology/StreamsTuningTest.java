package offcut.streams.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import offcut.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StreamsTuningTest {
    @TempDir
    Path state;

    private Properties tuned(Map<String, String> given) {
        Map<String, String> values = new HashMap<>(given);
        values.put("state.dir", state.toString());
        return StreamsTuning.of(Settings.of(values), Integer.parseInt(given.getOrDefault("partitions", "4")));
    }

    @Test
    void theTransactionTimeoutGrowsWithTheBatch() {
        assertThat(tuned(Map.of())).containsEntry("producer.transaction.timeout.ms", 60_000);
        assertThat(tuned(Map.of("max.poll.records", "500"))).containsEntry("producer.transaction.timeout.ms", 90_400);
        assertThat(tuned(Map.of("partitions", "16", "num.stream.threads", "2")))
                .containsEntry("producer.transaction.timeout.ms", 90_400);
    }

    @Test
    void aTimeoutThatABatchCouldOutlastIsRefused() {
        assertThatThrownBy(() -> tuned(Map.of("transaction.timeout.ms", "10000")))
                .hasMessageContaining("lower max.poll.records");
        assertThatThrownBy(() -> tuned(Map.of("consumer.max.poll.records", "10000")))
                .hasMessageContaining("lower max.poll.records");
    }

    @Test
    void anInstanceKeepsItsIdentityOverARestart() {
        assertThat(tuned(Map.of()).get("group.instance.id"))
                .isNotNull()
                .isEqualTo(tuned(Map.of()).get("group.instance.id"));
    }
}
