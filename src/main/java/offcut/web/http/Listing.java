package offcut.web.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/**
 * The search and the page that a caller asks of a list.
 *
 * @param words in lower case; an item must hold all of them
 */
public record Listing(List<String> words, int offset, int limit) {
    private static final int USUAL_LIMIT = 50;
    private static final int LARGEST_LIMIT = 1_000;
    private static final int LARGEST_OFFSET = 1_000_000;

    public static Listing of(Call call) {
        return new Listing(
                call.parameter("q").stream()
                        .flatMap(text -> List.of(text.toLowerCase(Locale.ROOT).split("\\s+", -1)).stream())
                        .distinct()
                        .toList(),
                call.number("offset", 0, LARGEST_OFFSET, 0),
                call.number("limit", 1, LARGEST_LIMIT, USUAL_LIMIT));
    }

    /** Whether these texts between them hold every word. */
    public boolean matches(String... texts) {
        if (words.isEmpty()) {
            return true;
        }
        String all = String.join("\n", texts).toLowerCase(Locale.ROOT);
        return words.stream().allMatch(all::contains);
    }

    public <T> ObjectNode page(List<T> found, Function<T, ? extends JsonNode> write) {
        List<T> shown = found.subList(Math.min(offset, found.size()), Math.min(offset + limit, found.size()));
        return Json.object().put("total", found.size()).set("items", Json.list(shown, write));
    }
}
