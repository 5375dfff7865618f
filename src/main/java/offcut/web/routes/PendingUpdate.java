package offcut.web.routes;

import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Set;
import java.util.TreeSet;
import offcut.shop.message.Stage;
import offcut.streams.view.StateChange;
import offcut.web.http.Json;

/** What one console has not been told yet. Any number of changes make one update of bounded size. */
final class PendingUpdate {
    static final int MOST_MATERIALS = 100;

    private final Set<String> materials = new TreeSet<>();
    private boolean changed;
    private boolean rejected;

    synchronized void add(StateChange change) {
        changed = true;
        if (change.table().stage() != Stage.DESK && materials.size() <= MOST_MATERIALS) {
            materials.add(change.owner());
        }
    }

    synchronized void addRejection() {
        rejected = true;
    }

    synchronized boolean hasNews() {
        return changed || rejected;
    }

    /** Empties it. The materials are null if there are too many to name. */
    synchronized ObjectNode take() {
        ObjectNode update = Json.object().put("changed", changed).put("rejected", rejected);
        update.set("materials", materials.size() > MOST_MATERIALS ? NullNode.getInstance() : Json.texts(materials));
        materials.clear();
        changed = false;
        rejected = false;
        return update;
    }
}
