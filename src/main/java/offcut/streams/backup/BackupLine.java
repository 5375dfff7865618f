package offcut.streams.backup;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import offcut.streams.format.EntryKey;
import offcut.streams.format.StateCodec;
import offcut.streams.tokens.NamedToken;

/** One line of an export: a header, then positions, entries, messages and tokens in any order, then the end. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "line")
@JsonSubTypes({
    @JsonSubTypes.Type(value = BackupLine.Header.class, name = "offcut-export"),
    @JsonSubTypes.Type(value = BackupLine.Position.class, name = "position"),
    @JsonSubTypes.Type(value = BackupLine.Entry.class, name = "entry"),
    @JsonSubTypes.Type(value = BackupLine.Pending.class, name = "mail"),
    @JsonSubTypes.Type(value = BackupLine.Token.class, name = "token"),
    @JsonSubTypes.Type(value = BackupLine.End.class, name = "end")
})
public sealed interface BackupLine {
    ObjectMapper JSON = new ObjectMapper();

    /** The format is that of the stored values. */
    record Header(int format, String exportedAt) implements BackupLine {}

    /**
     * How far a consumer group had read a public topic. It means something only to that very topic, hence the id.
     *
     * @param group what the group's name adds to the application id
     */
    record Position(String group, String topic, String topicId, int partition, long offset) implements BackupLine {}

    /** One stored entry. */
    record Entry(String table, String owner, String id, JsonNode value) implements BackupLine {
        public static Entry of(EntryKey key, byte[] stored) {
            return new Entry(
                    key.table().name(),
                    key.owner(),
                    key.id(),
                    StateCodec.of(key.table()).toJson(stored));
        }
    }

    /** An event that had passed the intake, and not yet reached its stage. Format 1 named the stage, which the message shows. */
    @JsonIgnoreProperties("keeper")
    record Pending(String owner, @JsonProperty("mail") JsonNode envelope) implements BackupLine {
        public static Pending of(String owner, byte[] stored) {
            return new Pending(owner, StateCodec.ENVELOPES.toJson(stored));
        }
    }

    /** A named token, as its hash. */
    record Token(NamedToken token) implements BackupLine {}

    /** Counts the lines before it, so that a file which was cut short is noticed. */
    record End(long lines) implements BackupLine {}
}
