package offcut.messaging.mapping;

/**
 * A checked event, and whom it is for. The address comes from the payload, never from the producer's key or partition.
 *
 * @param owner a material, or for the order desk an order
 */
public record Addressed<E>(String owner, E event) {}
