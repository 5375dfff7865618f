package offcut.streams.records;

import java.nio.ByteBuffer;

/** A record that is ready to send. */
public record OutboundRecord(String topic, String key, ByteBuffer value) {}
