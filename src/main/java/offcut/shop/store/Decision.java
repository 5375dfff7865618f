package offcut.shop.store;

import java.util.List;
import offcut.shop.message.Notice;

/**
 * All that follows from one event. Nothing has been written yet, so an event that fails halfway changes nothing.
 *
 * @param unfinished whether work is left that a tick should take up soon
 */
public record Decision(List<Change<?>> changes, List<Notice> notices, boolean unfinished) {}
