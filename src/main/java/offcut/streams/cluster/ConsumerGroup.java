package offcut.streams.cluster;

import offcut.settings.Settings;

/** The service's consumer groups. */
public enum ConsumerGroup {
    TOPOLOGY(""),
    TOP("-top"),
    WEBHOOK("-webhook");

    private final String suffix;

    ConsumerGroup(String suffix) {
        this.suffix = suffix;
    }

    /** What its name adds to the application id. An export knows the group by this. */
    public String suffix() {
        return suffix;
    }

    public String id(Settings settings) {
        return settings.applicationId() + suffix;
    }
}
