package offcut.web.routes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import offcut.cutting.BadInputException;
import offcut.text.Plain;

/** A material may be written as a job without pieces and leftovers. This turns such a job into the event's JSON. */
final class MaterialBody {
    private MaterialBody() {}

    static ObjectNode asEvent(String id, ObjectNode job) {
        ObjectNode event = job.deepCopy();
        if (event.hasNonNull("material") && !id.equals(event.get("material").textValue())) {
            throw new BadInputException("material in the body is not " + Plain.quote(id)
                    + ", which the path names; make them agree, or leave it out of the body");
        }
        if (!event.path("pieces").isEmpty()) {
            throw new BadInputException("pieces are not part of a material; send them to POST /api/orders");
        }
        for (JsonNode bar : event.path("stock")) {
            JsonNode leftover = bar.path("leftover");
            if (leftover.booleanValue()) {
                throw new BadInputException("stock lists a leftover; give only standard bars here, "
                        + "and send leftovers to POST /api/stock-movements as FOUND");
            }
            if (bar instanceof ObjectNode fields && bar.has("reserved")) {
                // This line of stock is one that a route gave out, with its quantity and three figures that follow from
                // that.
                fields.remove(List.of("onHand", "reserved", "missing", "free"));
            }
            if (bar instanceof ObjectNode fields && (leftover.isBoolean() || leftover.isNull())) {
                fields.remove("leftover");
            }
        }
        event.remove("pieces");
        event.remove("expected");
        return event.put("material", id);
    }
}
