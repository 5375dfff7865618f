package offcut.shop.stage;

import java.util.List;
import java.util.function.Function;
import offcut.shop.message.MaterialMessage;
import offcut.shop.message.Message;
import offcut.shop.store.Decision;
import offcut.shop.store.Sweep;

/** The rules of one stage, for the owners of one partition. They read its tables, and leave the writing to the caller. */
public interface Rules {
    /**
     * Decides what follows from a message, and returns that as the encoder makes it. The caller must store every result.
     * If the encoder refuses a decision, the rules may try another.
     *
     * @param maySolve false leaves any order that is due for a later message to plan
     * @throws BadInputException if the message is rejected; nothing has changed then
     */
    <R> R decide(String owner, Message message, long now, boolean maySolve, Function<Decision, R> encoder);

    /** The owners that need a {@link MaterialMessage.Tick} every minute or so. */
    default List<String> toTick() {
        return List.of();
    }

    default List<Sweep<?>> sweeps() {
        return List.of();
    }
}
