package offcut.shop.message;

import offcut.shop.material.Reading;

/** Something that one material's monitor should know. */
public sealed interface MonitorMessage extends Message {
    @Override
    default Stage stage() {
        return Stage.MONITOR;
    }

    /** The rack has changed. */
    record Counted(Reading reading) implements MonitorMessage {}

    /** Someone closes the drift alert. */
    record CloseAlert(String alertId) implements MonitorMessage {}
}
