package offcut.streams.backup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.Uuid;
import org.junit.jupiter.api.Test;

class TopicIdentityTest {
    private static String identity(Uuid topic, String cluster) {
        return TopicIdentity.of(
                new TopicDescription("orders", false, List.of(), Set.of(), topic), Optional.ofNullable(cluster));
    }

    private static boolean matches(String exported, String found, long end) {
        return TopicIdentity.matches(new BackupLine.Position("", "orders", exported, 0, 40), found, end);
    }

    @Test
    void withoutTopicIdsTheClusterTellsThemApart() {
        String here = identity(Uuid.ZERO_UUID, "here");

        assertThat(matches(here, here, 40)).isTrue();
        assertThat(matches(here, identity(Uuid.ZERO_UUID, "there"), 40)).isFalse();
        assertThat(matches(here, here, 39)).as("a topic that was made anew").isFalse();
    }

    @Test
    void twoTopicsOfWhichNothingIsKnownAreNotTheSame() {
        assertThat(matches(identity(Uuid.ZERO_UUID, null), identity(Uuid.ZERO_UUID, null), 99))
                .isFalse();
        assertThat(matches(Uuid.ZERO_UUID.toString(), identity(Uuid.ZERO_UUID, "here"), 99))
                .isFalse();
    }

    @Test
    void anExportThatNamesOnlyTheTopicsIdStillMatches() {
        Uuid id = new Uuid(1, 2);

        assertThat(matches(id.toString(), identity(id, "here"), 99)).isTrue();
    }
}
