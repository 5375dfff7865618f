package offcut.streams.format;

import offcut.shop.material.Reading;
import offcut.shop.message.DeskMessage;
import offcut.shop.message.MaterialMessage;
import offcut.shop.store.Table.Stage;
import org.jspecify.annotations.Nullable;

/** A record on an internal topic: an event for one stage. It has an origin if that stage may reject it. */
public sealed interface Envelope {
    record ForDesk(DeskMessage event, @Nullable Origin origin) implements Envelope {}

    record ForShop(MaterialMessage event, @Nullable Origin origin) implements Envelope {}

    record ForMonitor(Reading event, @Nullable Origin origin) implements Envelope {}

    @Nullable
    Origin origin();

    static Envelope of(Object event, Origin origin) {
        if (event instanceof DeskMessage forDesk) {
            return new ForDesk(forDesk, origin);
        }
        return event instanceof MaterialMessage forShop
                ? new ForShop(forShop, origin)
                : new ForMonitor((Reading) event, null);
    }

    static Class<? extends Envelope> type(Stage stage) {
        return switch (stage) {
            case DESK -> ForDesk.class;
            case SHOP -> ForShop.class;
            case MONITOR -> ForMonitor.class;
        };
    }

    default Stage stage() {
        return this instanceof ForDesk ? Stage.DESK : this instanceof ForShop ? Stage.SHOP : Stage.MONITOR;
    }
}
