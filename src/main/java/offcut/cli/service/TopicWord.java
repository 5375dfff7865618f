package offcut.cli.service;

import java.util.List;
import offcut.cutting.BadInputException;
import offcut.messaging.Topic;
import offcut.settings.Settings;
import offcut.text.Nearest;
import offcut.text.Plain;

/** A topic as a user names it: with or without the prefix, and {@code stock} for the stock movements. */
final class TopicWord {
    private TopicWord() {}

    static Topic<?> among(List<Topic<?>> topics, String word, Settings settings) {
        String id = word.equals("stock") ? Topic.STOCK_MOVEMENTS.id() : word;
        List<String> ids = topics.stream().map(Topic::id).toList();
        return topics.stream()
                .filter(topic -> topic.id().equals(id) || topic.name(settings).equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(Plain.quote(word) + " is not a topic for this command; "
                        + Nearest.to(word, ids)
                                .map(nearest -> "did you mean " + nearest + "?")
                                .orElse("choose from " + String.join(", ", ids))));
    }
}
