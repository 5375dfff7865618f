package offcut.streams.format;

import offcut.shop.message.MaterialMessage;
import offcut.shop.message.Message;
import org.jspecify.annotations.Nullable;

/** A record on an internal topic: a message for one stage. It has an origin if that stage may reject it. */
public record Envelope(Message message, @Nullable Origin origin) {
    /** The message, with its sender if the rules keep that. */
    public Message signed() {
        String user = origin == null ? null : origin.user();
        return user == null ? message : MaterialMessage.Signed.ifKept(message, user);
    }
}
