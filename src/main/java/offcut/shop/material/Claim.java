package offcut.shop.material;

/** A leftover that has left the rack for the plan with this number. */
public record Claim(Leftover leftover, long plan) {}
