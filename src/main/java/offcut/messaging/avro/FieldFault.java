package offcut.messaging.avro;

import offcut.cutting.BadInputException;
import offcut.text.Plain;

/** A bad value deep in a record. It gathers its path on the way out, so that a good record pays for none. */
final class FieldFault extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_PATH = 200;

    private final StringBuilder path = new StringBuilder();

    /** The message goes on from the field's name: "is missing". */
    FieldFault(String message) {
        super(message, null, false, false);
    }

    FieldFault inField(String name) {
        path.insert(0, "." + name);
        return this;
    }

    FieldFault inItem(int index) {
        path.insert(0, "[" + index + "]");
        return this;
    }

    BadInputException toBadInput() {
        String place = path.isEmpty() ? "the record" : Plain.shorten(Plain.line(path.substring(1)), LONGEST_PATH);
        return new BadInputException(place + " " + getMessage());
    }
}
