package offcut.shop.message;

/** Something that happens to one owner: an order at the desk, or a material. Most travel on an internal topic. */
public sealed interface Message permits DeskMessage, MaterialMessage, MonitorMessage {
    Stage stage();
}
