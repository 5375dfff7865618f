package offcut.shop.message;

/** A part of the service that has an internal topic and a store of its own. */
public enum Stage {
    DESK,
    MATERIAL,
    MONITOR
}
